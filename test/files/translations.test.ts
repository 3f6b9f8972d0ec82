// Sites that are translated in part: whose a page is, and what pagesIn says of it.
import { symlinkSync } from 'node:fs';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import * as forExpress from '@conneg/express';
import * as forFastify from '@conneg/fastify';
import * as forKoa from '@conneg/koa';
import { CLIENTS } from '../../examples/src/playground/clients';
import { makeFolder, onEverySite, removeFolder, write } from './sites';

const languages = ['en', 'de', 'fr', 'fr-CA'];
const PAGE = { accept: CLIENTS.get('Chrome').accept };
const GERMAN = { ...PAGE, 'accept-language': 'de-DE,de;q=0.9' };
const SITE = ['index.html', 'only.html', 'a.html', 'de/index.html', 'de/a.html', 'fr/a.html'];

const folders = [];
afterEach(() => folders.splice(0).forEach(removeFolder));
const folderOf = (files) => folders[folders.push(makeFolder(files)) - 1];

onEverySite((serve) => {
  const start = async (files, options, paths = {}) => {
    const { get } = await serve(files, options, { paths: { languages, ...paths } });
    const seen = async (path, headers = PAGE) => {
      const { text, headers: labels } = await get(path, headers);
      return labels.location ?? `${text} in ${labels['content-language']}`;
    };
    return { get, seen };
  };

  test("beside other languages' folders, the root's pages are the first language's", async () => {
    const files = [...SITE, 'only.md', 'docs/index.html', '404.html', 'logo.png'];
    const { seen } = await start(files, { notFound: '404.html' });
    expect(await seen('/de/a')).toBe('de/a.html in de');
    expect(await seen('/de/only')).toBe('only.html in en');
    expect(await seen('/de/only.md')).toBe('only.md in en');
    expect(await seen('/de/docs/')).toBe('docs/index.html in en');
    expect(await seen('/de/none')).toBe('404.html in en');
    expect(await seen('/de/logo.png')).toBe('logo.png in undefined');
  });

  test.each([
    ['no language has a folder', ['only.html']],
    ['the first has one too', ['only.html', 'en/a.html', 'de/a.html']],
  ])("where %s, the root's pages are every language's", async (_, files) => {
    expect(await (await start(files)).seen('/de/only')).toBe('only.html in de');
  });

  test("a single-page app's page is in every language", async () => {
    const { seen } = await start(['index.html', 'de/texts.json'], { fallback: 'index.html' });
    for (const path of ['/de/', '/de/index.html', '/de/teams/7']) {
      expect([path, await seen(path)]).toEqual([path, 'index.html in de']);
    }
  });

  test("a related language's folder comes before the first language", async () => {
    const { seen } = await start([...SITE, 'b.html', 'fr-ca/b.html']);
    expect(await seen('/fr-CA/a')).toBe('fr/a.html in fr');
    expect(await seen('/fr-CA/b')).toBe('fr-ca/b.html in fr-CA');
    expect(await seen('/fr/b')).toBe('fr-ca/b.html in fr-CA');
    expect(await seen('/fr-CA/only')).toBe('only.html in en');
  });

  test('the first language at the root comes before a more distant relative', async () => {
    const files = ['a.html', 'en-AU/a.html'];
    const { seen } = await start(files, {}, { languages: ['en', 'en-US', 'en-AU'] });
    expect(await seen('/en-US/a')).toBe('a.html in en');
  });

  test.each(['404.html', '404/index.html'])("notFound: '%s' finds both shapes", async (page) => {
    const { get, seen } = await start(['404.html', 'de/404/index.html'], { notFound: page });
    expect(await seen('/de/none')).toBe('de/404/index.html in de');
    expect(await seen('/en/none')).toBe('404.html in en');
    expect((await get('/de/none', PAGE)).status).toBe(404);
  });

  test("a missing file without a prefix gets the error page in the visitor's language", async () => {
    const { get, seen } = await start(['404.html', 'de/404.html'], { notFound: '404.html' });
    expect(await seen('/nope.pdf', GERMAN)).toBe('de/404.html in de');
    expect(await seen('/nope.pdf', { ...GERMAN, cookie: 'lang=en' })).toBe('404.html in en');
    const { vary } = (await get('/nope.pdf', GERMAN)).headers;
    expect(vary.split(', ').sort()).toEqual(['Accept', 'Accept-Language', 'Cookie']);
  });

  test('with pagesIn, nobody is led to a missing translation', async () => {
    const root = folderOf([...SITE, 'de/node.js.html', 'logo.png']);
    const paths = { prefix: 'except-default', exists: forExpress.pagesIn(root) };
    const { get, seen } = await start([], { root }, paths);
    expect(await seen('/a', GERMAN)).toBe('/de/a');
    expect(await seen('/only', GERMAN)).toBe('only.html in en');
    expect(await seen('/de/only', GERMAN)).toBe('/only');
    expect(await seen('/fr-CA/a')).toBe('/fr/a');
    expect(await seen('/node.js', GERMAN)).toBe('/de/node.js');
    expect(await seen('/logo.png', GERMAN)).toBe('logo.png in undefined');
    const tagsAt = async (path) => (await get(path, PAGE)).headers.link?.match(/(?<=lang=")[^"]+/g);
    expect(await tagsAt('/de/a')).toEqual(['en', 'de', 'fr', 'x-default']);
    expect((await tagsAt('/only')) ?? []).not.toContain('de');
  });
});

