// A refusal is not the file, and a resumed download is the same bytes.
import { join } from 'node:path';
import { gzipSync } from 'node:zlib';
import { BUILT, onEverySite } from './sites';

const TEXT = 'a,b\n'.repeat(100);
const FILES = { 'a.csv': TEXT, 'a.csv.gz': gzipSync(TEXT), 'a.html': 'a' };

onEverySite((serve) => {
  async function start(preset) {
    const route = (io) => io.respondWith({ csv: () => io.file(join(root, 'a.csv')) });
    const { root, get } = await serve(FILES, {}, { after: {}, route, preset });
    return get;
  }

  test.each([
    ['public, max-age=31536000, immutable', undefined],
    ['private, max-age=31536000', 'private'],
    ['no-store', 'no-store'],
  ])("keeps nothing that was meant for the file, with '%s'", async (given, kept) => {
    const date = BUILT.toUTCString();
    const get = await start({ 'Cache-Control': given, ETag: '"7"', Expires: date, 'X-Own': '1' });
    for (const [path, asked, status] of [
      ['/a', { accept: 'image/png' }, 406],
      ['/a.csv', { 'if-match': '"6"' }, 412],
      ['/a.csv', { range: 'bytes=999-' }, 416],
      ['/a%00', {}, 400],
      ['/route', { 'if-match': '"6"' }, 412],
      ['/route', { range: 'bytes=999-' }, 416],
    ]) {
      const { headers, ...got } = await get(path, asked);
      const labels = ['cache-control', 'etag', 'expires', 'x-own'].map((name) => headers[name]);
      expect([path, got.status, ...labels]).toEqual([
        path,
        status,
        kept,
        undefined,
        undefined,
        '1',
      ]);
    }
  });

  test.each(['/route', '/a.csv'])(
    '%s resumes a compressed copy with its own bytes',
    async (path) => {
      const get = await start();
      const asked = { 'accept-encoding': 'gzip' };
      const { body, headers } = await get(path, asked);
      for (const condition of [undefined, headers.etag, headers['last-modified']]) {
        const more = { range: 'bytes=10-', ...(condition && { 'if-range': condition }) };
        expect(await get(path, { ...asked, ...more })).toMatchObject({
          status: 206,
          body: body.subarray(10),
          headers: { 'content-encoding': 'gzip', etag: headers.etag },
        });
      }
      const plain = { 'accept-encoding': 'identity', range: 'bytes=0-2' };
      expect((await get(path, plain)).text).toBe('a,b');
      expect((await get(path, { ...plain, 'if-range': headers.etag })).text).toBe(TEXT);
    },
  );

  test('file() heeds If-Modified-Since only if it is an HTTP date', async () => {
    const get = await start();
    for (const date of ['2999', '2999-01-01T00:00:00Z']) {
      const asked = { 'if-modified-since': date };
      expect(await get('/route', asked)).toMatchObject({ status: 200, text: TEXT });
      expect((await get('/route', { ...asked, range: 'bytes=0-2' })).text).toBe('a,b');
    }
    expect((await get('/route', { 'if-modified-since': BUILT.toUTCString() })).status).toBe(304);
  });
});
