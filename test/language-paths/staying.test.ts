// Whatever a visitor follows keeps them in their language.
import { onEveryAdapter, unlessIn } from '../support/adapters';
import { BOTH, GERMAN, hreflangsOf, serveShop, withQuery } from './shop';

const origin = 'https://example.com';
const prefix = 'except-default';
const CHOSE_GERMAN = { cookie: 'lang=de' };

onEveryAdapter((serve, name) => {
  describe("a route's redirect", () => {
    const locationOf = async ({ ask }, from, fields, method) =>
      (await ask(withQuery(from, fields), {}, method)).location;

    test('to a page of the site keeps the prefix', async () => {
      const shop = await serveShop(serve, { origin });
      for (const [to, location] of [
        ['/about?a=1#b', '/de/about?a=1#b'],
        ['/', '/de/'],
        [`${origin}/about`, `${origin}/de/about`],
        [`${shop.url}/about`, `${shop.url}/de/about`],
      ]) {
        expect(await locationOf(shop, '/de/go', { to })).toBe(location);
      }
      expect(await locationOf(shop, '/DE/go', { to: '/a', status: 303 }, 'POST')).toBe('/de/a');
    });

    test('to anything else is left alone', async () => {
      const shop = await serveShop(serve, { origin, skip: ['/api'] });
      for (const to of [
        ...['https://other.example/a', `${origin}.other.example/a`, '//other.example/a'],
        ...['about', '?a', 'app://a/b', '/en/about', '/pt/about', '/about?lang=en'],
        ...['/a.pdf', '/api/ping', '/.well-known/a'],
      ]) {
        expect(await locationOf(shop, '/de/go', { to })).toBe(to);
      }
      expect(await locationOf(shop, '/de/go', { to: '/a', status: 201 }, 'POST')).toBe('/a');
      expect(await locationOf(shop, '/go', { to: '/a' }, 'POST')).toBe('/a');
    });

    test('asks a skip function about its target', async () => {
      const skip = (request) => new URL(request.url, origin).pathname.includes('/api/');
      const shop = await serveShop(serve, { skip });
      expect(await locationOf(shop, '/de/go', { to: '/api/ping' })).toBe('/api/ping');
      expect(await locationOf(shop, '/de/go', { to: '/about' })).toBe('/de/about');
    });

    test('keeps to the base path', async () => {
      const shop = await serveShop(serve, {}, { base: '/app' });
      expect(await locationOf(shop, '/app/de/go', { to: '/app/about' })).toBe('/app/de/about');
      expect(await locationOf(shop, '/app/de/go', { to: '/about' })).toBe('/about');
    });

    test('can lead to the first language, which has no prefix', async () => {
      const { visit } = await serveShop(serve, { prefix });
      for (const path of ['/de/go?to=/en/about', '/de/go?to=/about&in=en']) {
        expect(await visit(path, CHOSE_GERMAN)).toMatchObject({ route: '/about', language: 'en' });
      }
    });

    test("to the page's own address in the first language does not come back", async () => {
      expect((await (await serveShop(serve, { prefix })).ask('/de/leave')).location).toBe('/leave');
    });
  });

  test("a shared /en/about ends in English under 'except-default', and sets no cookie", async () => {
    const { ask, visit } = await serveShop(serve, { prefix });
    const vary = `${BOTH}, Sec-Fetch-Site`;
    for (const headers of [CHOSE_GERMAN, GERMAN]) {
      const page = await visit('/en/about', headers);
      expect(page).toMatchObject({ path: '/en/about', language: 'en', cookies: [], vary });
    }
    expect(await ask('/en/about')).toMatchObject({ location: '/about', vary });
    expect((await ask('/en/?link=/about', CHOSE_GERMAN)).href).toBe('/en/about');
  });

  test("a tag that is not on offer leads to the nearest that is, and a word doesn't", async () => {
    const { ask } = await serveShop(serve);
    for (const [path, location] of [
      ['/de-AT/about?a', '/de/about?a'],
      ['/pt/about', '/pt-BR/about'],
      ['/pt_pt', '/pt-BR'],
      ['/en-Latn-US/', '/en/'],
    ]) {
      const response = await ask(path, GERMAN);
      expect([response.status, response.location, response.vary]).toEqual([
        302,
        location,
        undefined,
      ]);
    }
    for (const path of ['/fr/about', '/en-masse', '/pt-test']) {
      expect((await ask(path, GERMAN)).location).toBe(`/de${path}`);
    }
  });

  describe('the menu', () => {
    const menuOf = ({ alternates }) => alternates.map(({ switchHref }) => switchHref);

    test("has paths to each language's own address, and after a POST to its home", async () => {
      const { ask } = await serveShop(serve, { languages: ['en', 'de'], origin, prefix });
      expect(menuOf(await ask('/de/about?a'))).toEqual(['/about?a&lang=en', '/de/about?a&lang=de']);
      expect(menuOf(await ask('/de/about?a', {}, 'POST'))).toEqual(['/?lang=en', '/de/?lang=de']);
    });

    test('takes another name for its parameter', async () => {
      const { ask } = await serveShop(serve, { query: 'hl' });
      expect(menuOf(await ask('/de/about?lang=en'))[0]).toBe('/en/about?lang=en&hl=en');
      const { location, 'set-cookie': cookies } = await ask('/en/about?hl=en&lang=de');
      expect([location, cookies[0]]).toEqual([
        '/en/about?lang=de',
        expect.stringMatching(/^lang=en;/),
      ]);
    });

    test('sets no cookie when it is prefetched', async () => {
      const { ask, visit } = await serveShop(serve, { prefix });
      for (const mark of [
        { 'sec-purpose': 'prefetch;prerender' },
        { purpose: 'prefetch' },
        { 'x-sec-purpose': 'prefetch' },
        { 'x-moz': 'prefetch' },
        { 'next-router-prefetch': '1' },
      ]) {
        expect((await ask('/about?lang=en', mark))['cache-control']).toBe('no-store');
        const page = await visit('/about?lang=en', { ...CHOSE_GERMAN, ...mark });
        expect(page).toMatchObject({ language: 'en', cookies: [] });
      }
    });
  });

  test('hreflang leaves out tracking parameters', async () => {
    const { ask } = await serveShop(serve, { languages: ['en'] });
    const page = await ask('/en/about?utm_source=a&page=2&gclid=b&fbclid&gclids=c');
    expect(hreflangsOf(page)).toEqual([
      'en /en/about?page=2&gclids=c',
      'x-default /about?page=2&gclids=c',
    ]);
    expect((await ask('/en/about?UTM_medium=a')).alternates[0].href).toBe('/en/about');
  });

  test("a route's own hreflang links stand", async () => {
    const own = '</en/elsewhere>; rel="alternate"; hreflang="en"';
    expect((await (await serveShop(serve)).ask(withQuery('/de/about', { own }))).link).toBe(own);
  });

  describe('localizeHref', () => {
    test('puts pages in a language, and leaves the rest', async () => {
      const { ask } = await serveShop(serve, { origin, prefix, skip: ['/api'] });
      for (const [fields, href] of [
        [{ link: '/about?a=1#b' }, '/de/about?a=1#b'],
        [{ link: '/' }, '/de/'],
        [{ link: `/ü"'<` }, '/de/%C3%BC%22%27%3C'],
        [{ link: '/about', in: 'pt-br' }, '/pt-BR/about'],
        [{ link: '/de/about', in: 'en' }, '/about'],
        [{ link: '/a.pdf', in: 'de' }, '/de/a.pdf'],
        ...['/pt-BR/about', '/a.pdf', '/api/ping', '#a', 'a', '//other.example'].map((link) => [
          { link },
          link,
        ]),
      ]) {
        expect((await ask(withQuery('/de/', fields))).href).toBe(href);
      }
    });

    test('takes a path with or without the base', async () => {
      const { ask } = await serveShop(serve, {}, { base: '/app' });
      for (const link of ['/about', '/app/about']) {
        expect((await ask(`/app/de/?link=${link}`)).href).toBe('/app/de/about');
      }
    });

    test('negotiates for a request that is left alone', async () => {
      const { get } = await serve((app) =>
        app
          .mount('languagePaths', { languages: ['en', 'de'], skip: ['/api'] })
          .route('/api/link', (io) => io.send(io.localizeHref('/about'))),
      );
      expect(await get('/api/link', GERMAN)).toMatchObject({
        text: '/de/about',
        headers: { vary: BOTH },
      });
    });

    test('throws for a language that is not on offer', async () => {
      jest.spyOn(console, 'error').mockImplementation(() => undefined);
      const { ask, errors } = await serveShop(serve);
      await ask('/de/?link=/about&in=fr');
      expect(String(errors[0])).toContain('must be en or de or pt-BR, but is "fr"');
    });
  });

  test('an upgrade is never redirected, unless it only offers HTTP/2', async () => {
    const { ask } = await serveShop(serve);
    const handshake = { ...GERMAN, connection: 'Upgrade', upgrade: 'websocket' };
    for (const path of ['/about', '/DE/about', '/de/about?lang=en']) {
      const response = await ask(path, handshake);
      expect(response).toMatchObject({ status: 200, language: 'de' });
      expect(response.vary).toContain('Upgrade');
    }
    expect((await ask('/about', { ...handshake, upgrade: 'h2c' })).status).toBe(302);
  });

  unlessIn(name)({ Fetch: 'it has no problems()' })(
    "the 404 of a file has the visitor's language",
    async () => {
      const html = (_, { language, direction }) => `${language} ${direction}`;
      const options = { languages: ['en', 'he'] };
      const { ask } = await serveShop(serve, options, { problems: { handlers: { html } } });
      const response = await ask('/nope.pdf', { accept: 'text/html', cookie: 'lang=he' });
      expect(response).toMatchObject({ status: 404, text: 'he rtl', 'content-language': 'he' });
      expect(response.vary.split(', ').sort()).toEqual(['Accept', 'Accept-Language', 'Cookie']);
      expect((await ask('/nope.png', { accept: 'image/*,*/*;q=0.8' })).vary).toBe('Accept');
    },
  );
});
