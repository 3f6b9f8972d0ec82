// What the application has done to the request and the response before serveFiles, and in setHeaders.
import { onEverySite } from './sites';

const BROTLI = { 'accept-encoding': 'br' };

onEverySite((serve) => {
  test.each([404, 503])(
    'a page that is sent under status %i keeps it, and is whole',
    async (status) => {
      const site = { status, rewrites: { '/a': '/error.html' } };
      const { get } = await serve(['error.html'], { maxAge: '1y' }, site);
      expect(await get('/a', { 'if-none-match': '*', range: 'bytes=0-1' })).toMatchObject({
        status,
        text: 'error.html',
        headers: { 'cache-control': 'public, max-age=0' },
      });
    },
  );

  test('a client that takes no type of an error page still gets its status', async () => {
    const site = { status: 404, rewrites: { '/a.png': '/404' } };
    const { get } = await serve(['404.html', '404.json'], {}, site);
    for (const [accept, text] of [
      ['image/png', '404.html'],
      ['application/json', '404.json'],
    ]) {
      expect(await get('/a.png', { accept })).toMatchObject({ status: 404, text });
    }
  });

  test("keeps the application's Content-Type and ETag, with one ETag for each representation", async () => {
    const preset = { 'Content-Type': 'application/x-mine', ETag: 'W/"a,b"' };
    const { get } = await serve(['a.txt', 'a.txt.br', 'b.html', 'b.md'], {}, { preset });
    const { headers } = await get('/a.txt');
    expect(headers).toMatchObject({ 'content-type': 'application/x-mine', etag: 'W/"a,b"' });
    expect((await get('/a.txt', { 'if-none-match': '"x", "a,b"' })).status).toBe(304);
    expect((await get('/a.txt', BROTLI)).headers.etag).toBe('W/"a,b-br"');
    const { etag } = (await get('/b')).headers;
    expect((await get('/b', { accept: 'text/markdown', 'if-none-match': etag })).text).toBe('b.md');
  });

  test('a rewritten address is served where it is', async () => {
    const rewrites = { '/deep/link': '/', '/deep/': '/', '/manual': '/docs', '/v1/docs': '/docs' };
    const { get } = await serve(['index.html', 'index.md', 'docs/index.html'], {}, { rewrites });
    for (const [path, text] of [
      ['/deep/link', 'index.html'],
      ['/deep/', 'index.html'],
      ['/manual', 'docs/index.html'],
    ]) {
      const { headers, ...got } = await get(path);
      expect(got).toMatchObject({ status: 200, text });
      expect(headers['content-location'] ?? headers.link).toBeUndefined();
    }
    expect((await get('/v1/docs')).headers.location).toBe('/v1/docs/');
  });

  test("a release's ETag from setHeaders is no match for another file at the same URL", async () => {
    const setHeaders = (response) => response.setHeader('ETag', '"v7"');
    const files = ['a.en.html', 'a.de.html', 'b.png', 'index.html'];
    const options = { setHeaders, languages: ['en', 'de'], fallback: 'index.html' };
    const { get } = await serve(files, options);
    for (const [path, asked, text] of [
      ['/a', { 'accept-language': 'de' }, 'a.de.html'],
      ['/b', { accept: 'text/html' }, 'index.html'],
    ]) {
      const known = { 'if-none-match': (await get(path)).headers.etag };
      expect((await get(path, known)).status).toBe(304);
      expect(await get(path, { ...asked, ...known })).toMatchObject({ status: 200, text });
    }
    expect((await get('/b.png')).headers.etag).toBe('"v7"');
  });

  test('a file whose ETag was removed matches none', async () => {
    const setHeaders = (response) => response.removeHeader('ETag');
    const { text } = await serve(['a.txt'], { setHeaders });
    expect(await text('/a.txt', { 'if-none-match': 'undefined' })).toBe('a.txt');
  });

  test('setHeaders gets the request, and its ETag stays distinct for each encoding', async () => {
    const setHeaders = (response, path, stats, request) => {
      response.setHeader('ETag', `"${request.query.v}"`);
    };
    const { get } = await serve(['a.js', 'a.js.br'], { setHeaders });
    expect((await get('/a.js?v=7')).headers.etag).toBe('"7"');
    expect(
      await get('/a.js?v=7', { ...BROTLI, 'if-range': '"7"', range: 'bytes=1-' }),
    ).toMatchObject({
      status: 200,
      headers: { etag: '"7-br"' },
    });
  });
});
