import { gzipSync } from 'node:zlib';
import iconv from 'iconv-lite';
import { negotiation, NegotiationError } from '@conneg/fetch';
import { registry } from '@conneg/mime';
import { listen } from '../../examples/src/listen';

const requestOf = (headers = {}, init = {}) =>
  new Request('http://localhost/page', { headers, ...init });
const headOf = ({ status, headers }) => ({ status, ...Object.fromEntries(headers) });
const HTML = 'text/html; charset=utf-8';
const plain = negotiation();

describe('set-up', () => {
  test.each([
    [null, /options must be an object/],
    [{ automatic: true }, /Call sendNegotiated/],
    [{ charsets: ['latin1'] }, /pass \{ codec \}/],
    [{ codec: {} }, /options.codec must have/],
    [{ types: ['xlsx'] }, /"xlsx" is not a known media type/],
  ])('%j throws', (options, message) => {
    expect(() => negotiation(options)).toThrow(message);
  });

  test('the shorthands mean what they do on Node, and a registry brings more', () => {
    const names =
      `atom avif bin css csv gif htm html ics jpeg jpg js json jsonld jxl markdown md pdf
      png rss svg text tsv ttl txt wasm webp xhtml xml yaml yml zip .JSON`.split(/\s+/);
    const full = negotiation({ registry });
    const typeIn = (conneg) => (name) => conneg.negotiate(requestOf(), [name]).contentType;
    expect(names.map(typeIn(plain))).toEqual(names.map(typeIn(full)));
    expect(typeIn(full)('xlsx')).toMatch(/spreadsheetml/);
  });

  test('a codec encodes text', async () => {
    const conneg = negotiation({ charsets: ['latin1'], codec: iconv });
    const response = await conneg.respondWith(requestOf(), { txt: () => 'é' });
    expect([...new Uint8Array(await response.arrayBuffer())]).toEqual([0xe9]);
  });
});

describe('negotiate and refuse', () => {
  test('give a result, and the response that respondWith would', async () => {
    const request = requestOf({ accept: 'text/plain' });
    const conneg = negotiation({ types: ['json'], onRefusal: 'error' });
    const refusal = conneg.negotiate(request);
    expect(refusal).toMatchObject({ ok: false, status: 406, vary: ['Accept'] });
    const own = conneg.refuse(request, refusal);
    const usual = await plain.respondWith(request, { json: () => 1 });
    expect([headOf(own), await own.text()]).toEqual([headOf(usual), await usual.text()]);
  });

  test.each([
    [{ vary: false }, null],
    [{ ignore: ['accept'] }, 'Accept-Language'],
    [{}, 'Accept-Language, Accept'],
  ])('with %j, Vary is %s', (options, vary) => {
    const { negotiate, refuse } = negotiation({ languages: ['en'], fallback: false, ...options });
    const request = requestOf({ 'accept-language': 'de' });
    expect(refuse(request, negotiate(request)).headers.get('vary')).toBe(vary);
  });

  test('a refusal that the application overrules still shows in Vary', async () => {
    const request = requestOf({ 'accept-language': 'de' });
    expect(plain.negotiate(request, { languages: ['en'], fallback: false }).ok).toBe(false);
    const response = await plain.sendNegotiated(request, 1);
    expect(headOf(response)).toMatchObject({ status: 200, vary: 'Accept-Language, Accept' });
  });

  test('an override function gets the Request', () => {
    const read = (request) => request.headers.get('x-format');
    const conneg = negotiation({ override: { type: { read, vary: ['X-Format'] } } });
    expect(conneg.negotiate(requestOf({ 'x-format': 'csv' }), ['json', 'csv'])).toMatchObject({
      type: 'csv',
      vary: ['Accept', 'X-Format'],
    });
  });
});

