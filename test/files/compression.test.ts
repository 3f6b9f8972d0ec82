// Files that have no compressed copy, behind compression middleware.
import { join } from 'node:path';
import { check } from '@conneg/check';
import { NODE, onAdapters } from '../support/adapters';
import { makeFolder, onEverySite, removeFolder } from './sites';

const GZIP = { 'accept-encoding': 'gzip' };
const PAGE = `<main>${'Mars '.repeat(500)}</main>`;

onEverySite((serve) => {
  test.each([
    ['in memory', PAGE],
    ['streamed', PAGE.repeat(120)],
  ])('a file %s that is compressed has a weak ETag, and is not resumed', async (_, content) => {
    const { get } = await serve({ 'a.html': content }, {}, { compress: true });
    const plain = (await get('/a.html')).headers;
    const { headers } = await get('/a.html', GZIP);
    expect(plain).toMatchObject({ etag: expect.stringMatching(/^"/), 'accept-ranges': 'bytes' });
    expect(headers).toMatchObject({ 'content-encoding': 'gzip', etag: `W/${plain.etag}` });
    expect(headers['accept-ranges']).toBeUndefined();

    const { etag } = headers;
    const resumed = await get('/a.html', { ...GZIP, range: 'bytes=9-', 'if-range': etag });
    expect(resumed.status).toBe(200);
    expect(await get('/a.html', { ...GZIP, 'if-none-match': etag })).toMatchObject({
      status: 304,
      headers: { etag },
    });
  });

  test.each([
    ['in memory', PAGE],
    ['streamed', PAGE.repeat(120)],
  ])('so has a file() %s, in a route', async (_, content) => {
    const route = (io) => io.respondWith({ html: () => io.file(join(root, 'a.html')) });
    const site = { compress: true, after: {}, route };
    const { root, get } = await serve({ 'a.html': content }, {}, site);
    const plain = (await get('/route')).headers;
    const { headers } = await get('/route', GZIP);
    expect(plain).toMatchObject({ etag: expect.stringMatching(/^"/), 'accept-ranges': 'bytes' });
    expect(headers).toMatchObject({ 'content-encoding': 'gzip', etag: `W/${plain.etag}` });
    expect(headers['accept-ranges']).toBeUndefined();

    const { etag } = headers;
    const resumed = await get('/route', { ...GZIP, range: 'bytes=9-', 'if-range': etag });
    expect(resumed.status).toBe(200);
    expect((await get('/route', { ...GZIP, 'if-none-match': etag })).status).toBe(304);
  });

  test('a compressed copy, and a file that stays plain, keep their strong ETags', async () => {
    const { get } = await serve(['a.js', 'a.js.gz', 'b.png'], {}, { compress: true });
    for (const path of ['/a.js', '/b.png']) {
      expect((await get(path, GZIP)).headers).toMatchObject({
        etag: expect.stringMatching(/^"/),
        'accept-ranges': 'bytes',
      });
    }
  });
});

onAdapters(NODE, (serve) => {
  test.each(['before', 'after'])(
    'no two variants share an ETag, with compression %s markdownPages',
    async (order) => {
      const root = makeFolder({ 'index.html': PAGE });
      const { url } = await serve((app) => {
        if (order === 'before') app.compress();
        app.mount('markdownPages');
        if (order === 'after') app.compress();
        app.mount('serveFiles', { root });
      });
      const { findings, answers } = await check(url).finally(() => removeFolder(root));
      expect(answers[1]).toMatchObject({
        type: 'text/markdown',
        encoding: expect.stringMatching(/./),
      });
      expect(findings.filter(({ kind }) => kind !== 'vary')).toEqual([]);
    },
  );
});
