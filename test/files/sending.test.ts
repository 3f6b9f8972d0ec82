import { randomBytes } from 'node:crypto';
import { once } from 'node:events';
import { existsSync } from 'node:fs';
import { get as httpGet } from 'node:http';
import { join } from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import { gunzipSync, gzipSync } from 'node:zlib';
import { BUILT, onEverySite, openFilesUnder } from './sites';

const languages = ['en', 'de'];
const DIGITS = { 'a.en.txt': '0123456789', 'a.de.txt': '9876543210', 'a.de.txt.gz': 'abcdefghij' };
const GERMAN = { 'accept-language': 'de' };
const MODIFIED = BUILT.toUTCString();
const EARLIER = new Date(0).toUTCString();

onEverySite((serve) => {
  test('variants of one size and time have their own ETags', async () => {
    const { get } = await serve(DIGITS, { languages, maxAge: '1h' });
    const clients = [{}, GERMAN, { ...GERMAN, 'accept-encoding': 'gzip' }];
    const answers = await Promise.all(clients.map((headers) => get('/a', headers)));
    for (const [own, headers] of clients.entries()) {
      for (const [other, { headers: known }] of answers.entries()) {
        const conditions = { 'if-none-match': known.etag, 'if-modified-since': MODIFIED };
        const { status } = await get('/a', { ...headers, ...conditions });
        expect(status).toBe(own === other ? 304 : 200);
      }
    }
    const { etag } = answers[2].headers;
    const { headers, text } = await get('/a', { ...clients[2], 'if-none-match': etag });
    expect(headers).toMatchObject({
      etag,
      vary: 'Accept-Language, Accept-Encoding',
      'content-location': 'a.de.txt',
      'cache-control': 'public, max-age=3600',
    });
    expect([text, headers['content-type'], headers['content-encoding']]).toEqual([
      '',
      undefined,
      undefined,
    ]);
  });

  test('heeds conditions and ranges', async () => {
    const { get } = await serve({ ...DIGITS, 'empty.txt': '' }, { languages });
    const { etag } = (await get('/a')).headers;
    const { etag: german } = (await get('/a', GERMAN)).headers;
    const range = 'bytes=2-4';
    const whole = [200, '0123456789'];
    const part = [206, '234', 'bytes 2-4/10'];
    for (const [asked, [status, text = '', contentRange]] of [
      [{ 'if-none-match': `"x", W/${etag}`, 'cache-control': 'no-cache' }, [304]],
      [{ 'if-none-match': '*', range }, [304]],
      [{ 'if-modified-since': MODIFIED }, [304]],
      [{ 'if-modified-since': 'Mon May  6 07:08:09 2024' }, [304]],
      [{ 'if-modified-since': EARLIER }, whole],
      [{ 'if-modified-since': '9999' }, whole],
      [{ 'if-match': etag, 'if-unmodified-since': EARLIER }, whole],
      [{ 'if-match': german }, [412, 'Precondition Failed']],
      [{ 'if-match': `W/${etag}` }, [412, 'Precondition Failed']],
      [{ 'if-unmodified-since': EARLIER }, [412, 'Precondition Failed']],
      [{ range }, part],
      [{ range, 'if-range': etag }, part],
      [{ range, 'if-range': MODIFIED }, part],
      [{ range, 'if-range': german }, whole],
      [{ range, 'if-range': `W/${etag}` }, whole],
      [{ range, 'if-range': EARLIER }, whole],
      [{ range, ...GERMAN, 'accept-encoding': 'gzip' }, [206, 'cde', 'bytes 2-4/10']],
      [{ range: 'bytes=-2' }, [206, '89', 'bytes 8-9/10']],
      [{ range: 'bytes=-99' }, [206, '0123456789', 'bytes 0-9/10']],
      [{ range: 'bytes=0-1,5-6' }, whole],
      [{ range: 'bytes=2-4,50-60' }, part],
      [{ range: 'bytes=50-, ,2-4' }, part],
      [{ range: 'Bytes=4-4,2-3,3-3' }, part],
      [{ range: 'bytes=-99,20-' }, [206, '0123456789', 'bytes 0-9/10']],
      [{ range: `bytes=8-${'9'.repeat(400)}` }, [206, '89', 'bytes 8-9/10']],
      ...['5-2', '', '-', 'a-b', '1-2x', '1-2-3', '2-4,x', '0x1-2', '1e0-2'].map((invalid) => [
        { range: `bytes=${invalid}` },
        whole,
      ]),
      [{ range: 'bytes=-0' }, [416, 'Range Not Satisfiable', 'bytes */10']],
      [{ 'if-modified-since': 'Monday, 06-May-24 07:08:09 GMT' }, [304]],
      [{ 'if-unmodified-since': `${EARLIER}, ${EARLIER}` }, whole],
      [{ range: 'lines=1-2' }, whole],
      [{ range: 'bytes=10-' }, [416, 'Range Not Satisfiable', 'bytes */10']],
    ]) {
      const { headers, ...got } = await get('/a', asked);
      const actual = [asked, got.status, got.text, headers['content-range']];
      expect(actual).toEqual([asked, status, text, contentRange]);
      expect(headers.vary).toBe('Accept-Language, Accept-Encoding');
      if (status !== 304) expect(headers['content-length']).toBe(String(text.length));
      if (status >= 400) expect(headers['cache-control'] ?? headers.etag).toBeUndefined();
    }
    expect(await get('/empty.txt', { range: 'bytes=0-' })).toMatchObject({ status: 200, text: '' });
  });

  test.each([10, 1_000_000])('sends %i bytes, and the same headers for HEAD', async (size) => {
    const bytes = randomBytes(size);
    const { get } = await serve({ 'data.json': bytes });
    const [whole, head] = [await get('/data'), await get('/data', {}, 'HEAD')];
    expect(whole.body.equals(bytes)).toBe(true);
    expect(whole.headers).toMatchObject({
      'content-length': String(size),
      'accept-ranges': 'bytes',
      'last-modified': MODIFIED,
      'cache-control': 'public, max-age=0',
    });
    expect([head.status, head.text]).toEqual([200, '']);
    expect({ ...head.headers, date: '' }).toEqual({ ...whole.headers, date: '' });
  });

  test.each([
    [{ maxAge: 90_500 }, 'public, max-age=90'],
    [{ maxAge: '1y', immutable: true }, 'public, max-age=31536000, immutable'],
  ])('%j gives Cache-Control: %s', async (options, expected) => {
    const { get } = await serve(['a.txt'], options);
    expect((await get('/a.txt')).headers['cache-control']).toBe(expected);
  });

  test("keeps the application's Vary and Cache-Control", async () => {
    const preset = { Vary: 'Origin', 'Cache-Control': 'private' };
    const { get } = await serve(['a.html', 'a.md'], { maxAge: '1d' }, { preset });
    for (const accept of ['text/html', 'image/png']) {
      const { headers } = await get('/a', { accept });
      expect(headers).toMatchObject({ vary: 'Origin, Accept', 'cache-control': 'private' });
    }
  });

  test('setHeaders sees the source file, and shapes a 304 too', async () => {
    const setHeaders = jest.fn((response) => {
      response.setHeader('Cache-Control', 'no-cache');
      response.setHeader('ETag', '"mine"');
      response.setHeader('Vary', 'Cookie');
      response.removeHeader('Last-Modified');
    });
    const { get, root } = await serve(['a.js', 'a.js.br'], { setHeaders });
    const { status, headers } = await get('/a.js', {
      'accept-encoding': 'br',
      'if-none-match': '"mine-br"',
    });
    expect([status, headers['last-modified']]).toEqual([304, undefined]);
    expect(headers).toMatchObject({ 'cache-control': 'no-cache', vary: 'Cookie, Accept-Encoding' });
    expect(setHeaders.mock.calls[0].slice(1, 3)).toMatchObject([join(root, 'a.js'), { size: 4 }]);
  });

  test.each([
    ['throws', () => Promise.reject(new Error('Oh'))],
    ['sets a bad header', (response) => response.setHeader('X-Name', 'a\nb')],
  ])('a setHeaders that %s reaches the error handler, without labels', async (_, setHeaders) => {
    const { get } = await serve(['a.js', 'a.js.br'], { setHeaders, maxAge: '1y' });
    const { status, headers, text } = await get('/a.js', { 'accept-encoding': 'br' });
    expect([status, text]).toEqual([500, expect.stringMatching(/^caught /)]);
    expect(headers['content-encoding'] ?? headers['cache-control']).toBeUndefined();
  });

  test('compression middleware packs plain files, and neither copies nor parts', async () => {
    const text = 'Mars '.repeat(500);
    const packed = gzipSync(text, { level: 1 });
    const files = { 'a.txt': text, 'a.txt.gz': packed, 'b.en.txt': text, 'b.de.txt': text };
    const { get, logs } = await serve(files, { languages }, { compress: true });
    const gzip = { 'accept-encoding': 'gzip' };
    expect((await get('/a.txt', gzip)).body).toEqual(packed);

    const { body, headers } = await get('/b', gzip);
    expect(String(gunzipSync(body))).toBe(text);
    expect(headers.vary.toLowerCase().split(', ').sort()).toEqual([
      'accept-encoding',
      'accept-language',
    ]);

    const part = await get('/b', { ...gzip, range: 'bytes=0-1999' });
    expect([part.text, part.headers['content-encoding']]).toEqual([text.slice(0, 2000), undefined]);
    expect(logs.flatMap(({ res }) => res?.statusCode ?? [])).toEqual([200, 200, 206]);
  });

  test.each([
    ['a bare mount in front', { before: {} }],
    ['a mount with types behind', { after: { types: ['json', 'csv'] } }],
  ])('%s changes nothing', async (_, site) => {
    const { get } = await serve(['a.css'], {}, site);
    const { status, headers } = await get('/a.css', { accept: 'text/css' });
    expect([status, headers['content-type'], headers.vary]).toEqual([
      200,
      'text/css; charset=utf-8',
      undefined,
    ]);
  });

  test('a mount with offers in front may refuse, but relabels nothing', async () => {
    const before = { types: ['json', 'csv'], languages: ['fr', 'it'] };
    const { get } = await serve(
      { 'a.css': 'css', 'b.de.json': '{ "a": 1 }' },
      { languages },
      { before },
    );
    expect((await get('/a.css', { accept: 'text/css' })).status).toBe(406);
    const { headers } = await get('/a.css', { accept: 'text/css,*/*;q=0.1' });
    expect(headers).toMatchObject({
      'content-type': 'text/css; charset=utf-8',
      vary: 'Accept, Accept-Language',
    });
    expect(headers['content-language']).toBeUndefined();
    expect(await get('/b.de.json', { accept: 'text/csv' })).toMatchObject({
      text: '{ "a": 1 }',
      headers: { 'content-language': 'de', 'content-type': 'application/json; charset=utf-8' },
    });
  });

  (existsSync('/proc/self/fd') ? test : test.skip)(
    'closes the file when the client leaves',
    async () => {
      const { url, root, text } = await serve({ 'big.bin': Buffer.alloc(30e6), 'a.txt': 'a' });
      const [response] = await once(httpGet(`${url}/big.bin`, { agent: false }), 'response');
      expect(openFilesUnder(root)).toHaveLength(1);
      response.destroy();
      for (let tries = 0; tries < 200 && openFilesUnder(root).length > 0; tries++) await sleep(10);
      expect(openFilesUnder(root)).toEqual([]);
      expect(await text('/a.txt')).toBe('a');
    },
  );
});
