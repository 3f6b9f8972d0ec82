import { once } from 'node:events';
import { PassThrough } from 'node:stream';
import { text as readAll } from 'node:stream/consumers';
import { brotliCompressSync, gzipSync } from 'node:zlib';
import { ask, open } from '../support/client';
import { AGENT, BROWSER, HTML, inEveryAdapter, MARKDOWN, page, varyOf } from './servers';

const ONLY = { accept: 'text/markdown' };
const MODIFIED = 'Tue, 01 Sep 2026 00:00:00 GMT';
const tagged = page({ etag: '"v1"', 'last-modified': MODIFIED, 'cache-control': 'private' });
const mountedWith = (options) => [['markdownPages', options]];

/** In pieces that split characters. */
async function* trickle(html) {
  const bytes = Buffer.from(html);
  for (let at = 0; at < bytes.length; at += 7) yield await bytes.subarray(at, at + 7);
}

inEveryAdapter((serve, adapter) => {
  describe('who gets what', () => {
    test('a client that prefers Markdown gets it, and the route runs once', async () => {
      const route = jest.fn(() => page());
      const { get } = await serve(route);
      const accepts = [
        AGENT.accept,
        'TEXT/Markdown',
        'text/html;q=0.9, text/markdown',
        'text/markdown, */*',
        'text/markdown;charset=utf-8',
        'text/markdown, text/html;q=0',
      ];
      for (const accept of accepts) {
        const { text, headers } = await get({ accept });
        expect([accept, text]).toEqual([accept, MARKDOWN]);
        expect(headers).toMatchObject({
          'content-type': 'text/markdown; charset=utf-8',
          'content-length': String(Buffer.byteLength(MARKDOWN)),
          vary: 'Accept',
        });
      }
      expect(route).toHaveBeenCalledTimes(accepts.length);
    });

    test('everyone else gets the page, and never a 406', async () => {
      const { get } = await serve(page());
      const accepts = [
        BROWSER.accept,
        '*/*',
        'text/*',
        'application/json',
        'text/html, text/markdown',
        'text/markdown;q=0.5, */*',
        'text/markdown;q=0',
        'text/markdown/;;"',
        '',
      ];
      for (const headers of [{}, ...accepts.map((accept) => ({ accept }))]) {
        const answer = await get(headers);
        expect([headers, answer.status, answer.text, varyOf(answer)]).toEqual([
          headers,
          200,
          HTML,
          ['accept'],
        ]);
      }
    });

    test.each([
      ['JSON', { value: { name: 'Mars' } }],
      ['text', page({ 'content-type': 'text/plain' })],
      ['an error page', { ...page(), status: 404 }],
      ['a redirect', { ...page({ location: '/' }), status: 302 }],
      ['a download', page({ 'content-disposition': 'attachment; filename="mars.html"' })],
      ['no content', { status: 204 }],
    ])('%s is left alone', async (_, answer) => {
      const [mounted, twin] = [await serve(answer), await serve(answer, [])];
      for (const client of [AGENT, BROWSER]) {
        const [got, wanted] = [await mounted.get(client), await twin.get(client)];
        expect({ ...got.headers, date: 0 }).toEqual({ ...wanted.headers, date: 0 });
        expect([got.status, got.text]).toEqual([wanted.status, wanted.text]);
      }
    });

    test('the answer to a POST is left alone', async () => {
      const { url } = await serve(page());
      const answer = await ask(`${url}/mars`, AGENT, 'POST');
      expect([answer.text, varyOf(answer)]).toEqual([HTML, []]);
    });

    test('a stream that is no page is not held', async () => {
      const events = new PassThrough();
      events.write('data: 1\n\n');
      const { url } = await serve(page({ 'content-type': 'text/event-stream' }, events));
      const [first] = await once(await open(`${url}/mars`, AGENT), 'data');
      expect(String(first)).toBe('data: 1\n\n');
      events.end();
    });
  });

  describe('the Markdown', () => {
    test('keeps the status, cookies, Cache-Control, Vary and Link, and no label of the HTML', async () => {
      const kept = {
        'set-cookie': ['a=1', 'b=2; HttpOnly'],
        'cache-control': 'private, max-age=5',
        link: '</next>; rel="next"',
        'content-language': 'en',
      };
      const ofHtml = {
        'content-digest': 'sha-256=:a:',
        'accept-ranges': 'bytes',
        'content-location': 'a.html',
      };
      const { get } = await serve({
        ...page({ ...kept, ...ofHtml, vary: 'Cookie', etag: 'W/"v1"' }),
        status: 203,
      });
      const { status, headers, text } = await get(AGENT);
      expect([status, text]).toEqual([203, MARKDOWN]);
      expect(headers).toMatchObject({ ...kept, vary: 'Cookie, Accept', etag: 'W/"v1.markdown"' });
      expect(Object.keys(ofHtml).filter((name) => name in headers)).toEqual([]);
    });

    test('comes from a stream', async () => {
      const { get } = await serve(() => page({}, trickle(HTML)));
      expect((await get(AGENT)).text).toBe(MARKDOWN);
      expect((await get(BROWSER)).text).toBe(HTML);
    });

    test.each([
      [
        'Content-Type',
        'text/html; charset=ISO-8859-1',
        Buffer.from('<p>5 \x80, caf\xe9', 'latin1'),
      ],
      [
        'a meta',
        'text/html',
        Buffer.from('<meta charset=windows-1252><p>5 \x80, caf\xe9', 'latin1'),
      ],
      ['a byte order mark', 'text/html', Buffer.from('\ufeff<p>5 €, café', 'utf16le')],
    ])('is UTF-8 where %s names another charset', async (_, type, bytes) => {
      const { get } = await serve(page({ 'content-type': type }, bytes));
      expect((await get(AGENT)).text).toBe('5 €, café\n');
    });

    test('has the same labels for HEAD, and no false length', async () => {
      const { get, head } = await serve(tagged);
      const [whole, { headers }] = [await get(AGENT), await head(AGENT)];
      for (const name of ['content-type', 'etag', 'vary'])
        expect(headers[name]).toBe(whole.headers[name]);
      expect([undefined, whole.headers['content-length']]).toContain(headers['content-length']);
      expect((await head(BROWSER)).headers.vary).toBe('Accept');
    });

    test('is whole where a range of the page was asked for', async () => {
      const part = { ...page({ 'content-range': 'bytes 0-4/200' }, HTML.slice(0, 5)), status: 206 };
      const { get } = await serve(({ header }) => (header('range') ? part : page()));
      const range = 'bytes=0-4';
      expect(await get({ ...AGENT, range })).toMatchObject({ status: 200, text: MARKDOWN });
      expect(await get({ ...BROWSER, range })).toMatchObject({
        status: 206,
        headers: { vary: 'Accept' },
      });
    });
  });

  describe('conditions', () => {
    test.each([
      [{ 'if-none-match': '"v1.markdown"' }, 304],
      [{ 'if-none-match': '"v1", W/"v1.markdown"' }, 304],
      [{ 'if-none-match': '*' }, 304],
      [{ 'if-modified-since': MODIFIED }, 304],
      [{ 'if-none-match': '"v1"' }, 200],
      [{ 'if-none-match': '"v0.markdown"', 'if-modified-since': MODIFIED }, 200],
      [{ 'if-match': '"v1.markdown"' }, 200],
      [{ 'if-match': '"v1"' }, 412],
    ])('%j gives %d', async (conditions, status) => {
      const convert = jest.fn(() => '# Mars');
      const { get, head } = await serve(tagged, mountedWith({ convert }));
      for (const send of [get, head]) {
        const { headers, ...answer } = await send({ ...AGENT, ...conditions });
        expect([answer.status, headers.vary]).toEqual([status, 'Accept']);
        if (status === 412) continue;
        expect(headers).toMatchObject({ etag: '"v1.markdown"', 'cache-control': 'private' });
        if (status === 304) expect(headers['content-length']).toBeUndefined();
      }
      expect(convert.mock.calls.length > 0).toBe(status === 200);
    });

    test('a browser is not told that the Markdown is its page', async () => {
      const { get } = await serve(tagged);
      expect((await get({ ...BROWSER, 'if-none-match': '"v1.markdown"' })).text).toBe(HTML);
    });

    test("a page's 304 has Vary, which a cache puts in place of the stored one", async () => {
      const { get } = await serve({ status: 304, headers: { etag: '"v1"', vary: 'Cookie' } });
      const known = { 'if-none-match': '"v1"' };
      expect(varyOf(await get({ ...BROWSER, ...known }))).toEqual(['accept', 'cookie']);
      expect(varyOf(await get({ accept: '*/*', ...known }, '/a.css'))).toEqual(['cookie']);
    });

    test('what is no page still gets its 304', async () => {
      const body = new PassThrough().end('{}');
      const { get } = await serve(page({ 'content-type': 'application/json', etag: '"v1"' }, body));
      const answer = await get({ ...AGENT, 'if-none-match': '"v1"' });
      expect([answer.status, answer.headers.etag, varyOf(answer)]).toEqual([304, '"v1"', []]);
    });
  });

  describe('compression', () => {
    if (adapter !== 'Fetch') {
      test.each([
        ['before', [['compression'], ['markdownPages']]],
        ['after', [['markdownPages'], ['compression']]],
      ])('%s the mount', async (order, mounts) => {
        const { get, head } = await serve(
          ({ path }) => page({}, path === '/mars' ? HTML : trickle(HTML)),
          mounts,
        );
        for (const path of ['/mars', '/streamed']) {
          for (const encodings of ['gzip', 'br, gzip', 'identity']) {
            const asking = { ...AGENT, 'accept-encoding': encodings };
            const answer = await get(asking, path);
            expect(answer.text).toBe(MARKDOWN);
            const isPlain = encodings === 'identity' || (adapter === 'Hono' && order === 'after');
            expect(answer.headers['content-encoding'] === undefined).toBe(isPlain);
            expect(varyOf(answer)).toContain('accept');
            expect((await head(asking, path)).type).toBe('text/markdown');
            expect((await get({ ...asking, ...BROWSER }, path)).text).toBe(HTML);
          }
        }
      });
    }

    test('a route is offered only codings that can be undone', async () => {
      const coders = {
        zstd: () => Buffer.from([0x28, 0xb5]),
        br: brotliCompressSync,
        gzip: gzipSync,
      };
      if (process.versions.zstd) delete coders.zstd;
      const { get } = await serve(({ header }) => {
        const coding = Object.keys(coders).find((name) => header('accept-encoding').includes(name));
        return page({ 'content-encoding': coding }, coders[coding](HTML));
      });
      expect((await get({ ...AGENT, 'accept-encoding': 'zstd, br, gzip' })).text).toBe(MARKDOWN);
    });

    test('a page that was fetched and decoded is read, though its label has stayed', async () => {
      const { get } = await serve(page({ 'content-encoding': 'gzip' }));
      expect((await get({ ...AGENT, 'accept-encoding': 'gzip' })).text).toBe(MARKDOWN);
    });

    test('the limit is on the page as it unpacks', async () => {
      const html = HTML.repeat(100);
      const { get, logged } = await serve(
        page({ 'content-encoding': 'gzip' }, gzipSync(html)),
        mountedWith({ limit: 2000 }),
      );
      expect(await get({ ...AGENT, 'accept-encoding': 'gzip' })).toMatchObject({
        type: 'text/html',
        text: html,
      });
      expect(logged()).toEqual([expect.stringContaining('2000 bytes')]);
    });
  });

  describe('options', () => {
    test('convert gets the page and its address', async () => {
      const convert = async (html, { url }) => `${url} ${html.length}`;
      const { get, url } = await serve(page(), mountedWith({ convert }));
      expect((await get(ONLY, '/mars?a=1')).text).toBe(`${url}/mars?a=1 ${HTML.length}`);
    });

    test.each([
      ['throws', () => JSON.parse('{')],
      ['rejects', () => Promise.reject(new Error('No.'))],
      ['gives no text', () => undefined],
    ])('a converter that %s gives the HTML, and is logged', async (_, convert) => {
      const { get, logged } = await serve(tagged, mountedWith({ convert }));
      const headers = { etag: '"v1"', vary: 'Accept' };
      expect(await get(AGENT)).toMatchObject({
        status: 200,
        type: 'text/html',
        text: HTML,
        headers,
      });
      expect(logged()).toEqual([expect.stringContaining('markdownPages sent "/mars" as HTML')]);
      expect((await get({ ...AGENT, 'if-none-match': '"v1"' })).status).toBe(304);
    });

    test.each([
      ['whole', () => HTML],
      ['streamed', () => trickle(HTML)],
    ])('a page over the limit gives the HTML, %s', async (_, body) => {
      const { get, logged } = await serve(() => page({}, body()), mountedWith({ limit: 50 }));
      expect(await get(AGENT)).toMatchObject({
        type: 'text/html',
        text: HTML,
        headers: { vary: 'Accept' },
      });
      expect(logged()).toEqual([expect.stringContaining('over the limit of 50 bytes')]);
    });

    test('a page that keeps streaming is let go', async () => {
      const { setTimeout: wait } = globalThis;
      const hurried = (run, time, ...rest) => wait(run, time === 10_000 ? 20 : time, ...rest);
      jest.spyOn(globalThis, 'setTimeout').mockImplementation(hurried);
      const body = new PassThrough();
      body.write('<p>1');
      const { url, logged } = await serve(page({}, body));
      const response = await open(`${url}/mars`, AGENT);
      body.end('<p>2');
      expect(await readAll(response)).toBe('<p>1<p>2');
      expect(logged()).toEqual([expect.stringContaining('over 10 s')]);
    });

    test('skip takes paths, or a function', async () => {
      const { get } = await serve(page(), mountedWith({ skip: ['/admin'] }));
      const skipped = await get(AGENT, '/admin?a=1');
      expect([skipped.text, varyOf(skipped)]).toEqual([HTML, []]);
      expect((await get(AGENT, '/administer')).text).toBe(MARKDOWN);
      const byRule = await serve(page(), mountedWith({ skip: ({ url }) => url.endsWith('?raw') }));
      expect((await byRule.get(AGENT, '/mars?raw')).text).toBe(HTML);
      expect((await byRule.get(AGENT)).text).toBe(MARKDOWN);
    });

    test.each([
      [{ skips: [] }, 'Did you mean "skip"?'],
      [{ skip: ['admin'] }, "skip[0] must be a path without *, such as '/admin'"],
      [{ limit: '2mb' }, 'limit must be a whole number of bytes'],
      [{ convert: true }, 'convert must be a function'],
    ])('%j is a mistake', async (options, message) => {
      await expect(serve(page(), mountedWith(options))).rejects.toThrow(message);
    });
  });

  test('a stream that fails is never passed off as a whole page', async () => {
    const { get } = await serve(({ path }) => {
      const failing = async function* () {
        yield '<p>Half';
        await new Promise(setImmediate);
        throw new Error('Lost the database.');
      };
      return page({}, path === '/mars' ? HTML : failing());
    });
    const outcome = await get(AGENT, '/broken').then(
      ({ status }) => status,
      ({ code }) => code,
    );
    expect([500, 'ECONNRESET']).toContain(outcome);
    expect((await get(AGENT)).text).toBe(MARKDOWN);
  });
});
