import { brotliCompressSync, gzipSync } from 'node:zlib';
import { check } from '@conneg/check';
import { Hono } from 'hono';
import { accepts } from 'hono/accepts';
import { CLIENTS } from '../../examples/src/playground/clients';
import { onAdapters, onEveryAdapter, unlessIn } from '../support/adapters';

const kindsOf = async (...given) => (await check(...given)).findings.map(({ kind }) => kind);
const page = (body, headers = {}, status = 200) =>
  new Response(body, { status, headers: { 'content-type': 'text/html', ...headers } });
const isGerman = (request) => request.headers.get('accept-language').startsWith('de');
const wantsMarkdown = (request) => request.headers.get('accept').startsWith('text/markdown');
const takesGzip = (request) => request.headers.has('accept-encoding');
const MARKDOWN = { 'content-type': 'text/markdown' };
const GZIP = { 'content-encoding': 'gzip' };
const negotiated = (request) =>
  page('Mars', { vary: 'Accept', ...(wantsMarkdown(request) && MARKDOWN) });

/** A cache that keeps the first answer for all. */
function ignoringVary(handler) {
  let kept;
  return (request) => (kept ??= handler(request)).clone();
}

/** Seeded. Letters alone, so that no digit gives it away. */
function nonces(seed = 1) {
  const letter = () => String.fromCharCode(97 + ((seed = (seed * 48271) % 2147483647) % 26));
  return () => Array.from({ length: 12 }, letter).join('');
}

describe('a sound server has no finding', () => {
  const nonce = nonces();
  let ticks = 0;
  test.each([
    ['one page for all', () => page('Mars')],
    ['a nonce', () => page(`<script nonce="${nonce()}"></script>`)],
    ['a clock that ticks every few requests', () => page(`12:${Math.floor(ticks++ / 2)}`)],
    ['a clock that ticks once', () => page(`12:${ticks++ % 30 < 10 ? 1 : 2}`, { etag: '"1"' })],
    ['a redirect with a nonce', () => page('', { location: `/login?state=${nonce()}` }, 302)],
    ['a true Vary', negotiated],
    ['Vary: *', (request) => page(isGerman(request) ? 'Hallo' : 'Hello', { vary: '*' })],
    [
      'one weak ETag',
      (request) =>
        page(isGerman(request) ? 'Hallo' : 'Hello', { vary: 'accept-language', etag: 'W/"1"' }),
    ],
    ['a gzip file', () => page(gzipSync('Mars'), { 'content-type': 'application/gzip' })],
    [
      'an endless event stream',
      () => page(new ReadableStream(), { 'content-type': 'text/event-stream' }),
    ],
    [
      'an endless body',
      () => page(new ReadableStream({ pull: (to) => to.enqueue(new Uint8Array(2 ** 21)) })),
    ],
    ['a body that stalls', () => page(new ReadableStream())],
  ])('%s', async (title, handler) => {
    ticks = 0;
    expect(await kindsOf(handler, { timeout: title.includes('stalls') ? 200 : 10_000 })).toEqual(
      [],
    );
  });

  test('Markdown at its own address', async () => {
    expect(await kindsOf(() => page('# Mars', MARKDOWN), { url: '/mars.md' })).toEqual([]);
  });
});

describe('a fault is found', () => {
  const nonce = nonces();
  let language = 'Hello';
  const lagging = (request) => {
    const shown = language;
    language = isGerman(request) ? 'Hallo' : 'Hello';
    return page(shown, { vary: 'Accept-Language' });
  };
  const compressed = (request) =>
    takesGzip(request)
      ? page(gzipSync('Mars'), { ...GZIP, vary: 'Accept-Encoding' })
      : page('Mars', { vary: 'Accept-Encoding' });

  test.each([
    ['an unlabelled language', (request) => page(isGerman(request) ? 'Hallo' : 'Hello'), ['vary']],
    [
      'the same beside a nonce',
      (request) => page(`${isGerman(request) ? 'Hallo' : 'Hello'} ${nonce()}`),
      ['vary'],
    ],
    ['numbers in a language', (request) => page(isGerman(request) ? '1,5' : '1.5'), ['vary']],
    [
      'a redirect by language',
      (request) => page('', { location: isGerman(request) ? '/de' : '/en' }, 302),
      ['vary'],
    ],
    [
      'Vary on the Markdown alone',
      (request) => (wantsMarkdown(request) ? negotiated(request) : page('Mars')),
      ['vary'],
    ],
    ['a choice that outlasts its request', lagging, ['order']],
    ['a cache that ignores Vary: Accept', ignoringVary(negotiated), ['order', 'browser']],
    ['a cache that ignores Vary: Accept-Encoding', ignoringVary(compressed), ['order']],
    ['a refused browser', () => page('', {}, 406), ['browser']],
    [
      'one strong ETag',
      (request) =>
        page('Mars', { vary: 'Accept', etag: '"1"', ...(wantsMarkdown(request) && MARKDOWN) }),
      ['etag'],
    ],
    ['a decoded body with its old label', () => page('Mars', GZIP), ['encoding']],
    ['Brotli that is called gzip', () => page(brotliCompressSync('Mars'), GZIP), ['encoding']],
    ['gzip twice', () => page(gzipSync(gzipSync('Mars')), GZIP), ['encoding']],
    ['gzip without a label', () => page(gzipSync('Mars')), ['encoding']],
    [
      'Latin-1 that is called UTF-8',
      () => page(Buffer.of(0xe9), { 'content-type': 'text/html; charset=UTF-8' }),
      ['encoding'],
    ],
  ])('%s', async (_, handler, kinds) => {
    expect(await kindsOf(handler)).toEqual(kinds);
  });

  unlessIn('Hono')({ lowestHono: 'it has no languageDetector' })("Hono's own helpers", async () => {
    const { languageDetector } = await import('hono/language');
    const typeOf = (c) =>
      accepts(c, { header: 'Accept', supports: ['text/html', 'text/csv'], default: 'text/html' });
    const app = new Hono()
      .use(languageDetector({ supportedLanguages: ['en', 'de'], fallbackLanguage: 'en' }))
      .get('/', (c) => c.body(c.get('language'), 200, { 'content-type': typeOf(c) }));
    const { findings } = await check(app.fetch);
    expect(findings.map(({ message }) => /on ([\w-]+)/.exec(message)[1])).toEqual([
      'Accept',
      'Accept-Language',
    ]);
  });
});

