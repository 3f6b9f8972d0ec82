import { languagePaths } from '@conneg/express';
import { onEveryAdapter } from '../support/adapters';
import { GERMAN, hreflangsOf, serveShop, withQuery } from './shop';

const UBER_UNS = '/de/%C3%BCber-uns';
const paths = {
  '/about': { de: '/über-uns', 'pt-BR': '/sobre' },
  '/products/:id': { de: '/produkte/:id' },
  '/products/new': { de: '/neuheiten' },
  '/docs/*rest': { de: '/hilfe/seiten/*rest' },
  '/node.js': { de: '/knoten.js' },
};

onEveryAdapter((serve) => {
  test('a slug reaches its route, with its parameters', async () => {
    const { ask } = await serveShop(serve, { paths });
    expect(await ask(UBER_UNS)).toMatchObject({ route: '/about', language: 'de' });
    expect((await ask('/de/%c3%bcber-uns')).route).toBe('/about');
    expect((await ask('/de/neuheiten')).route).toBe('/products/new');
    expect((await ask('/de/hilfe/seiten/a/b')).route).toBe('/docs/:a/:b');
    expect((await ask('/de/produkte/j%C3%B6%2520', {}, 'POST')).params).toEqual({ id: 'jö%20' });
    expect((await ask('/pt-BR/products/1')).params).toEqual({ id: '1' });
  });

  test('other spellings of a page lead to its slug', async () => {
    const { ask } = await serveShop(serve, { paths });
    for (const [path, status, location] of [
      ['/about?a', 302, `${UBER_UNS}?a`],
      ['/sobre', 302, UBER_UNS],
      ['/node.js', 302, '/de/knoten.js'],
      ['/de/about?a', 301, `${UBER_UNS}?a`],
      ['/DE/products/7', 301, '/de/produkte/7'],
      ['/de/produkte/new', 301, '/de/neuheiten'],
      ['/de/docs/a/', 301, '/de/hilfe/seiten/a/'],
      ['/en/produkte/7', 301, '/en/products/7'],
      ['/de-AT/about', 302, UBER_UNS],
      [`${UBER_UNS}?lang=pt-BR`, 302, '/pt-BR/sobre'],
      ['/de/go?to=/products/7?a%23b', 302, '/de/produkte/7?a#b'],
    ]) {
      expect({ path, ...(await ask(path, GERMAN)) }).toMatchObject({ path, status, location });
    }
    expect((await ask('/de/about', {}, 'POST')).route).toBe('/about');
  });

  test('the menu, hreflang and localizeHref have the slugs', async () => {
    const { ask } = await serveShop(serve, { paths });
    const page = await ask('/pt-BR/sobre');
    expect(page.alternates[1]).toEqual({
      language: 'de',
      href: UBER_UNS,
      switchHref: `${UBER_UNS}?lang=de`,
    });
    expect(hreflangsOf(page)).toEqual([
      'en /en/about',
      `de ${UBER_UNS}`,
      'pt-BR /pt-BR/sobre',
      'x-default /about',
    ]);
    expect((await ask(withQuery('/de/', { link: '/products/ö' }))).href).toBe(
      '/de/produkte/%C3%B6',
    );
    expect((await ask(withQuery('/de/', { link: '/de/über-uns', in: 'en' }))).href).toBe(
      '/en/about',
    );
  });

  test('the first language may have slugs and no prefix, also under a base path', async () => {
    const options = { prefix: 'except-default', paths: { '/about': { en: '/about-us' } } };
    const { ask } = await serveShop(serve, options, { base: '/app' });
    const page = await ask('/app/about-us');
    expect([page.route, hreflangsOf(page).at(-1)]).toEqual(['/about', 'x-default /app/about-us']);
    expect((await ask('/app/about')).location).toBe('/app/about-us');
    expect((await ask('/app/about-us', GERMAN)).location).toBe('/app/de/about');
  });

  test('two pages may swap their paths', async () => {
    const { ask } = await serveShop(serve, {
      paths: { '/about': { de: '/only' }, '/only': { de: '/about' } },
    });
    expect([(await ask('/de/only')).route, (await ask('/en/only')).route]).toEqual([
      '/about',
      '/only',
    ]);
  });

  test('a slug opens no way to what is skipped', async () => {
    const { ask } = await serveShop(serve, {
      skip: ['/api'],
      paths: { '/api/ping': { de: '/a' } },
    });
    for (const path of ['/a', '/de/a']) expect((await ask(path)).status).toBe(404);
  });
});

test.each([
  [{ paths: ['/about'] }, /paths must be an object such as/],
  [{ paths: { about: { de: '/a' } } }, /each key of paths must be a path such as/],
  [{ paths: { '/a': '/b' } }, /paths\["\/a"\] must be an object/],
  [{ paths: { '/a': { fr: '/b' } } }, /names "fr". Use one of: en, de/],
  [{ paths: { '/a': { de: '/b?c' } } }, /paths\["\/a"\].de must be a path/],
  [{ paths: { '/a': { de: '//b' } } }, /must be a path/],
  [{ paths: { '/a': { de: '/../b' } } }, /must be a path/],
  [{ paths: { '/a/:id(\\d+)': {} } }, /must be a path/],
  [{ paths: { '/*a/b': {} } }, /must be a path/],
  [{ paths: { '/a/:id': { de: '/b/:name' } } }, /the same parameters \(:id\)/],
  [{ paths: { '/a': { de: '/b' }, '/b': {} } }, /as another page is in that language/],
  [{ exists: {} }, /exists must be a function/],
  [{ query: 'a=b' }, /query must be a parameter's name/],
])('%j throws at set-up', (options, message) => {
  expect(() => languagePaths({ languages: ['en', 'de'], ...options })).toThrow(message);
});
