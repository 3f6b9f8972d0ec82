// What only one framework has.
import fastify5Swagger from '@fastify/swagger';
import express5 from 'express';
import express4 from 'express4';
import fastify5 from 'fastify';
import fastify4 from 'fastify4';
import fastify4Swagger from 'fastify4-swagger';
import { Hono } from 'hono';
import { etag } from 'hono/etag';
import Koa from 'koa';
import koaMount from 'koa-mount';
import * as forExpress from '@conneg/express';
import * as forFastify from '@conneg/fastify';
import * as forFetch from '@conneg/fetch';
import * as forHono from '@conneg/hono';
import * as forKoa from '@conneg/koa';
import { ask as askAt, onEveryServer } from '../support/edge-servers';
import { serving } from './sites';

const options = { languages: ['en', 'de'] };
const serve = serving();

describe.each(Object.entries({ 4: express4, 5: express5 }))('Express %s', (_, express) => {
  const language = (req, res) => res.send(`${req.negotiate().language} ${req.originalUrl}`);

  test('mounted twice, it does not loop', async () => {
    const site = forExpress.languagePaths(options);
    const ask = await serve(express().use(site, express.Router().use(site).get('/a', language)));
    expect((await ask('/de/a')).body).toBe('de /de/a');
  });

  test('a base path that comes from the client does not lead off the site', async () => {
    const ask = await serve(express().use('/:shop', forExpress.languagePaths(options)));
    expect((await ask('/books/a')).location).toBe('/books/en/a');
    expect((await ask('/\\other.example/a')).location).toBe('/%5Cother.example/en/a');
  });

  test("a proxy's client sends a whole URL, whose host is not repeated", async () => {
    const ask = await serve(express().use(forExpress.languagePaths(options)).get('/a', language));
    expect((await ask('http://other.example/a')).location).toBe('/en/a');
    expect((await ask('http://other.example/de/a')).body).toMatch(/^de /);
  });

  test('mounts and calls inside it keep to the prefix', async () => {
    const inner = forExpress.negotiation({ override: { type: { query: 'format' } } });
    const variants = ['en', 'de-AT'].map((language) => ({ type: 'html', language }));
    const app = express().use(forExpress.languagePaths(options), inner);
    app.get('/', (req, res) => res.send(req.negotiate({ variants }).language));
    const response = await (await serve(app))('/de/', { 'accept-language': 'en' });
    expect(response).toMatchObject({ body: 'de-AT', vary: 'Accept' });
  });

  test("a 304 keeps the page's links whole", async () => {
    const app = express().use(forExpress.languagePaths(options));
    const ask = await serve(app.get('/', (req, res) => res.links({ next: '/b' }).send('a')));
    const { etag, link } = await ask('/de/');
    expect(await ask('/de/', { 'if-none-match': etag })).toMatchObject({ status: 304, link });
  });
});

test('Koa: under two mounts, and outer middleware gets its URL back', async () => {
  const site = new Koa().use(forKoa.languagePaths(options)).use((ctx) => (ctx.body = ctx.path));
  const app = new Koa().use((ctx, next) => next().then(() => ctx.set('X-Url', ctx.url)));
  const ask = await serve(app.use(koaMount('/a', new Koa().use(koaMount('/b', site)))));
  expect((await ask('/a/b/c')).location).toBe('/a/b/en/c');
  expect(await ask('/a/b/de/c')).toMatchObject({ body: '/c', 'x-url': '/a/b/de/c' });
});

