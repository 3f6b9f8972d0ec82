// `markdownPages` beside conneg's other features, mounted before them and after them.
import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { brotliCompressSync, gzipSync } from 'node:zlib';
import { HTTPException } from 'hono/http-exception';
import { csv } from '@conneg/formats/csv';
import {
  AGENT,
  BROWSER,
  HTML,
  inEveryAdapter,
  inEveryFramework,
  MARKDOWN,
  page,
  varyOf,
} from './servers';

const ONLY = { accept: 'text/markdown' };
const ORDERS = [
  ['first', (...others) => [['markdownPages'], ...others]],
  ['last', (...others) => [...others, ['markdownPages']]],
];

inEveryAdapter((serve, adapter) => {
  describe.each(ORDERS)('mounted %s', (_, beside) => {
    test('a route that offers HTML alone is not refused', async () => {
      const { get } = await serve({ handlers: { html: () => HTML } }, beside(['negotiation']));
      expect(await get(ONLY)).toMatchObject({ text: MARKDOWN, headers: { vary: 'Accept' } });
      expect((await get({ accept: 'image/png' })).status).toBe(406);
    });

    test("the route's own Markdown wins, and so does a type that it would have sent", async () => {
      const handlers = { html: () => HTML, json: () => '{}' };
      const { get } = await serve(
        ({ path }) => ({
          handlers: path === '/own' ? { ...handlers, md: () => '# Own' } : handlers,
        }),
        beside(['negotiation']),
      );
      for (const client of [ONLY, AGENT]) expect((await get(client, '/own')).text).toBe('# Own');
      expect((await get(ONLY)).text).toBe(MARKDOWN);
      expect((await get({ accept: 'text/markdown, application/json;q=0.5' })).json).toEqual({});
    });

    test('languagePaths redirects, and labels the Markdown', async () => {
      const paths = ['languagePaths', { languages: ['en', 'de'], origin: 'https://example.com' }];
      const { get } = await serve(page(), beside(paths));
      expect((await get({ ...AGENT, 'accept-language': 'de' })).headers.location).toBe('/de/mars');
      const [markdown, html] = [await get(ONLY, '/de/mars'), await get(BROWSER, '/de/mars')];
      expect([markdown.text, html.text]).toEqual([MARKDOWN, HTML]);
      expect(markdown.headers).toMatchObject({ 'content-language': 'de', link: html.headers.link });
      expect([varyOf(markdown), varyOf(html)]).toEqual([['accept'], ['accept']]);
    });

    if (adapter === 'Fetch') return;

    test('problems answers an error in its own Markdown', async () => {
      const route = () => {
        if (adapter === 'Hono') throw new HTTPException(404);
        throw Object.assign(new Error('No such planet.'), {
          status: 404,
          statusCode: 404,
          expose: true,
        });
      };
      const { get } = await serve(route, beside(['problems']));
      expect(await get(ONLY)).toMatchObject({ status: 404, type: 'text/markdown' });
      expect(await get(BROWSER)).toMatchObject({ status: 404, type: 'text/html' });
    });

    if (adapter === 'Hono') return;

    test('automatic still gives values in each format', async () => {
      const { get } = await serve(
        ({ path }) => (path === '/mars' ? page({ etag: '"v1"' }) : { value: [{ name: 'Mars' }] }),
        beside(['negotiation', { formats: [csv()], automatic: true }]),
      );
      expect((await get({ accept: 'text/markdown, text/csv;q=0.9' }, '/rows')).text).toMatch(
        /^name\r?\nMars/,
      );
      expect((await get(AGENT, '/rows')).json).toEqual([{ name: 'Mars' }]);
      expect(await get(ONLY)).toMatchObject({ text: MARKDOWN, headers: { etag: '"v1.markdown"' } });
      expect((await get({ ...AGENT, 'if-none-match': '"v1.markdown"' })).status).toBe(304);
    });
  });
});

describe('serveFiles', () => {
  const root = mkdtempSync(join(tmpdir(), 'conneg-markdown-'));
  const files = {
    'plain.html': HTML,
    'packed.html': HTML,
    'packed.html.br': brotliCompressSync(HTML),
    'packed.html.gz': gzipSync(HTML),
    'own.html': HTML,
    'own.md': '# Own',
    'large.html': `<main>${'<p>Mars</p>'.repeat(30_000)}`,
    'notes.txt': '0123456789',
  };
  for (const [name, content] of Object.entries(files)) writeFileSync(join(root, name), content);
  afterAll(() => rmSync(root, { recursive: true }));

  inEveryFramework((serve) => {
    const start = () =>
      serve(undefined, [['markdownPages'], ['compression'], ['serveFiles', { root }]]);

    test.each(['/plain', '/plain.html', '/packed'])(
      '%s, with its conditions and ranges',
      async (path) => {
        const { get, head } = await start();
        for (const encoding of ['identity', 'gzip', 'br']) {
          const asking = { ...ONLY, 'accept-encoding': encoding };
          const { text, headers } = await get({ ...asking, range: 'bytes=0-3' }, path);
          expect([text, headers['accept-ranges']]).toEqual([MARKDOWN, undefined]);
          // Most middleware compresses no HEAD, whose tag then stays strong.
          expect((await head(asking, path)).headers).toMatchObject({
            etag: expect.stringContaining(headers.etag.replace('W/', '')),
            'content-type': headers['content-type'],
          });
          expect((await head(asking, path)).headers['content-length']).toBeUndefined();
          const again = await get({ ...asking, 'if-none-match': headers.etag }, path);
          expect([again.status, again.headers.etag]).toEqual([304, headers.etag]);

          const html = await get({ ...asking, ...BROWSER }, path);
          const known = { 'if-none-match': html.headers.etag };
          expect((await get({ ...asking, ...known }, path)).text).toBe(MARKDOWN);
          const unchanged = await get({ ...asking, ...BROWSER, ...known }, path);
          expect([html.text, unchanged.status]).toEqual([HTML, 304]);
          for (const each of [again, html, unchanged]) expect(varyOf(each)).toContain('accept');
        }
      },
    );

    test('a Markdown file wins, a large page is read whole, and other files keep their ranges', async () => {
      const { get } = await start();
      expect((await get(AGENT, '/own')).text).toBe('# Own');
      expect((await get(AGENT, '/large')).text).toBe(
        `${Array(30_000).fill('Mars').join('\n\n')}\n`,
      );
      expect(await get({ ...AGENT, range: 'bytes=2-3' }, '/notes.txt')).toMatchObject({
        status: 206,
        text: '23',
      });
    });
  });
});
