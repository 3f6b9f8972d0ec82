// What only one framework, or its usual middleware, can do to a page.
import { once } from 'node:events';
import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { PassThrough, Stream } from 'node:stream';
import { Hono } from 'hono';
import { etag } from 'hono/etag';
import { markdownPages as fetchPages } from '@conneg/fetch';
import { markdownPages as honoPages } from '@conneg/hono';
import { onAdapters } from '../support/adapters';
import { open } from '../support/client';
import { AGENT, BROWSER, HTML, MARKDOWN } from './servers';

const TYPE = { 'content-type': 'text/html; charset=utf-8' };

const root = mkdtempSync(join(tmpdir(), 'conneg-markdown-'));
writeFileSync(join(root, 'index.html'), HTML);
afterAll(() => rmSync(root, { recursive: true }));

const serving =
  (serve) =>
  (handler, more = (app) => app) =>
    serve((app) => more(app.mount('markdownPages')).route('/', ({ native }) => handler(...native)));

onAdapters(/Express/, (serve) => {
  const start = serving(serve);

  test("Node's own ways to write, with their callbacks", async () => {
    const ended = jest.fn();
    const { get } = await start(async (req, res) => {
      res.writeHead(200, 'Fine', { ...TYPE, etag: '"v1"' }).flushHeaders();
      const reused = Buffer.from('<p>a');
      await new Promise((resolve) => res.write(reused, resolve));
      res.write(reused.fill('b'));
      res.end('63', 'hex', ended);
    });
    expect(await get('/', AGENT)).toMatchObject({
      text: 'abbbbc\n',
      headers: { etag: '"v1.markdown"' },
    });
    expect(ended).toHaveBeenCalledTimes(1);
    expect((await get('/', BROWSER)).headers.vary).toBe('Accept');
  });

  test('a second answer fails as it would have, and leaves the first as it was', async () => {
    const { get, errors } = await start((req, res) => {
      res.send(HTML);
      try {
        res.status(500).json({});
      } catch (error) {
        errors.push(error.code);
      }
    });
    expect(await get('/', AGENT)).toMatchObject({ status: 200, text: MARKDOWN });
    expect(errors).toEqual(['ERR_HTTP_HEADERS_SENT']);
  });

  test('a route that answers and then calls next() is answered once', async () => {
    const { get } = await start((req, res) => (res.send(HTML), req.next()));
    expect((await get('/', AGENT)).text).toBe(MARKDOWN);
  });

  test('sendFile, with its conditions and its range', async () => {
    const { get } = await start((req, res) => res.sendFile('index.html', { root }));
    const { text, headers } = await get('/', { ...AGENT, range: 'bytes=0-3' });
    expect(text).toBe(MARKDOWN);
    expect((await get('/', { ...AGENT, 'if-none-match': headers.etag })).status).toBe(304);
    const known = { 'if-modified-since': headers['last-modified'] };
    expect(await get('/', known)).toMatchObject({ status: 304, headers: { vary: 'Accept' } });
  });

  test("JSON's 304 gets no Vary", async () => {
    const { get } = await start((req, res) => res.set('ETag', '"v1"').json({}));
    const { status, headers } = await get('/', { ...BROWSER, 'if-none-match': '"v1"' });
    expect([status, headers.vary]).toEqual([304, undefined]);
  });

  test("a logger sees the client's own headers", async () => {
    let logged;
    const { get } = await start((req, res) => {
      logged = once(res, 'finish').then(() => req.headers);
      res.send(HTML);
    });
    const sent = { accept: 'text/markdown', range: 'bytes=0-3' };
    await get('/', sent);
    expect(await logged).toMatchObject(sent);
  });
});

