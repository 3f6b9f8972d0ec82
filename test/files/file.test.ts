import { randomBytes } from 'node:crypto';
import { join } from 'node:path';
import { brotliCompressSync, gzipSync } from 'node:zlib';
import { BUILT, onEverySite } from './sites';

const CSV = { accept: 'text/csv' };

onEverySite((serve) => {
  /** A route that sends one file as either of two types. */
  async function routeFor(name, content, { status, ...site } = {}) {
    const route = (io) => {
      if (status) io.status(status);
      const body = () => io.file(join(root, name));
      return io.respondWith({ 'text/plain': body, 'text/csv': body });
    };
    const { root, get } = await serve({ 'a.dat': content }, {}, { ...site, after: {}, route });
    return (headers, method) => get('/route', headers, method);
  }

  test.each([10, 1_000_000])('sends %i bytes under the chosen type, for HEAD too', async (size) => {
    const bytes = randomBytes(size);
    const get = await routeFor('a.dat', bytes);
    const [whole, head] = [await get(CSV), await get(CSV, 'HEAD')];
    expect([whole.body.equals(bytes), head.text]).toEqual([true, '']);
    for (const { headers } of [whole, head]) {
      expect(headers).toMatchObject({
        'content-type': expect.stringMatching(/^text\/csv/),
        'content-length': String(size),
        'last-modified': BUILT.toUTCString(),
        'cache-control': 'no-cache',
        vary: 'Accept',
      });
    }
  });

  test('each type has its own ETag, for conditions and ranges', async () => {
    const get = await routeFor('a.dat', '0123456789', { compress: true });
    const { etag } = (await get(CSV)).headers;
    expect(await get({ ...CSV, 'if-none-match': etag })).toMatchObject({
      status: 304,
      headers: { etag },
    });
    expect((await get({ 'if-none-match': etag })).status).toBe(200);
    expect((await get({ 'if-match': etag })).status).toBe(412);
    const range = { range: 'bytes=2-4', 'if-range': etag };
    expect(await get({ ...CSV, ...range, 'accept-encoding': 'gzip' })).toMatchObject({
      status: 206,
      text: '234',
      headers: { 'content-range': 'bytes 2-4/10' },
    });
    expect(await get(range)).toMatchObject({ status: 200, text: '0123456789' });
    expect(await get({ ...CSV, range: 'bytes=20-' })).toMatchObject({
      status: 416,
      headers: { 'content-type': 'text/plain; charset=utf-8' },
    });
  });

  test("keeps the application's validators and Cache-Control", async () => {
    const get = await routeFor('a.dat', 'a', {
      preset: { ETag: '"7"', 'Cache-Control': 'private' },
    });
    expect(await get({ 'if-none-match': '"7"' })).toMatchObject({
      status: 304,
      headers: { etag: '"7"', 'cache-control': 'private' },
    });
  });

  test('an error page keeps its status, and is sent whole', async () => {
    const get = await routeFor('a.dat', 'Gone', { status: 410 });
    expect(await get({ range: 'bytes=0-1', 'if-none-match': '*' })).toMatchObject({
      status: 410,
      text: 'Gone',
    });
  });

  test.each([{}, { ETag: '"7"' }])('takes a current compressed copy, with %j', async (preset) => {
    const packed = gzipSync('a,b');
    const files = { 'a.csv': 'a,b', 'a.csv.gz': packed, 'a.csv.br': brotliCompressSync('c,d') };
    const route = (io) =>
      io.respondWith({ csv: () => io.file(join(root, 'a.csv')), json: () => 1 });
    const { root, get } = await serve(files, {}, { after: {}, route, preset, compress: true });
    const plain = await get('/route', { 'accept-encoding': 'identity' });
    const asked = { 'accept-encoding': 'br, gzip' };
    const { body, headers } = await get('/route', asked);
    expect([plain.text, body, headers['content-encoding']]).toEqual(['a,b', packed, 'gzip']);
    for (const { vary } of [plain.headers, headers]) {
      expect(vary.split(', ').sort()).toEqual(['Accept', 'Accept-Encoding']);
    }
    expect((await get('/route', { ...asked, 'if-none-match': headers.etag })).status).toBe(304);
    expect((await get('/route', { ...asked, 'if-none-match': plain.headers.etag })).status).toBe(
      200,
    );
  });

  test('an .svgz is labelled gzip, as SVG alone', async () => {
    const body = (io) => () => io.file(join(root, 'a.svgz'));
    const route = (io) => io.respondWith({ svg: body(io), 'application/gzip': body(io) });
    const { root, get } = await serve({ 'a.svgz': gzipSync('<svg/>') }, {}, { after: {}, route });
    const encodingAs = async (accept) =>
      (await get('/route', { accept })).headers['content-encoding'];
    expect([await encodingAs('image/*'), await encodingAs('application/*')]).toEqual([
      'gzip',
      undefined,
    ]);
  });

  test.each(['missing.dat', '.', 'a\0'])('%j is a 404 for the error handler', async (name) => {
    const get = await routeFor(name, 'a');
    expect(await get(CSV)).toMatchObject({ status: 404, text: 'caught Not Found' });
  });
});