describe.each([
  [4, fastify4, fastify4Swagger],
  [5, fastify5, fastify5Swagger],
])('Fastify %d', (major, fastify, swagger) => {
  const says = (text) => async (request) => `${text} ${request.negotiate().language}`;
  const siteOf = async (app = fastify()) => {
    await app.register(forFastify.languagePaths, options);
    return { app };
  };

  test('routes before it and outside its scope are left alone', async () => {
    const app = fastify().get('/outside', async () => 'outside');
    app.register(async (scope) => {
      scope.get('/before', async () => 'before');
      await scope.register(forFastify.languagePaths, options);
      scope.register(async (blog) => blog.get('/', says('blog')), { prefix: '/blog' });
    });
    const ask = await serve(app);
    for (const name of ['outside', 'before']) {
      const { body, vary } = await ask(`/${name}`);
      expect([body, vary]).toEqual([name, undefined]);
      expect((await ask(`/de/${name}`)).status).toBe(404);
    }
    for (const path of ['/de/blog', '/de/blog/']) {
      expect((await ask(path)).body).toBe('blog de');
      expect((await ask(path, {}, 'HEAD')).status).toBe(200);
    }
  });

  test('routes with parameters, patterns or a prefix of their own', async () => {
    const { app } = await siteOf();
    app.get('/', says('home')).get('/:id(^\\d+$)', says('number')).get('/:a/:b', says('pair'));
    app.get('/de/impressum', says('only'));
    const ask = await serve(app);
    const bodies = ['/de', '/de/12', '/de/a/b', '/de/impressum'].map(
      async (path) => (await ask(path)).body,
    );
    expect(await Promise.all(bodies)).toEqual(['home de', 'number de', 'pair de', 'only de']);
    for (const path of ['/de/a', '/en/impressum']) expect((await ask(path)).status).toBe(404);
  });

  test("other plugins' changes to a route count once, and its schema and guards apply", async () => {
    const app = fastify();
    const counting = (name) => (route) => {
      (route.onRequest ??= []).push(
        async (request) => void (request.seen = [request.seen, name].join('')),
      );
    };
    app.addHook('onRoute', counting('a'));
    await siteOf(app);
    app.addHook('onRoute', counting('b'));
    const params = { type: 'object', properties: { id: { type: 'integer' } }, maxProperties: 1 };
    app.post('/:id', { schema: { params } }, async ({ seen, params, url, routeOptions }) => ({
      seen,
      params,
      urls: [url, routeOptions.config.url],
    }));
    const ask = await serve(app);
    const expected = { seen: 'ab', params: { id: 1 }, urls: ['/1', '/:id'] };
    for (const path of ['/1', '/de/1'])
      expect((await ask(path, {}, 'POST')).json).toEqual(expected);
    expect((await ask('/de/one', {}, 'POST')).status).toBe(400);
  });

  test("a route's own mount and one further in apply, also to what is left alone", async () => {
    const { app } = await siteOf();
    await app.register(forFastify.negotiation, { serializers: { csv: ({ a }) => `a\n${a}` } });
    const config = { negotiation: { automatic: true } };
    const ask = await serve(app.get('/:name', { config }, async () => ({ a: 1 })));
    const csv = { status: 200, body: 'a\n1', vary: 'Accept' };
    expect(await ask('/de/a', { accept: 'text/csv' })).toMatchObject({
      ...csv,
      'content-language': 'de',
    });
    const alone = await ask('/a.csv', { accept: 'text/csv' });
    expect(alone).toMatchObject(csv);
    expect(alone['content-language']).toBeUndefined();
  });

  test("a wildcard answers for the site's root, unless a route does", async () => {
    const app = fastify();
    const addSite = (prefix, addRoutes) =>
      app.register(
        async (scope) => {
          await scope.register(forFastify.languagePaths, { ...options, prefix: 'except-default' });
          addRoutes(scope.get('/*', says('any')));
        },
        { prefix },
      );
    addSite('/a', () => undefined);
    addSite('/b', (scope) => scope.get('/', says('home')));
    addSite('/c', () => undefined);
    const ask = await serve(app.get('/c', async () => 'outside'));
    expect((await ask('/a', { 'accept-language': 'de' })).location).toBe('/a/de/');
    const paths = ['/a', '/a/de', '/b', '/b/de', '/b/de/x', '/c'];
    const bodies = await Promise.all(paths.map(async (path) => (await ask(path)).body));
    expect(bodies).toEqual(['any en', 'any de', 'home en', 'home de', 'any de', 'outside']);
  });

  test("in a plugin with a prefix, files have a root, and problems the path's language", async () => {
    const describe = (_, { language }) => ({ title: language });
    async function addSite(scope) {
      await scope.register(forFastify.languagePaths, options);
      await scope.register(forFastify.problems, { describe });
      await scope.register(forFastify.serveFiles, { root: `${__dirname}/../../examples/public` });
    }
    const app = fastify().register(forFastify.problems).register(addSite, { prefix: '/app' });
    const ask = await serve(app);
    expect((await ask('/app')).location).toBe('/app/en/');
    expect((await ask('/app/de')).location).toBe('/app/de/');
    expect((await ask('/app/de/')).body).toContain('Der rote Planet');
    expect(JSON.parse((await ask('/app/de/none')).body).title).toBe('de');
  });

  test('a router that ignores trailing slashes', async () => {
    const routerOptions = { ignoreTrailingSlash: true };
    const { app } = await siteOf(fastify(major === 4 ? routerOptions : { routerOptions }));
    const ask = await serve(app.get('/', says('home')).get('/a', says('a')));
    expect([(await ask('/de')).body, (await ask('/de/a/')).body]).toEqual(['home de', 'a de']);
  });

  test('the OpenAPI document has each route once', async () => {
    const app = fastify();
    await app.register(swagger, { openapi: {} });
    await siteOf(app);
    await app.get('/about', says('about')).ready();
    expect(Object.keys(app.swagger().paths)).toEqual(['/about']);
  });

  test('a second registration inside the first fails at start-up', async () => {
    const { app } = await siteOf();
    await expect(app.register(forFastify.languagePaths, options).ready()).rejects.toThrow(
      /Keep one/,
    );
  });
});