describe('status and headers', () => {
  const headers = { ETag: '"1"', 'Cache-Control': 'max-age=60', Vary: 'Origin' };

  test('go on the response, but those of the representation stay off a refusal', async () => {
    const send = async (accept) =>
      headOf(await plain.sendNegotiated(requestOf({ accept }), {}, { status: 201, headers }));
    const vary = 'Origin, Accept';
    expect(await send('*/*')).toEqual({
      status: 201,
      etag: '"1"',
      'cache-control': 'max-age=60',
      'content-type': 'application/json',
      vary,
    });
    expect(await send('text/html')).toEqual({ status: 406, 'content-type': HTML, vary });
  });

  test('an error is never refused', async () => {
    const request = requestOf({ accept: 'image/png' });
    const conneg = negotiation({ types: ['csv'] });
    const response = await conneg.sendNegotiated(request, { error: 1 }, { status: 404 });
    expect([response.status, await response.json()]).toEqual([404, { error: 1 }]);
  });

  test.each([204, 205, 304])('a %d has no body, and closes a stream', async (status) => {
    const cancel = jest.fn();
    const html = () => new ReadableStream({ pull: (each) => each.enqueue('x'), cancel });
    for (const handlers of [{ html }, { html: () => 'x' }]) {
      const response = await plain.respondWith(requestOf(), handlers, { status });
      expect([response.status, response.body]).toEqual([status, null]);
    }
    expect(cancel).toHaveBeenCalledTimes(1);
  });

  test('HEAD has the length, and no body', async () => {
    const request = requestOf({}, { method: 'HEAD' });
    const { body, headers } = await plain.respondWith(request, { txt: () => 'é' });
    expect([body, headers.get('content-length')]).toEqual([null, '2']);
  });
});

describe("a handler's own Response", () => {
  const conneg = negotiation({ languages: ['de', 'en'] });
  const respond = (html, options) => conneg.respondWith(requestOf(), { html }, options);

  test('from fetch keeps its cookies and Vary, and loses the encoding that fetch undid', async () => {
    const { server, url } = await listen((request, response) => {
      response.setHeader('Set-Cookie', ['a=1', 'b=2']);
      response.writeHead(200, { 'Content-Encoding': 'gzip', Vary: 'Cookie' }).end(gzipSync('Hi'));
    });
    try {
      const response = await respond(() => fetch(url), { headers: { 'Set-Cookie': 'c=3' } });
      expect(await response.text()).toBe('Hi');
      expect(response.headers.get('vary')).toBe('Accept-Language, Accept, Cookie');
      expect(response.headers.getSetCookie()).toEqual(['c=3', 'a=1', 'b=2']);
      expect(response.headers.has('content-encoding')).toBe(false);

      const onRefusal = () => fetch(url);
      const refused = requestOf({ accept: 'x/y' });
      const refusal = await plain.sendNegotiated(refused, 1, { onRefusal });
      expect([refusal.status, await refusal.text()]).toEqual([406, 'Hi']);
      expect(refusal.headers.has('content-encoding')).toBe(false);
    } finally {
      server.close().closeAllConnections();
    }
  });

  test('that redirects has Vary, and no language', async () => {
    const head = headOf(await respond(() => Response.redirect('http://localhost/de', 307)));
    expect(head).toMatchObject({ status: 307, vary: 'Accept-Language, Accept' });
    expect(head).not.toHaveProperty('content-language');
  });

  test('that upgrades to a WebSocket is the very same', async () => {
    // Node's Response refuses this status. npm run test:runtimes opens a real one.
    const upgrade = Object.defineProperty(new Response(), 'status', { value: 101 });
    expect(await respond(async () => upgrade)).toBe(upgrade);
  });
});

test('a value that fails is no unhandled rejection when the request is refused', async () => {
  const value = Promise.reject(new Error('unheard'));
  const listening = jest.spyOn(value, 'then');
  const conneg = negotiation({ types: ['json'] });
  expect((await conneg.sendNegotiated(requestOf({ accept: 'x/y' }), value)).status).toBe(406);
  expect(listening).toHaveBeenCalledWith(undefined, expect.any(Function));
});

