// A route and its prefixed form are one route to other plugins.
import rateLimit5 from '@fastify/rate-limit';
import fastify5 from 'fastify';
import fastify4 from 'fastify4';
import rateLimit4 from 'fastify4-rate-limit';
import { languagePaths } from '@conneg/fastify';

const site = { languages: ['en', 'de'], paths: { '/login': { de: '/anmelden' } } };

describe.each([
  [4, fastify4, rateLimit4],
  [5, fastify5, rateLimit5],
])('Fastify %d', (_, fastify, rateLimit) => {
  const config = { rateLimit: { max: 4, timeWindow: 60_000 } };
  const limiter = [rateLimit, { global: false }];
  const paths = [languagePaths, site];

  test.each([
    ['before languagePaths', [limiter, paths], []],
    ['after it', [paths, limiter], []],
    ['in a scope inside it', [paths], [limiter]],
  ])(
    'a rate limit that is registered %s counts all addresses together',
    async (_, outer, inner) => {
      const app = fastify();
      for (const plugin of outer) await app.register(...plugin);
      app.get('/first', async () => 'declared before the inner plugins');
      await app.register(async (scope) => {
        for (const plugin of inner) await scope.register(...plugin);
        scope.post('/login', { config }, async () => 'wrong password');
      });
      const statuses = [];
      for (const url of [
        '/login',
        '/de/anmelden',
        '/en/login',
        '/de/login',
        '/login',
        '/en/login',
      ]) {
        statuses.push((await app.inject({ method: 'POST', url })).statusCode);
      }
      expect(statuses).toEqual([200, 200, 200, 200, 429, 429]);
    },
  );

  test("a later hook's verdict on a route's URL holds for its prefixed form", async () => {
    const app = fastify();
    await app.register(...paths);
    app.addHook('onRoute', (route) => {
      if (!route.url.startsWith('/public'))
        route.onRequest = (_, reply) => void reply.code(401).send();
    });
    app.get('/public', async () => 'a').get('/private', async () => 'b');
    const statusOf = async (url) => (await app.inject(url)).statusCode;
    expect([await statusOf('/de/public'), await statusOf('/de/private')]).toEqual([200, 401]);
  });

  test('earlier hooks run once for a slug, and a wildcard gets the translated path', async () => {
    const app = fastify();
    const seen = [];
    app.addHook('onRequest', async ({ originalUrl }) => void seen.push(originalUrl));
    await app.register(...paths);
    app.get('/*', async ({ params, url }) => [params, url]);
    expect((await app.inject('/de/anmelden?a')).json()).toEqual([{ '*': 'login' }, '/login?a']);
    expect(seen).toEqual(['/de/anmelden?a']);
  });

  test('a redirect to a route outside the site is left alone', async () => {
    const app = fastify().get('/auth/:provider', async () => 'outside');
    await app.register(...paths);
    // Before 4.26, a wildcard of the site hides such a route.
    app.get(app.findRoute ? '/*' : '/:name', (request, reply) => reply.redirect(request.query.to));
    const locationFor = async (to) => (await app.inject(`/de/a?to=${to}`)).headers.location;
    expect([await locationFor('/auth/x'), await locationFor('/b')]).toEqual(['/auth/x', '/de/b']);
  });

  test('a plugin that fails between two routes still fails the start', async () => {
    const app = fastify();
    await app.register(...paths);
    app.register(() => Promise.reject(new Error('No database.'))).get('/a', async () => 'a');
    await expect(app.ready()).rejects.toThrow('No database.');
  });
});
