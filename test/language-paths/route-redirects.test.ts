// Where a route's redirect and `localizeHref` lead, when more than the path has a say.
import { onAdapters, onEveryAdapter } from '../support/adapters';
import { serveShop, withQuery } from './shop';

const languages = ['en', 'de'];
const TRANSLATIONS = { '/only': ['en'], '/about': ['de', 'pt-BR'], '/node.js': ['en', 'de'] };
const exists = (path, language) => TRANSLATIONS[path]?.includes(language) ?? false;

onEveryAdapter((serve) => {
  test("a route's redirect does not lead to a missing translation", async () => {
    const { ask } = await serveShop(serve, { exists });
    expect((await ask('/de/go?to=/only')).location).toBe('/en/only');
    expect((await ask('/en/go?to=/about')).location).toBe('/de/about');
    const bare = await serveShop(serve, { exists, prefix: 'except-default' });
    expect((await bare.ask('/de/go?to=/only')).location).toBe('/only');
  });

  test('a page that looks like a file keeps the language if exists knows it', async () => {
    const { ask } = await serveShop(serve, { exists, prefix: 'except-default' });
    expect((await ask('/de/go?to=/node.js')).location).toBe('/de/node.js');
    expect((await ask('/de/go?to=/other.js')).location).toBe('/other.js');
    const hrefOf = async (fields) => (await ask(withQuery('/de/', fields))).href;
    expect(await hrefOf({ link: '/node.js' })).toBe('/de/node.js');
    expect(await hrefOf({ link: '/node.js', in: 'en' })).toBe('/node.js');
    expect(await hrefOf({ link: '/other.js' })).toBe('/other.js');
  });

  test('an async exists is not asked about a target, and the visit ends well', async () => {
    const asked = jest.fn(async (path, language) => exists(path, language));
    const { ask, visit } = await serveShop(serve, { exists: asked });
    await ask('/de/go?to=/only');
    expect(asked.mock.calls.map(([path]) => path)).toEqual(['/go', '/go', '/go']);
    expect((await visit('/de/go?to=/only')).path).toBe('/en/only');
  });

  test.each([
    ['throws', () => JSON.parse('')],
    ['rejects', () => Promise.reject(new Error('No database.'))],
  ])('if exists %s for the target, the redirect keeps the prefix', async (_, fail) => {
    const { ask } = await serveShop(serve, { exists: (path) => path === '/go' || fail() });
    expect((await ask('/de/go?to=/only')).location).toBe('/de/only');
  });

  test("a redirect that sets the language's cookie leaves the choice to it", async () => {
    const { request } = await serve((app) =>
      app.mount('languagePaths', { languages }).route('/settings', (io) => {
        io.header('set-cookie', io.query.cookie.split('|'));
        io.header('location', '/profile');
        io.status(303);
        return io.send('');
      }),
    );
    const locationWith = async (cookie) =>
      (await request('POST', withQuery('/de/settings', { cookie }))).headers.location;
    expect(await locationWith('lang=en; Path=/')).toBe('/profile');
    expect(await locationWith('id=1|lang=en')).toBe('/profile');
    expect(await locationWith('slang=en')).toBe('/de/profile');
  });

  test('a page that sends its reader to its own path is not made to loop', async () => {
    const { get } = await serve((app) =>
      app.mount('languagePaths', { languages }).route('/only', (io) => {
        io.header('location', io.query.secure ? 'https://example.com/only?secure=1' : '/only');
        io.status(302);
        return io.send('');
      }),
    );
    expect((await get('/de/only')).headers.location).toBe('/only');
    const { headers } = await get('/de/only?secure=1', { host: 'example.com' });
    expect(headers.location).toBe('https://example.com/de/only?secure=1');
  });

  test("a redirect to the site's bare origin leads to the language's home", async () => {
    const { ask } = await serveShop(serve, { origin: 'https://example.com' });
    const { location } = await ask('/de/go?to=https://example.com?a');
    expect(location).toBe('https://example.com/de/?a');
  });
});

onAdapters(/Express/, (serve) => {
  test('a mount that other middleware calls still keeps the language', async () => {
    const { get } = await serve((app) =>
      app
        .native({
          Express(express, { conneg }) {
            const site = conneg.languagePaths({ languages });
            express.use((request, response, next) => site(request, response, next));
          },
        })
        .route('/login', (io) => io.send(io.localizeHref('/login')))
        .route('/account', (io) => io.redirect('/login')),
    );
    expect((await get('/de/account')).headers.location).toBe('/de/login');
    expect((await get('/de/login')).text).toBe('/de/login');
  });
});
