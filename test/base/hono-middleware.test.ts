// What a twin cannot show, since the application without conneg has nothing to vary on.
import { Hono } from 'hono';
import { cache } from 'hono/cache';
import { setCookie } from 'hono/cookie';
import { cors } from 'hono/cors';
import { etag } from 'hono/etag';
import { html } from 'hono/html';
import negotiation, { problems } from '@conneg/hono';
import { unlessIn } from '../support/adapters';
import { ask, onEveryServer } from '../support/edge-servers';

const unless = unlessIn('Hono');

const GERMAN_JSON = { accept: 'application/json', 'accept-language': 'de' };
const ENGLISH_HTML = { accept: 'text/html', 'accept-language': 'en' };
const OFFERS = { types: ['json', 'html'], languages: ['en', 'de'] };
const nameOf = ({ type, language }) => `${type} ${language}`;
const pause = (milliseconds = 0) => new Promise((resolve) => setTimeout(resolve, milliseconds));

/** Node has no Cache API. */
function useCacheApi() {
  const stored = new Map();
  const put = async (key, response) => {
    stored.set(key, [await response.text(), { headers: [...response.headers] }]);
  };
  const match = async (key) => stored.has(key) && new Response(...stored.get(key));
  beforeEach(() => {
    stored.clear();
    globalThis.caches = { open: async () => ({ put, match }) };
  });
  afterEach(() => void delete globalThis.caches);
  return stored;
}

onEveryServer((serve) => {
  describe('hono/cache inside the mount', () => {
    const stored = useCacheApi();
    const vary = ['Accept', 'Accept-Language'];

    describe.each([
      ['c.text()', OFFERS, (c) => c.text(nameOf(c.var.negotiate()))],
      ['a bare Response', OFFERS, (c) => new Response(nameOf(c.var.negotiate()))],
      ['a call', {}, (c) => new Response(nameOf(c.var.negotiate(OFFERS)))],
      [
        'a Vary that is replaced',
        OFFERS,
        (c) => c.text(nameOf(c.var.negotiate()), 200, { Vary: 'Accept' }),
      ],
      ['respondWith()', OFFERS, (c) => c.var.respondWith({ json: nameOf, html: nameOf })],
    ])('with %s', (_, options, route) => {
      unless({ lowestHono: 'its cache ignores Vary' }).each([
        ['stores nothing by the URL alone', undefined, 0],
        ['stores each variant when it is told the headers', vary, 2],
      ])('%s', async (_, vary, count) => {
        const inner = cache({ cacheName: 'pages', wait: true, vary });
        const url = await serve(new Hono().use(negotiation(options), inner).get('/', route).fetch);
        const bodies = [];
        for (const client of [GERMAN_JSON, ENGLISH_HTML, GERMAN_JSON]) {
          bodies.push((await ask(url, client)).body);
        }
        expect([bodies, stored.size]).toEqual([['json de', 'html en', 'json de'], count]);
      });
    });

    test('does not store an empty page while onRefusal is at work', async () => {
      const onRefusal = (refusal, c) => pause(5).then(() => c.text('Sorry'));
      const app = new Hono()
        .use(negotiation({ onRefusal }), cache({ cacheName: 'pages', wait: true, vary }))
        .get('/', (c) => (c.var.negotiate(['json']) ? c.json(1) : c.res));
      const answer = await ask(await serve(app.fetch), ENGLISH_HTML);
      expect([answer.status, answer.body, stored.size]).toEqual([406, 'Sorry', 0]);
    });
  });

  unless({ lowestHono: 'it loses a cookie that is set after the response is made' })(
    "a handler's Response keeps its headers over those that cors() has left on the context",
    async () => {
      const json = () => Response.json(1, { headers: { ETag: '"new"', 'Set-Cookie': 'b=2' } });
      const app = new Hono().use(cors(), negotiation()).get('/', async (c) => {
        c.header('ETag', '"old"');
        setCookie(c, 'a', '1');
        const response = await c.var.respondWith({ json });
        setCookie(c, 'c', '3');
        return response;
      });
      expect((await ask(await serve(app.fetch))).headers).toMatchObject({
        etag: '"new"',
        'set-cookie': ['a=1; Path=/', 'b=2', 'c=3; Path=/'],
      });
    },
  );

  test('a response that was discarded leaves nothing on the next of respondWith', async () => {
    const headers = { ETag: '"gone"', 'Set-Cookie': 'gone=1' };
    const app = new Hono().use(negotiation()).get('/', async (c) => {
      await c.var.respondWith({ json: () => Response.json(0, { status: 404, headers }) });
      return c.var.respondWith({ html: () => 'Found' });
    });
    const answer = await ask(await serve(app.fetch));
    expect([answer.status, answer.headers.etag, answer.headers['set-cookie']]).toEqual([
      200,
      undefined,
      undefined,
    ]);
  });

  test("onError's answer has Vary where no route matches", async () => {
    const app = new Hono()
      .use(negotiation({ types: ['json'], onRefusal: 'error' }))
      .onError((error, c) => c.text('No', error.status));
    const { status, headers } = await ask(await serve(app.fetch), ENGLISH_HTML);
    expect([status, headers.vary]).toEqual([406, 'Accept']);
  });

  test('serializers and the handlers of problems may give a template, and data may not', async () => {
    const page = (value) => html`<p>${value.title}</p>`;
    const app = new Hono()
      .use(problems({ handlers: { html: page } }), negotiation({ serializers: { html: page } }))
      .get('/value', (c) => c.var.sendNegotiated({ title: '<b>' }))
      .get('/data', (c) => c.var.respondWith({ json: () => ({ isEscaped: true }) }));
    const url = await serve(app.fetch);
    expect((await ask(`${url}/value`, ENGLISH_HTML)).body).toBe('<p>&lt;b&gt;</p>');
    expect((await ask(`${url}/lost`, ENGLISH_HTML)).body).toBe('<p>Not Found</p>');
    expect((await ask(`${url}/data`)).body).toBe('{"isEscaped":true}');
  });

  test('middleware catches a Response that a handler throws', async () => {
    const catching = (c, next) => next().catch((thrown) => thrown);
    const json = () => Promise.reject(new Response('Gone', { status: 410 }));
    const app = new Hono()
      .use(catching, negotiation())
      .get('/', (c) => c.var.respondWith({ json }));
    expect(await ask(await serve(app.fetch))).toMatchObject({ status: 410, body: 'Gone' });
  });

  unless({ lowestHono: 'its etag() tags an empty body too' }).each([
    ['long', 'text/plain', (each) => each.enqueue(new Uint8Array(2 ** 16))],
    ['slow', 'text/plain', () => undefined],
    ['live', 'text/event-stream', () => undefined],
  ])('HEAD closes a %s stream, and gives it no ETag', async (_, type, pull) => {
    const cancel = jest.fn();
    const stream = () => new ReadableStream({ start: (each) => each.enqueue('x'), pull, cancel });
    const app = new Hono()
      .use(etag(), negotiation())
      .get('/', (c) => c.var.respondWith({ [type]: stream }));
    const { status, headers } = await ask(await serve(app.fetch), { method: 'HEAD' });
    expect([status, headers.etag, cancel.mock.calls.length]).toEqual([200, undefined, 1]);
  });
});