describe.each([
  ['Express', forExpress],
  ['Koa', forKoa],
  ['Fastify', forFastify],
])('pagesIn of %s', (_, { pagesIn }) => {
  /** Takes the languages that each path must be found in. */
  async function expectPages(exists, expected, offered = languages) {
    const got = {};
    for (const path of Object.keys(expected)) {
      const found = await Promise.all(languages.map((each) => exists(path, each, offered)));
      got[path] = languages.filter((_, at) => found[at]).join();
    }
    expect(got).toEqual(expected);
  }

  test('knows folders by language, and pages alone', () =>
    expectPages(
      pagesIn(
        folderOf([...SITE, 'de/g/index.html', 'fr-ca/ü 1.html', 'v.js.html', 'a.md', 'b.png']),
      ),
      {
        '/': 'en,de',
        '': 'en,de',
        '/a': 'en,de,fr',
        '/a.html': 'en,de,fr',
        '/only': 'en',
        '/g': 'de',
        '/g/': 'de',
        '/%C3%BC%201': 'fr-CA',
        '/v.js': 'en',
        '/a.md': '',
        '/b': '',
        '/b.png': '',
        '/de/a': '',
        '/none': '',
      },
    ));

  test('knows tags in names', () =>
    expectPages(pagesIn(folderOf(['a.html', 'a.de.html', 'b.html.fr', 'only.html'])), {
      '/a': 'en,de',
      '/a.html': 'en,de',
      '/b': 'fr',
      '/only': 'en',
    }));

  test("gives the root's pages to all, if the first language has a folder", () =>
    expectPages(pagesIn(folderOf(['en/a.html', 'all.html'])), {
      '/a': 'en',
      '/all': languages.join(),
    }));

  test('finds nothing that is never served', async () => {
    const root = folderOf(['a.html', '.hidden/a.html', '../outside.html']);
    symlinkSync('../outside.html', join(root, 'link.html'));
    const paths = ['/../outside', '/%2e%2e/outside', '/.hidden/a', '/link', '//a', '/a%00', '/%'];
    paths.push('a', `/${'a'.repeat(5000)}`);
    await expectPages(pagesIn(root), Object.fromEntries(paths.map((path) => [path, ''])));
  });

  test('takes several roots, a URL, or the options of serveFiles', async () => {
    const root = folderOf([...SITE, 'api/a.html']);
    await expectPages(pagesIn([folderOf(['b.html']), root]), { '/b': 'en', '/only': 'en' });
    await expectPages(pagesIn(pathToFileURL(root)), { '/only': 'en' });
    const options = { root, prefix: '/docs', extensions: false, skip: ['/api'] };
    await expectPages(pagesIn({ ...options, fallback: 'index.html' }), {
      '/docs/only.html': 'en',
      '/docs/only': '',
      '/only.html': '',
      '/docs/api/a.html': '',
      '/docs/': languages.join(),
    });
    expect(() => pagesIn(undefined)).toThrow('pagesIn.root must be a path');
  });

  test('answers a caller that passes no list of languages', async () => {
    const root = folderOf(SITE);
    const exists = pagesIn(root);
    const answers = [exists('/only', 'en'), exists('/only', 'de'), exists('/a', 'de')];
    answers.push(pagesIn({ root, languages })('/only', 'fr-CA'));
    expect(await Promise.all(answers)).toEqual([true, false, true, false]);
  });

  test('sees a new translation at once', async () => {
    const root = folderOf(SITE);
    const exists = pagesIn(root);
    await expectPages(exists, { '/only': 'en' });
    write(root, 'de/only.html');
    await expectPages(exists, { '/only': 'en,de' });
  });
});
