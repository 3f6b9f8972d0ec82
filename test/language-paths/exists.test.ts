import { onEveryAdapter, unlessIn } from '../support/adapters';
import { BOTH, GERMAN, hreflangsOf, LANGUAGES, serveShop } from './shop';

const TRANSLATIONS = {
  '/only': ['en'],
  '/about': ['de', 'pt-BR'],
  '/node.js': ['en', 'de'],
  '/products/new': LANGUAGES,
};
const exists = (path, language) => TRANSLATIONS[path]?.includes(language) ?? false;

onEveryAdapter((serve, name) => {
  describe.each([
    ['at once', exists],
    ['later', (...given) => new Promise(setImmediate).then(() => exists(...given))],
  ])('where exists answers %s', (_, exists) => {
    test('a visitor is sent to the best language that has the page', async () => {
      const { ask } = await serveShop(serve, { exists });
      const only = await ask('/only?a', { ...GERMAN, cookie: 'lang=de' });
      expect([only.location, only.vary]).toEqual(['/en/only?a', undefined]);
      const about = await ask('/about', { 'accept-language': 'en, pt;q=0.5', cookie: 'lang=en' });
      expect(about).toMatchObject({ status: 302, location: '/pt-BR/about', vary: BOTH });
      expect((await ask('/about', { 'accept-language': 'en' })).location).toBe('/de/about');
    });

    test('a missing translation leads to one that exists, the same for everyone', async () => {
      const { ask } = await serveShop(serve, { exists });
      const { status, location, vary } = await ask('/de/only?a', GERMAN);
      expect([status, location, vary]).toEqual([302, '/en/only?a', undefined]);
      for (const path of ['/DE/only', '/de-AT/only', '/de/only?lang=de']) {
        expect((await ask(path)).location).toBe('/en/only');
      }
    });

    test('the first language keeps an untranslated page without a prefix', async () => {
      const { ask, visit } = await serveShop(serve, { exists, prefix: 'except-default' });
      const headers = { ...GERMAN, cookie: 'lang=de' };
      expect(await ask('/only', headers)).toMatchObject({ status: 200, 'content-language': 'en' });
      expect(await visit('/de/only', headers)).toMatchObject({ path: '/only', language: 'en' });
      expect(await visit('/about', {})).toMatchObject({ path: '/de/about', language: 'de' });
    });
  });

  test('alternates and Link list only what exists', async () => {
    const page = await (await serveShop(serve, { exists })).ask('/de/about');
    expect(page.alternates.map(({ language }) => language)).toEqual(['de', 'pt-BR']);
    expect(hreflangsOf(page)).toEqual(['de /de/about', 'pt-BR /pt-BR/about', 'x-default /about']);
  });

  test('a Markdown file names no translations, since nothing tells which there are', async () => {
    const { get } = await serve((app) =>
      app.mount('languagePaths', { languages: LANGUAGES, exists }).route('/:name', (io) => {
        io.header('content-type', 'text/markdown');
        return io.send('# Hallo');
      }),
    );
    expect((await get('/de/only.md')).headers.link).toBeUndefined();
    expect(hreflangsOf((await get('/de/about')).headers)).toContain('de /de/about');
  });

  test('a near language stands in before the first', async () => {
    const languages = ['en', 'fr', 'fr-CA'];
    const { ask } = await serveShop(serve, { languages, exists: (_, tag) => tag !== 'fr-CA' });
    expect((await ask('/fr-CA/about')).location).toBe('/fr/about');
  });

  test('a path that it knows is a page, whatever its name looks like', async () => {
    const { ask } = await serveShop(serve, { exists, prefix: 'except-default' });
    expect((await ask('/node.js', GERMAN)).location).toBe('/de/node.js');
    expect(hreflangsOf(await ask('/node.js'))).toEqual([
      'en /node.js',
      'de /de/node.js',
      'x-default /node.js',
    ]);
    expect((await ask('/other.js', GERMAN)).status).toBe(404);
  });

  test('a path that no language has is left to the routes, in every language', async () => {
    const page = await (await serveShop(serve, { exists })).visit('/products/1', GERMAN);
    expect([page.path, page.alternates.length]).toEqual(['/de/products/1', 3]);
  });

  test('a POST is not redirected, and without a prefix gets the language of a GET', async () => {
    const { ask } = await serveShop(serve, { exists });
    expect((await ask('/de/only', {}, 'POST')).language).toBe('de');
    expect((await ask('/only', GERMAN, 'POST')).language).toBe('en');
  });

  test("it is asked once for each language, about the routes' decoded path", async () => {
    const asked = jest.fn(() => true);
    const paths = { '/products/:id': { de: '/produkte/:id' } };
    const { ask } = await serveShop(
      serve,
      { exists: asked, paths, skip: ['/api'] },
      { base: '/app' },
    );
    for (const path of ['/de/produkte/%C3%B6%2F%25?a', '/de', '/api/ping'])
      await ask(`/app${path}`);
    const callsFor = (path) => LANGUAGES.map((language) => [path, language, LANGUAGES]);
    expect(asked.mock.calls).toEqual([...callsFor('/products/ö%2F%25'), ...callsFor('/')]);
  });

  test.each([
    [
      'throws',
      (error) => {
        throw error;
      },
    ],
    ['rejects', (error) => Promise.reject(error)],
  ])("if it %s, that is the request's error", async (_, fail) => {
    jest.spyOn(console, 'error').mockImplementation(() => undefined);
    const error = new Error('No database.');
    const exists = (_, language) => (language === 'en' ? Promise.reject(error) : fail(error));
    const { ask, errors } = await serveShop(serve, { exists });
    expect((await ask('/de/about')).status).toBe(500);
    // In Fetch, `handle` rejects, and the server answers.
    if (name !== 'Fetch') expect(errors).toEqual([error]);
  });

  unlessIn(name)({ Fetch: 'it has no problems()' }).each([
    ['throws', () => JSON.parse('')],
    ['rejects', () => Promise.reject(new Error('No database.'))],
  ])("if it %s, the site's error page has the language and its links", async (_, exists) => {
    jest.spyOn(console, 'error').mockImplementation(() => undefined);
    const html = (_, { language }, { request }) =>
      [language, request.localizeHref?.('/')].join(' ');
    // Hono's `c.req` has no links.
    const page = name === 'Hono' ? 'de ' : 'de /de/';
    const { ask } = await serveShop(serve, { exists }, { problems: { handlers: { html } } });
    const accept = 'text/html';
    expect(await ask('/de/about', { accept })).toMatchObject({ status: 500, text: page });
    const { text, vary } = await ask('/about', { accept, ...GERMAN });
    expect([text, vary]).toEqual([page, expect.stringContaining('Cookie')]);
  });
});
