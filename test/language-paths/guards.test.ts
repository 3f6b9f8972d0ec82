// No spelling of a path, with a prefix or a slug, reaches a route that a guard after the mount keeps.
import fastify5 from 'fastify';
import fastify4 from 'fastify4';
import { languagePaths } from '@conneg/fastify';
import { onAdapters, onEveryAdapter } from '../support/adapters';

const languages = ['en', 'de'];
const paths = { '/admin': { de: '/büro' }, '/admin/*rest': { de: '/amt/*rest' } };

const STARTS = ['', '/de', '/DE', '/%64e', '/%2564e', '//de', '/de/de', '/de/.', '/de/a/..'];
const ENDS = [
  ...['/admin', '/ADMIN', '/%61dmin', '//admin', '/admin/', '/admin;a', '/admin#a', '/admin\\a'],
  ...['/b%C3%BCro', '/b%25C3%25BCro', '/amt/a', '/%61mt/a', '/amt/a.csv', '/amt/%2e%2e/admin'],
];
const SPELLINGS = STARTS.flatMap((start) => ENDS.map((end) => start + end));

const addAdmin = (app, route) => app.route('/admin', route).route('/admin/:name', route);

onAdapters(/Express|Koa|Fastify/, (serve) => {
  test.each([
    ['on the site', undefined],
    ['that a function skips', () => true],
  ])('a guard sees the path of the route that a request %s reaches', async (_, skip) => {
    const { request } = await serve((app) =>
      addAdmin(app.mount('languagePaths', { languages, paths, skip }), (io) =>
        io.send(io.native[0].url),
      ),
    );
    const seen = [];
    for (const path of SPELLINGS) {
      const { status, text } = await request('POST', path);
      if (status === 200) seen.push(decodeURI(text));
    }
    expect(seen).toContain('/admin');
    expect(seen.filter((url) => !/^\/admin/i.test(url))).toEqual([]);
  });
});

onEveryAdapter((serve) => {
  test('no prefix leads to what is skipped', async () => {
    const { request } = await serve((app) =>
      addAdmin(app.mount('languagePaths', { languages, skip: ['/admin'] }), (io) => io.send('in')),
    );
    const reached = [];
    // Express and Koa read a backslash as a slash in a target that has a host.
    for (const path of [...SPELLINGS, 'http://localhost/de/admin\\a']) {
      if ((await request('POST', path)).text === 'in') reached.push(path);
    }
    expect(reached).toContain('/admin');
    expect(reached.filter((path) => /de|64e/i.test(path))).toEqual([]);
  });

  test("a file without a prefix is not taken for another language's slug", async () => {
    const { get } = await serve((app) =>
      app.mount('languagePaths', { languages, paths }).route('/amt/a.png', (io) => io.send('png')),
    );
    expect((await get('/amt/a.png')).text).toBe('png');
  });
});

describe.each([
  [4, fastify4],
  [5, fastify5],
])('Fastify %d', (_, fastify) => {
  const site = [languagePaths, { languages, paths }];

  test('a slug does not lead to a route outside the site', async () => {
    const app = fastify().get('/admin/a', async () => 'outside');
    await app.register(...site);
    app.get('/', async () => 'home');
    expect((await app.inject('/amt/a')).body).not.toBe('outside');
  });

  test('a route outside the site keeps a path that is also a slug', async () => {
    const app = fastify().post('/amt/a', async () => 'outside');
    await app.register(...site);
    app.post('/admin/:name', async () => 'inside');
    const bodyOf = async (url) => (await app.inject({ method: 'POST', url })).body;
    expect([await bodyOf('/amt/a'), await bodyOf('/de/amt/a')]).toEqual(['outside', 'inside']);
  });

  test("a guard that asks for the route's own URL gets it under a slug", async () => {
    const app = fastify();
    await app.register(...site);
    app.get('/admin/:name', async ({ routeOptions }) => routeOptions.url);
    expect((await app.inject('/de/amt/a')).body).toBe('/admin/:name');
  });

  test('a plugin between two routes gives the second its error handler under a prefix too', async () => {
    const plugin = async (scope) => void scope.setErrorHandler(async () => 'hidden');
    plugin[Symbol.for('skip-override')] = true;
    const app = fastify();
    await app.register(...site);
    const fail = () => Promise.reject(new Error('The password is 1234.'));
    app.post('/a', fail).register(plugin).post('/b', fail);
    const bodyOf = async (url) => (await app.inject({ method: 'POST', url })).body;
    expect([await bodyOf('/b'), await bodyOf('/de/b')]).toEqual(['hidden', 'hidden']);
  });
});