onAdapters(/Fastify/, (serve, name) => {
  const start = serving(serve);

  test('an async handler that sends and returns nothing is answered once', async () => {
    const { get, errors } = await start(
      async (request, reply) => void reply.headers(TYPE).send(HTML),
    );
    expect([(await get('/', AGENT)).text, errors]).toEqual([MARKDOWN, []]);
  });

  test('a hook that refuses still keeps the handler from running', async () => {
    const handler = jest.fn();
    const refuse = async (request, reply) => void reply.code(401).send('No.');
    const { get } = await start(handler, (app) =>
      app.native({ Fastify: (own) => own.addHook('preHandler', refuse) }),
    );
    expect((await get('/', AGENT)).status).toBe(401);
    expect(handler).not.toHaveBeenCalled();
  });

  if (name === 'Fastify 5') {
    test('a Response', async () => {
      const { get } = await start(
        () => new Response(HTML, { headers: { ...TYPE, vary: 'Cookie' } }),
      );
      expect((await get('/', AGENT)).text).toBe(MARKDOWN);
      expect(await get('/', BROWSER)).toMatchObject({
        text: HTML,
        headers: { vary: 'Cookie, Accept' },
      });
    });
  }
});

onAdapters(/Koa 3/, (serve) => {
  test.each([
    ['a Blob', () => new Blob([HTML])],
    ['a web stream', () => new Blob([HTML]).stream()],
    ['a Response', () => new Response(HTML)],
  ])('%s', async (_, make) => {
    const { get } = await serving(serve)(
      (ctx) => void Object.assign(ctx, { body: make(), type: 'html' }),
    );
    expect((await get('/', AGENT)).text).toBe(MARKDOWN);
  });
});

onAdapters(/Koa 2|Fastify/, (serve, name) => {
  const sending = (body) => (own, reply) =>
    name === 'Koa 2' ? Object.assign(own, { body, type: 'html' }) : reply.headers(TYPE).send(body);

  test('a stream of the old kind', async () => {
    const body = new Stream();
    const { get } = await serving(serve)((...own) => {
      setImmediate(() => (body.emit('data', Buffer.from(HTML)), body.emit('end')));
      return sending(body)(...own);
    });
    expect((await get('/', AGENT)).text).toBe(MARKDOWN);
  });

  test('a stream is closed when the client leaves a page that was too large', async () => {
    const body = new PassThrough();
    body.write('x'.repeat(2 ** 21 + 1));
    const { url } = await serving(serve)(sending(body));
    const closed = new Promise((resolve) => body.once('close', resolve));
    (await open(url, AGENT)).destroy();
    await closed;
    expect(body.destroyed).toBe(true);
  });
});

test.each([
  ['before', () => [etag(), honoPages()]],
  ['after', () => [honoPages(), etag()]],
])("Hono's etag() %s the mount", async (_, mounts) => {
  const app = new Hono().use(...mounts()).get('/', (c) => c.html(HTML));
  const get = (client, known = '"none"') =>
    app.request('/', { headers: { ...client, 'if-none-match': known } });
  const [ofMarkdown, ofHtml] = [
    (await get(AGENT)).headers.get('etag'),
    (await get(BROWSER)).headers.get('etag'),
  ];
  const answers = [
    await get(AGENT, ofMarkdown),
    await get(AGENT, ofHtml),
    await get(BROWSER, ofHtml),
    await get(BROWSER, ofMarkdown),
  ];
  expect(answers.map(({ status }) => status)).toEqual([304, 200, 304, 200]);
  expect(answers.map(({ headers }) => headers.get('vary'))).toEqual(Array(4).fill('Accept'));
});

test('where headers are immutable, as in workerd, the handler gets a copy of the request', async () => {
  const request = new Request('https://example.com/', {
    headers: { ...AGENT, range: 'bytes=0-3' },
  });
  request.headers.delete = () => {
    throw new TypeError('immutable');
  };
  const respond = ({ headers }) =>
    new Response(headers.has('range') ? '' : HTML, { headers: TYPE });
  expect(await (await fetchPages().handle(request, respond)).text()).toBe(MARKDOWN);
});