test.each(['respond', 'error'])(
  "a stream is closed when the mount refuses, by '%s'",
  async (onRefusal) => {
    const cancel = jest.fn();
    const conneg = negotiation({ types: ['json'], onRefusal });
    const sent = conneg.sendNegotiated(
      requestOf({ accept: 'x/y' }),
      new ReadableStream({ cancel }),
    );
    expect((await sent.catch((error) => error)).status).toBe(406);
    expect(cancel).toHaveBeenCalledTimes(1);
  },
);

describe('the promise rejects', () => {
  const request = requestOf({ accept: 'text/html' });
  const broken = new Error('broken');

  test('with the error of a handler', () =>
    expect(plain.respondWith(request, { html: () => Promise.reject(broken) })).rejects.toBe(
      broken,
    ));

  // As SvelteKit's error() and redirect() are thrown, and a Response in React Router.
  test.each([
    [{ status: 303, location: '/' }],
    [new Response(null, { status: 404 })],
    ['text'],
    [null],
  ])('with the very value that was thrown: %p', async (thrown) => {
    const now = () => {
      throw thrown;
    };
    for (const fail of [now, async () => now()]) {
      await expect(plain.respondWith(request, { html: fail })).rejects.toBe(thrown);
      for (const options of [{ serializers: { html: fail } }, { onRefusal: fail }]) {
        await expect(plain.sendNegotiated(request, 1, options)).rejects.toBe(thrown);
      }
    }
    await expect(plain.sendNegotiated(requestOf(), Promise.reject(thrown))).rejects.toBe(thrown);
  });

  test("with a NegotiationError under onRefusal: 'error'", () =>
    expect(plain.sendNegotiated(request, 1, { onRefusal: 'error' })).rejects.toBeInstanceOf(
      NegotiationError,
    ));

  test.each([
    [/gave nothing/, () => plain.respondWith(request, { html() {} })],
    [/gave no Response/, () => plain.sendNegotiated(request, 1, { onRefusal: () => 'Sorry' })],
    [/must be a Request/, () => plain.respondWith({ html: () => '' })],
    [/status must be/, () => plain.sendNegotiated(request, 1, { status: '201' })],
    [/"statu" is unknown/, () => plain.sendNegotiated(request, 1, { statu: 201 })],
  ])('with %s', (message, call) => expect(call()).rejects.toThrow(message));
});

describe("a handler's signal", () => {
  function endless(request) {
    const cancel = jest.fn();
    let signal;
    const txt = (choice, context) => {
      signal = context.signal;
      return new ReadableStream({ start: (each) => each.enqueue('x'), cancel });
    };
    return plain.respondWith(request, { txt }).then(({ body }) => ({ body, signal, cancel }));
  }

  test('aborts when the body is cancelled', async () => {
    const { body, signal, cancel } = await endless(requestOf());
    expect(signal.aborted).toBe(false);
    await body.cancel();
    expect([signal.aborted, cancel.mock.calls.length]).toEqual([true, 1]);
  });

  test("follows the request's, and the body does not look whole", async () => {
    const client = new AbortController();
    const { body, signal, cancel } = await endless(requestOf({}, { signal: client.signal }));
    const text = new Response(body).text();
    client.abort();
    await expect(text).rejects.toThrow(/abort/);
    expect([signal.aborted, cancel.mock.calls.length]).toEqual([true, 1]);
  });

  test('lets a handler give up without an error', async () => {
    const request = requestOf({}, { signal: AbortSignal.abort() });
    const txt = (choice, { signal }) =>
      signal.aborted ? Promise.reject(Object.assign(new Error(), { name: 'AbortError' })) : 'x';
    expect((await plain.respondWith(request, { txt })).status).toBe(499);
  });

  test.each([['x'], [new Blob(['x'])]])('stays quiet once %j is whole', async (body) => {
    const client = new AbortController();
    let signal;
    const txt = (choice, context) => ((signal = context.signal), body);
    const request = requestOf({}, { signal: client.signal });
    expect(await (await plain.respondWith(request, { txt })).text()).toBe('x');
    client.abort();
    expect(signal.aborted).toBe(false);
  });
});