test('it sends 30 GETs to one URL, one at a time, each one header away from Chrome', async () => {
  const requests = [];
  let open = 0;
  const report = await check(
    async (request) => {
      requests.push([request.method, request.url, ++open, Object.fromEntries(request.headers)]);
      await new Promise(setImmediate);
      open--;
      return page('', { location: 'http://localhost/elsewhere' }, 302);
    },
    { url: '/a?b' },
  );
  expect([report.requests, requests.length]).toEqual([30, 30]);
  const chrome = CLIENTS.get('Chrome');
  for (const [method, url, atOnce, headers] of requests) {
    expect([method, url, atOnce]).toEqual(['GET', 'http://localhost/a?b', 1]);
    expect(
      Object.keys(chrome).filter((name) => headers[name] !== chrome[name]).length,
    ).toBeLessThan(2);
  }
});

test('a header of your own is sent, stays fixed, and is not printed if it is a secret', async () => {
  const seen = new Set();
  const handler = (request) => {
    seen.add(`${request.headers.get('accept')} ${request.headers.get('authorization')}`);
    return page(isGerman(request) ? 'Hallo' : 'Hello');
  };
  const report = await check(handler, { headers: { accept: 'a/b', Authorization: 'Bearer 123' } });
  expect([...seen]).toEqual(['a/b Bearer 123']);
  expect(report.findings[0].curl[0]).toContain("-H 'accept: a/b' -H 'Authorization: …'");
});

test.each([
  [['ftp://localhost/'], /a URL such as/],
  [[() => page(''), { header: {} }], /header/],
  [[() => page('', {}, 429)], /429/],
  [[() => new Promise(() => {}), { timeout: 20 }], /No answer came within 20 ms/],
])('it rejects if it cannot ask: %#', async (given, message) => {
  await expect(check(...given)).rejects.toThrow(message);
});

onEveryAdapter((serve, name) => {
  test('conneg passes, with several features and compression', async () => {
    const html = ({ language }) => `<main><h1>${language}</h1></main>`;
    const { url } = await serve((app) =>
      app
        .compress()
        .mount('negotiation', { languages: ['en', 'de'], fallback: { language: true } })
        .route('/', (io) => io.respondWith({ html, json: () => ({}), md: () => '# Mars' })),
    );
    // @fastify/compress sets no Vary for a client that sends no Accept-Encoding.
    const known = name.startsWith('Fastify') ? [/on Accept-Encoding.*curl, uncompressed/] : [];
    // The compress() of Hono 4.6 sets none for any client.
    if (name === 'Hono' && globalThis.LOWEST_PEERS) known.push(/on Accept-Encoding.*Chrome/);
    const { findings } = await check(url);
    expect(findings.map(({ message }) => message)).toEqual(
      known.map((each) => expect.stringMatching(each)),
    );
  });
});

onAdapters(/Express|Koa/, (serve) => {
  test.each([
    [false, ['vary', 'vary']],
    [true, []],
  ])('req.accepts, with varyOnAccepts: %s', async (varyOnAccepts, kinds) => {
    const { url } = await serve((app) =>
      app
        .mount('negotiation', { varyOnAccepts })
        .route('/', ({ native: [request], send }) =>
          send(`${request.accepts('html', 'json')} ${request.acceptsLanguages('en', 'de')}`),
        ),
    );
    expect(await kindsOf(url)).toEqual(kinds);
  });
});
