// What holding a page, or hiding a condition, must not do to an application.
import { once } from 'node:events';
import { request } from 'node:http';
import { brotliCompressSync, constants, gzipSync } from 'node:zlib';
import { onAdapters, slowOnSend } from '../support/adapters';
import { AGENT, BROWSER, HTML, inEach, inEveryFramework, MARKDOWN, page } from './servers';

const TYPE = { 'content-type': 'text/html; charset=utf-8' };

const serving =
  (serve) =>
  (handler, more = (app) => app) =>
    serve((app) => more(app.mount('markdownPages')).route('/', ({ native }) => handler(...native)));

onAdapters(/Fastify/, (serve, name) => {
  const start = serving(serve);
  const hooked = (hook) => (app) =>
    app.native({ Fastify: (own) => own.addHook('preHandler', hook) });
  const logIn = (reply) => reply.headers(TYPE).send(HTML);

  test.each([
    ['returns nothing', hooked(async (request, reply) => void logIn(reply))],
    ['goes on', hooked((request, reply, done) => (logIn(reply), done()))],
    [
      'returns the reply, before a slow hook',
      (app) => hooked(async (request, reply) => logIn(reply))(app).native(slowOnSend()),
    ],
  ])('a hook that sends a page and %s keeps the handler from running', async (_, more) => {
    const handler = jest.fn();
    const { get, errors } = await start(handler, more);
    expect([(await get('/', AGENT)).text, errors]).toEqual([MARKDOWN, []]);
    expect(handler).not.toHaveBeenCalled();
  });

  test('a handler that fails after it has sent a page leaves that page as it was', async () => {
    const { get } = await start(async (request, reply) => {
      logIn(reply.header('cache-control', 'private'));
      throw Object.assign(new Error('Late.'), { headers: { 'cache-control': 'public' } });
    });
    expect(await get('/', AGENT)).toMatchObject({
      status: 200,
      text: MARKDOWN,
      headers: { 'cache-control': 'private' },
    });
  });

  test('a header that Node refuses is an error, and does not end the process', async () => {
    const { get } = await start((request, reply) => void logIn(reply.header('link', '<火星>')));
    const outcome = await get('/', AGENT).catch(({ code }) => ({ status: code }));
    expect([500, 'ECONNRESET']).toContain(outcome.status);
  });

  if (name !== 'Fastify 5') return;

  test.each([
    ['text/html', BROWSER],
    ['text/plain', AGENT],
  ])('a Response of %s that is not converted has the headers of its twin', async (type, client) => {
    // As `fetch` gives it: decoded, with the labels of the encoded bytes.
    const headers = { 'content-type': type, 'content-encoding': 'gzip', 'content-length': '9' };
    const handler = () => new Response(HTML, { headers: { ...headers, 'keep-alive': 'max=1' } });
    const twin = await serve((app) => app.route('/', handler));
    const [got, wanted] = [
      await (await start(handler)).get('/', client),
      await twin.get('/', client),
    ];
    expect({ ...got.headers, date: 0, vary: 0 }).toEqual({ ...wanted.headers, date: 0, vary: 0 });
    expect(got.text).toBe(wanted.text);
  });

  test("a Response that is a page's 304 gets Vary, beside the reply's own", async () => {
    const { get } = await start((request, reply) => {
      reply.header('vary', 'Origin');
      return new Response(null, { status: 304 });
    });
    expect((await get('/', BROWSER)).headers.vary).toBe('Origin, Accept');
  });
});

onAdapters(/Express/, (serve) => {
  const start = serving(serve);

  test('a 304 for what is no page has the cookie that a session sets with the head', async () => {
    const { get } = await start((req, res) => {
      const { writeHead } = res;
      res.writeHead = (...parts) => writeHead.apply(res.append('Set-Cookie', 'a=1'), parts);
      res.set('ETag', '"v1"').type(req.query.type).send('1');
    });
    for (const [type, tag] of [
      ['json', '"v1"'],
      ['html', '"v1.markdown"'],
    ]) {
      const { status, headers } = await get(`/?type=${type}`, { ...AGENT, 'if-none-match': tag });
      expect([type, status, headers['set-cookie']]).toEqual([type, 304, ['a=1']]);
    }
  });

  test('a writer is told to stop once its client has left', async () => {
    let begin;
    const begun = new Promise((resolve) => (begin = resolve));
    const { url } = await start((req, res) => begin(res.type('html')));
    const sent = request(url, { headers: AGENT }).on('error', () => undefined);
    sent.end();
    const res = await begun;
    res.write('<p>');
    sent.destroy();
    await once(res, 'close');
    const piece = Buffer.alloc(2 ** 20);
    expect(Array.from({ length: 4 }, () => res.write(piece))).toContain(false);
  });

  test('the wait for a page starts with its head', async () => {
    const { setTimeout: wait } = globalThis;
    const hurried = (run, time, ...rest) => wait(run, time === 10_000 ? 20 : time, ...rest);
    jest.spyOn(globalThis, 'setTimeout').mockImplementation(hurried);
    const logged = new Promise((resolve) =>
      jest.spyOn(console, 'error').mockImplementation(resolve),
    );
    const { get } = await start(async (req, res) => {
      res.type('html').flushHeaders();
      await Promise.race([logged, new Promise((resolve) => wait(resolve, 3000).unref())]);
      res.end(HTML);
    });
    expect((await get('/', AGENT)).text).toBe(HTML);
  });
});

inEach(/Koa|Fastify|Hono/)((serve) => {
  test("the error for a stream that fails has none of the page's labels", async () => {
    async function* failing() {
      yield gzipSync(HTML).subarray(0, 20);
      await new Promise(setImmediate);
      throw new Error('Lost the disk.');
    }
    const labels = { 'content-encoding': 'gzip', etag: '"v1"', 'cache-control': 'max-age=600' };
    const { get } = await serve(() => page(labels, failing()));
    const { status, headers } = await get({ ...AGENT, 'accept-encoding': 'gzip' });
    expect([status, Object.keys(labels).filter((name) => name in headers)]).toEqual([500, []]);
  });
});

inEveryFramework((serve) => {
  test('Brotli whose first bytes spell a tag is decoded', async () => {
    // A flushed block states its length there.
    const html = `<p>${'Mars '.repeat(10_000)}`.slice(0, 0x61 * 512 + 0x3c * 2 + 1);
    const flushed = brotliCompressSync(html, {
      params: { [constants.BROTLI_PARAM_QUALITY]: 4 },
      finishFlush: constants.BROTLI_OPERATION_FLUSH,
    });
    const bytes = Buffer.concat([flushed, Buffer.of(3)]);
    expect(bytes.toString('latin1', 0, 3)).toBe('\v<a');
    const { get } = await serve(page({ 'content-encoding': 'br' }, bytes));
    const { text } = await get({ ...AGENT, 'accept-encoding': 'br' });
    expect(text === `${html.slice(3).trim()}\n`).toBe(true);
  });
});
