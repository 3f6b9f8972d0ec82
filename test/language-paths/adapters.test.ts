import { LANGUAGES, serving, SITES } from './sites';

const GERMAN = { 'accept-language': 'de-AT, en;q=0.5' };
const ORIGIN = 'https://example.com';
const BOTH = 'Accept-Language, Cookie';
const COOKIE = 'Max-Age=31536000; Path=/; SameSite=Lax';

const serve = serving();

describe.each(Object.keys(SITES))('%s', (name) => {
  const site = (options = {}, rest = {}) =>
    serve(SITES[name]({ options: { languages: LANGUAGES, ...options }, ...rest }));

  describe('under a prefix', () => {
    test('the route answers in that language, whatever the headers say, and can be cached', async () => {
      const ask = await site();
      const response = await ask('/de/about?x=1', { 'accept-language': 'en', cookie: 'lang=en' });
      expect(response).toMatchObject({ status: 200, 'content-language': 'de' });
      expect(response.json).toMatchObject({ language: 'de', query: { x: '1' } });
      expect([response.vary, response['set-cookie']]).toEqual([undefined, undefined]);
      expect((await ask('/pt-BR/named')).body).toBe('pt-BR');
    });

    test('the root is there with and without its slash, and unknown routes are not', async () => {
      const ask = await site();
      for (const path of ['/de', '/de/', '/de?x=1']) {
        expect((await ask(path)).json.language).toBe('de');
      }
      for (const path of ['/de/nowhere', '/de/de/about'])
        expect((await ask(path)).status).toBe(404);
    });

    test('the route has its own parameters and no others', async () => {
      const ask = await site();
      expect((await ask('/de/users/j%C3%B6%2520')).json.params).toEqual({ name: 'jö%20' });
    });

    test('successful HTML gets Content-Language, however it is sent', async () => {
      const ask = await site();
      const labelOf = async (path, method) => (await ask(path, {}, method))['content-language'];
      expect(await labelOf('/de/stream')).toBe('de');
      expect(await labelOf('/de/about', 'HEAD')).toBe('de');
      expect(await labelOf('/de/data')).toBeUndefined();
      expect(await labelOf('/de/gone')).toBeUndefined();
    });

    test("the application's own headers stay", async () => {
      const response = await (await site())('/de/quote');
      expect(response).toMatchObject({ 'content-language': 'la', vary: 'A' });
      expect(response.link).toMatch(/^<\/a.css>; rel=preload, <\/en\/quote>; rel="alternate"/);
    });

    test('respondWith goes on from the language', async () => {
      const response = await (await site())('/de/either', { 'accept-language': 'en' });
      expect(response).toMatchObject({ body: 'de', 'content-language': 'de', vary: 'Accept' });
    });

    test.each([
      ['/DE/about?x=1', '/de/about?x=1'],
      ['/pt-br', '/pt-BR'],
      ['/pt_BR/', '/pt-BR/'],
      ['/%64e/about', '/de/about'],
      ['/deutsch/about', '/de/about'],
    ])('%s moves for good to %s', async (path, location) => {
      const ask = await site({ languages: ['en', { value: 'de', aliases: ['deutsch'] }, 'pt-BR'] });
      expect(await ask(path)).toMatchObject({ status: 301, location });
    });
  });

  describe('without a prefix', () => {
    test.each([
      ['/about?x=1', GERMAN, '/de/about?x=1'],
      ['/about', { ...GERMAN, cookie: 'a=b; lang=pt-BR' }, '/pt-BR/about'],
      ['/about', { ...GERMAN, cookie: 'lang=xx' }, '/de/about'],
      ['/about', { 'accept-language': 'ja' }, '/en/about'],
      ['/about.html', {}, '/en/about.html'],
      ['/users/v1.2', {}, '/en/users/v1.2'],
      ['/', GERMAN, '/de/'],
      ['/de-luxe', {}, '/en/de-luxe'],
    ])('%s with %j goes to %s', async (path, headers, location) => {
      const response = await (await site({ origin: ORIGIN }))(path, headers);
      expect(response).toMatchObject({ status: 302, location, vary: BOTH });
      expect(response['set-cookie']).toBeUndefined();
    });

    test('other methods are never redirected', async () => {
      const ask = await site();
      const negotiated = await ask('/about', GERMAN, 'POST');
      expect(negotiated).toMatchObject({ json: { language: 'de' }, vary: BOTH });
      expect(negotiated['content-language']).toBe('de');
      const named = await ask('/PT-br/about?lang=en', GERMAN, 'DELETE');
      expect(named).toMatchObject({ status: 200, json: { language: 'pt-BR' } });
      expect([named.vary, named['set-cookie']]).toEqual([undefined, undefined]);
    });
  });

  describe('the menu', () => {
    test.each([
      ['/de/about?lang=en', '/en/about', 'en'],
      ['/de/about?a=%20&lang=PT-br&b', '/pt-BR/about?a=%20&b', 'pt-BR'],
      ['/about?lang=de&lang=en', '/de/about', 'de'],
    ])('%s sets the cookie and goes to %s', async (path, location, language) => {
      expect(await (await site())(path)).toMatchObject({
        status: 302,
        location,
        'set-cookie': [`lang=${language}; ${COOKIE}`],
        'cache-control': 'no-store',
      });
    });

    test('a language that is not on offer is an ordinary parameter', async () => {
      const response = await (await site())('/de/about?lang=fr');
      expect(response).toMatchObject({ status: 200, json: { query: { lang: 'fr' } } });
      expect(response['set-cookie']).toBeUndefined();
    });

    test('the cookie can be renamed and configured', async () => {
      const renamed = await site({ cookie: 'locale' });
      expect((await renamed('/about?lang=de'))['set-cookie']).toEqual([`locale=de; ${COOKIE}`]);
      expect((await renamed('/', { cookie: 'lang=pt-BR; locale=de' })).location).toBe('/de/');
      const cookie = { maxAge: 60, domain: 'example.com', secure: true, httpOnly: true };
      expect((await (await site({ cookie }))('/?lang=de'))['set-cookie']).toEqual([
        'lang=de; Max-Age=60; Domain=example.com; Path=/; SameSite=Lax; Secure; HttpOnly',
      ]);
    });

    test('the cookie can be turned off', async () => {
      const ask = await site({ cookie: false });
      const switched = await ask('/de/about?lang=en');
      expect([switched.location, switched['set-cookie']]).toEqual(['/en/about', undefined]);
      const response = await ask('/about', { cookie: 'lang=de' });
      expect(response).toMatchObject({ location: '/en/about', vary: 'Accept-Language' });
    });
  });

  describe('alternates', () => {
    test('are listed in order and in Link, with the origin and never the Host', async () => {
      const ask = await site({ origin: ORIGIN });
      const { json, link } = await ask('/de/about?x=1', { host: 'other.example' });
      expect(json.alternates).toEqual(
        LANGUAGES.map((language) => ({
          language,
          href: `${ORIGIN}/${language}/about?x=1`,
          switchHref: `/${language}/about?x=1&lang=${language}`,
        })),
      );
      expect(link.split(', ')).toEqual([
        ...LANGUAGES.map(
          (each) => `<${ORIGIN}/${each}/about?x=1>; rel="alternate"; hreflang="${each}"`,
        ),
        `<${ORIGIN}/about?x=1>; rel="alternate"; hreflang="x-default"`,
      ]);
    });

    test('are relative without an origin, and hold client text as text', async () => {
      const { json, link } = await (
        await site()
      )(`/de/users/a'b?q="><i>'`, { host: 'other.example' });
      const href = '/en/users/a%27b?q=%22%3E%3Ci%3E%27';
      expect(json.alternates[0].href).toBe(href);
      expect(link).toContain(`<${href}>`);
    });

    test('are not in the Link of an error, an asset or a very long address', async () => {
      const ask = await site();
      for (const path of ['/de/gone', '/de/app.js', `/de/about?${'x'.repeat(2000)}`]) {
        expect((await ask(path)).link).toBeUndefined();
      }
    });
  });

  describe('what is left alone', () => {
    const isApi = (request) => request.url.includes('/api/');

    test.each([
      ['/app.js', {}, 'run()'],
      ['/app.js?lang=de', {}, 'run()'],
      ['/api/ping', { skip: ['/api'] }, '{}'],
      ['/api/ping', { skip: isApi }, '{}'],
    ])('%s under %j has nothing of a language', async (path, options, body) => {
      const response = await (await site(options))(path, GERMAN);
      expect(response).toMatchObject({ status: 200, body });
      expect(response.vary ?? '').not.toMatch(/language|cookie/i);
      for (const header of ['content-language', 'link', 'set-cookie']) {
        expect(response[header]).toBeUndefined();
      }
    });

    test('is not redirected, and what is skipped is not reached through a prefix', async () => {
      const ask = await site({ skip: ['/api'] });
      for (const path of ['/favicon.ico', '/.well-known/thing', '/de/api/ping', '/de/API/ping']) {
        expect((await ask(path)).status).toBe(404);
      }
      expect((await ask('/apiary')).location).toBe('/en/apiary');
    });

    test('a route that asks all the same gets a negotiated language', async () => {
      const response = await (await site())('/users/jo.doe', GERMAN);
      expect(response).toMatchObject({ json: { language: 'de' }, vary: BOTH });
      expect(response.json.alternates[0].switchHref).toBe('/en/users/jo.doe?lang=en');
    });
  });

  describe("prefix: 'except-default'", () => {
    const prefix = 'except-default';
    const vary = `${BOTH}, Sec-Fetch-Site`;

    test('keeps the first language without a prefix', async () => {
      const ask = await site({ prefix });
      const response = await ask('/about');
      expect(response).toMatchObject({ status: 200, 'content-language': 'en', vary });
      expect(response.json.alternates.slice(0, 2)).toEqual([
        { language: 'en', href: '/about', switchHref: '/about?lang=en' },
        { language: 'de', href: '/de/about', switchHref: '/de/about?lang=de' },
      ]);
      expect(await ask('/en/about?x=1')).toMatchObject({ status: 302, location: '/about?x=1' });
      expect((await ask('/en')).location).toBe('/');
      expect((await ask('/de/about?lang=en')).location).toBe('/about');
    });

    test('sends others to their language, until they pick the first', async () => {
      const ask = await site({ prefix });
      expect(await ask('/about', GERMAN)).toMatchObject({ location: '/de/about', vary });
      expect((await ask('/about', { ...GERMAN, cookie: 'lang=en' })).json.language).toBe('en');
    });

    test('lets a visitor reach the first language without cookies', async () => {
      const fromMenu = { ...GERMAN, 'sec-fetch-site': 'same-origin' };
      expect((await (await site({ prefix }))('/about', fromMenu)).json.language).toBe('en');
      const response = await (await site({ prefix, cookie: false }))('/about', GERMAN);
      expect([response.json.language, response.vary]).toEqual(['en', undefined]);
    });

    test.each([
      [{}, GERMAN, 'de'],
      [{}, { ...GERMAN, 'sec-fetch-site': 'same-origin' }, 'en'],
      [{}, { cookie: 'lang=de', 'sec-fetch-site': 'same-origin' }, 'de'],
      [{ cookie: false }, GERMAN, 'en'],
    ])('under %j, a POST with %j is in %s, as a GET is', async (options, headers, language) => {
      const ask = await site({ prefix, ...options });
      const got = await ask('/about', headers);
      const page = got.location ? await ask(got.location, headers) : got;
      const posted = await ask('/about', headers, 'POST');
      expect([page.json.language, posted.json.language]).toEqual([language, language]);
      expect(posted['content-language']).toBe(language);
      expect(posted.vary?.split(', ').sort()).toEqual(got.vary?.split(', ').sort());
    });

    test('keeps the prefix of what would be something else without it', async () => {
      const ask = await site({ prefix });
      expect((await ask('/en/users/jo.doe', GERMAN)).json.language).toBe('en');
      for (const path of ['/en//other.example/', '/en/de/about']) {
        expect((await ask(path)).status).toBe(404);
      }
    });
  });

  test('works under a base path', async () => {
    const ask = await site({}, { base: '/app' });
    expect((await ask('/app/about?x=1', GERMAN)).location).toBe('/app/de/about?x=1');
    expect((await ask('/app', GERMAN)).location).toBe('/app/de/');
    expect((await ask('/app/DE/about')).location).toBe('/app/de/about');
    expect((await ask('/app/de/about?lang=en')).location).toBe('/app/en/about');
    for (const path of ['/app/de', '/app/de/']) expect((await ask(path)).json.language).toBe('de');
    expect((await ask('/app/de/about')).json.alternates[0].href).toBe('/app/en/about');
    for (const path of ['/about', '/de/app/about']) expect((await ask(path)).status).toBe(404);
  });

  test('keeps the options of a negotiation() around it', async () => {
    const outer = { override: { type: { query: 'format' } }, languageMatching: 'nearest' };
    const ask = await site({ languages: ['en', 'es'] }, { outer });
    expect((await ask('/es/either?format=text')).body).toBe('text');
    expect((await ask('/either', { 'accept-language': 'qu' })).location).toBe('/es/either');
  });
});

test.each(Object.keys(SITES).filter((name) => name !== 'Fetch'))(
  "in %s, problems are described in the prefix's language",
  async (name) => {
    jest.spyOn(console, 'error').mockImplementation(() => undefined);
    const problems = { describe: (_, { language }) => language && { title: language, language } };
    const ask = await serve(SITES[name]({ options: { languages: LANGUAGES }, problems }));
    for (const [path, status] of Object.entries({ '/de/nowhere': 404, '/de/broken': 500 })) {
      const response = await ask(path, { 'accept-language': 'en' });
      expect(response).toMatchObject({ status, 'content-language': 'de', vary: 'Accept' });
      expect(JSON.parse(response.body).title).toBe('de');
    }
    expect(await ask('/nowhere', GERMAN)).toMatchObject({ status: 302, location: '/de/nowhere' });
    expect(await ask('/favicon.ico', GERMAN)).toMatchObject({ status: 404, vary: 'Accept' });
  },
);