test.each(['languagePaths', 'serveFiles', 'negotiation', 'problems'])(
  'Fastify: calling %s, as in Express, says how to register it',
  (name) => {
    for (const given of [options, undefined]) {
      expect(() => forFastify[name](given)).toThrow(`app.register(${name}, options)`);
    }
  },
);

describe('Hono', () => {
  test.each(['/app', '/app/'])('the route %s is the root under a base path', async (route) => {
    const site = forHono.languagePaths({ ...options, base: '/app' });
    const app = new Hono({ getPath: site.getPath }).use(site).get(route, (c) => c.text('home'));
    expect(await (await app.request('/app/de/')).text()).toBe('home');
  });

  test.each([
    ['without getPath', () => ({})],
    ['with strict: false', ({ getPath }) => ({ getPath, strict: false })],
  ])('%s, it says what is missing', async (_, optionsFor) => {
    const site = forHono.languagePaths(options);
    const app = new Hono(optionsFor(site)).use(site).onError((error, c) => c.text(error.message));
    expect(await (await app.request('/a')).text()).toContain('new Hono({ getPath: site.getPath })');
  });
});

describe('Fetch', () => {
  const site = forFetch.languagePaths(options);

  test('the request without its prefix keeps its body', async () => {
    const given = new Request('https://site.example/de/a?b', { method: 'POST', body: 'text' });
    const response = await site.handle(given, async ({ request }) =>
      Response.json([request.url, await request.text()]),
    );
    expect(await response.json()).toEqual(['https://site.example/a?b', 'text']);
  });

  test('a response whose headers are immutable is labelled too', async () => {
    const response = await site.handle(new Request('https://site.example/de/'), () =>
      fetch('data:text/html,Hallo'),
    );
    expect([response.headers.get('content-language'), await response.text()]).toEqual([
      'de',
      'Hallo',
    ]);
  });

  onEveryServer((start) => {
    test('a fetched response is labelled, and labels outlast a reading of the body', async () => {
      const bare = forFetch.languagePaths({ ...options, prefix: 'except-default' });
      const page = () => new Response('<p>', { headers: { 'content-type': 'text/html' } });
      const upstream = await start(page);
      const handle = (request) =>
        bare.handle(request, ({ path }) => (path === '/fetched' ? fetch(upstream) : page()));
      const behindEtag = new Hono().use(etag()).all('*', (c) => handle(c.req.raw));
      const headers = { 'content-language': 'en', vary: 'Accept-Language, Cookie, Sec-Fetch-Site' };
      for (const url of [await start(handle), await start(behindEtag.fetch)]) {
        for (const path of ['/fetched', '/made']) {
          expect(await askAt(url + path)).toMatchObject({ status: 200, headers, body: '<p>' });
        }
      }
    });
  });

  test('a route can ask without handle', () => {
    const choice = site.negotiate(new Request('https://site.example/de/a'));
    expect(choice).toMatchObject({ language: 'de', vary: [] });
  });
});
