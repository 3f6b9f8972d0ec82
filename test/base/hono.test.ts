import { gzipSync } from 'node:zlib';
import { Hono } from 'hono';
import { setCookie } from 'hono/cookie';
import { cors } from 'hono/cors';
import { etag } from 'hono/etag';
import { HTTPException } from 'hono/http-exception';
import { streamSSE } from 'hono/streaming';
import iconv from 'iconv-lite';
import { negotiation } from '@conneg/hono';

const appWith = (options) => new Hono().use(negotiation(options));
const get = (app, headers = {}, path = '/') => app.request(path, { headers });
const headOf = ({ status, headers }) => ({ status, ...Object.fromEntries(headers) });
const PNG = { accept: 'image/png' };

test('automatic is refused at set-up', () => {
  expect(() => negotiation({ automatic: true })).toThrow(/Call sendNegotiated/);
});

test('a sub-application inherits, and negotiate(mount) names an outer choice', async () => {
  const site = negotiation({ languages: ['en', 'de'] });
  const inner = appWith({ languages: ['fr', 'de'], types: ['json'] }).get('/', (c) =>
    c.json([c.var.negotiate(site).language, c.var.negotiate().language]),
  );
  const app = new Hono().use(site).route('/api', inner);
  const response = await get(app, { 'accept-language': 'fr, en;q=0.5' }, '/api');
  expect(await response.json()).toEqual(['en', 'fr']);
  expect(response.headers.get('vary')).toBe('Accept-Language, Accept');
});

test("a route's mount may bring the codec", async () => {
  const latin = negotiation({ charsets: ['latin1'], codec: iconv });
  const app = appWith().get('/', latin, (c) => c.var.respondWith({ txt: () => 'é' }));
  expect([...new Uint8Array(await (await get(app)).arrayBuffer())]).toEqual([0xe9]);
});

test("an override function gets Hono's request", async () => {
  const app = appWith({ types: ['json', 'csv'], override: { type: (req) => req.query('as') } });
  app.get('/', (c) => c.text(c.var.negotiate().type));
  expect(await (await get(app, {}, '/?as=csv')).text()).toBe('csv');
});

describe('Vary survives', () => {
  test.each([
    ['immutable headers', () => Response.redirect('http://localhost/'), 'Accept'],
    ["a Response's own", () => new Response('', { headers: { Vary: 'Cookie' } }), 'Cookie, Accept'],
    ['a missing route', (c) => c.notFound(), 'Accept'],
    ['an HTTPException', () => Promise.reject(new HTTPException(403)), 'Accept'],
  ])('%s', async (_, handler, vary) => {
    const app = appWith({ types: ['json'] }).get('/', handler);
    expect((await get(app)).headers.get('vary')).toBe(vary);
  });

  test("an onError that answers the mount's own refusal with a bare Response", async () => {
    const app = appWith({ types: ['json'], onRefusal: 'error' }).get('/', (c) => c.json(1));
    app.onError(({ status }) => new Response(null, { status }));
    expect(headOf(await get(app, PNG))).toEqual({ status: 406, vary: 'Accept' });
  });
});

describe('a refusal', () => {
  test.each([
    [{}, 406],
    [{ onRefusal: 'error' }, 406],
    [{ onRefusal: async (refusal, c) => c.text('Sorry') }, 406],
    [{ onRefusal: (refusal, c) => c.redirect('/formats') }, 302],
  ])('with %j is sent if the route returns c.res', async (options, status) => {
    const app = appWith(options).get('/', (c) => {
      c.header('Cache-Control', 'max-age=60');
      return c.var.negotiate(['json']) ? c.json(1) : c.res;
    });
    const head = headOf(await get(app, PNG));
    expect(head).toMatchObject({ status, vary: 'Accept' });
    expect(head).not.toHaveProperty('cache-control');
  });

  test('never hides an error', async () => {
    const app = appWith({ serializers: { csv: String } })
      .get('/gone', (c) => (c.status(410), c.var.sendNegotiated({ error: 'gone' })))
      .get('/broken', () => JSON.parse('{'))
      .notFound((c) => (c.status(404), c.var.respondWith({ html: () => 'Lost' })))
      .onError((error, c) => (c.status(500), c.var.sendNegotiated({ error: error.name })));
    const answerAt = async (path) => {
      const response = await get(app, PNG, path);
      return `${response.status} ${await response.text()}`;
    };
    expect(await answerAt('/gone')).toBe('410 {"error":"gone"}');
    expect(await answerAt('/broken')).toBe('500 {"error":"SyntaxError"}');
    expect(await answerAt('/other')).toBe('404 Lost');
  });
});

describe('respondWith', () => {
  test.each([
    ['a string', () => 'x'],
    ['c.text()', (c) => c.text('x')],
    ['c.body()', (c) => c.body('x')],
  ])('sends %s with the status, headers and cookies of the context', async (_, body) => {
    for (const neighbour of [etag(), cors()]) {
      const app = new Hono().use(neighbour, negotiation()).get('/', (c) => {
        setCookie(c, 'a', '1');
        const md = () => (c.status(201), c.header('X-Late', '1'), setCookie(c, 'b', '2'), body(c));
        return c.var.respondWith({ md });
      });
      const response = await get(app);
      expect(headOf(response)).toMatchObject({
        status: 201,
        'x-late': '1',
        'content-type': 'text/markdown; charset=utf-8',
        vary: 'Accept',
      });
      expect(response.headers.getSetCookie()).toEqual(['a=1; Path=/', 'b=2; Path=/']);
      expect(await response.text()).toBe('x');
    }
  });

  test('lets a handler refine its label, or negotiate in turn', async () => {
    const app = appWith().get('/', (c) =>
      c.var.respondWith({
        csv: () => (c.header('Content-Type', 'text/csv; header=present'), 'name'),
        json: () => c.var.sendNegotiated([1]),
      }),
    );
    expect((await get(app)).headers.get('content-type')).toBe('text/csv; header=present');
    expect(await (await get(app, { accept: 'application/json' })).json()).toEqual([1]);
  });

  test("streams Hono's events", async () => {
    const events = (c) => streamSSE(c, (stream) => stream.writeSSE({ data: 'one' }));
    const app = appWith().get('/', (c) =>
      c.var.respondWith({ 'text/event-stream': () => events(c) }),
    );
    expect(await (await get(app)).text()).toBe('data: one\n\n');
  });

  describe('leaves no label on', () => {
    const variants = [{ type: 'html', language: 'de', encoding: 'gzip', href: '/de.html.gz' }];
    const page = (c) => c.var.respondWith({ html: () => gzipSync('Hallo') });
    const labelsOf = async (app) => {
      const response = await get(app, { 'accept-encoding': 'gzip' });
      const names = [...response.headers.keys()].filter((name) => /^content-(l|e)/.test(name));
      return [response.status, names, await response.text()];
    };
    const failAfter = (c, next) => next().then(() => Promise.reject(new Error('late')));

    test('a response that the route sends in its place', async () => {
      const app = appWith({ variants }).get('/', (c) => page(c).then(() => c.text('Other')));
      expect(await labelsOf(app)).toEqual([200, [], 'Other']);
    });

    test.each([
      ['c.text()', (error, c) => c.text('"Failed"', 500)],
      ['sendNegotiated()', (error, c) => (c.status(500), c.var.sendNegotiated('Failed'))],
    ])('the %s of onError, when middleware fails after the route', async (_, onError) => {
      const app = appWith({ variants }).get('/', failAfter, page).onError(onError);
      expect(await labelsOf(app)).toEqual([500, [], '"Failed"']);
    });
  });
});
