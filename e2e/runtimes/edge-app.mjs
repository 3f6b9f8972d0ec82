// The same routes through both edge adapters, under /fetch/ and /hono/, for any runtime to serve.
/* global Deno, HTMLRewriter, WebSocketPair */
import fetchNegotiation, { markdownPages as fetchMarkdownPages, multipart } from '@conneg/fetch';
import { csv } from '@conneg/formats/csv';
import { msgpack } from '@conneg/formats/msgpack';
import { ndjson } from '@conneg/formats/ndjson';
import { xml } from '@conneg/formats/xml';
import { yaml } from '@conneg/formats/yaml';
import honoNegotiation, { markdownPages, problems, readBody } from '@conneg/hono';
import { Hono } from 'hono';
import { basicAuth } from 'hono/basic-auth';
import { etag } from 'hono/etag';
import { html } from 'hono/html';

const options = { languages: ['en', 'de'], serializers: { csv: (rows) => rows.join('\n') } };
const formats = [csv(), yaml(), xml(), msgpack(), ndjson()];
const pause = () => new Promise((resolve) => setTimeout(resolve, 20));
const gzip = (text) => new Blob([text]).stream().pipeThrough(new CompressionStream('gzip'));
let departures = 0;

async function* slowly(...pieces) {
  for (const piece of pieces) {
    await pause();
    if (piece instanceof Error) throw piece;
    yield piece;
  }
}

async function* endless(choice, { signal }) {
  signal.addEventListener('abort', () => departures++);
  for (;;) yield* slowly('data: x\n\n');
}

function upgrade(request) {
  if (typeof Deno !== 'undefined') {
    const { socket, response } = Deno.upgradeWebSocket(request);
    socket.onopen = () => socket.send('hello');
    return response;
  }
  const [webSocket, socket] = Object.values(new WebSocketPair());
  socket.accept();
  socket.send('hello');
  return new Response(null, { status: 101, webSocket });
}

/** The ways to pass on the origin's page. All but the first two need workerd. */
const RELAYS = {
  fetched: (url) => fetch(url),
  copied: (url) => fetch(url).then((response) => new Response(response.body, response)),
  rewritten: async (url) => new HTMLRewriter().transform(await fetch(url)),
  undecoded: (url) => fetch(url, { encodeResponseBody: 'manual' }),
  async stored(url) {
    const response = await RELAYS.undecoded(url);
    return new Response(await response.arrayBuffer(), {
      headers: response.headers,
      encodeBody: 'manual',
    });
  },
};

const ROUTES = {
  relay({ respondWith }, request, origin) {
    const { search, searchParams } = new URL(request.url);
    return respondWith({ html: () => RELAYS[searchParams.get('way')](`${origin}/${search}`) });
  },
  page: ({ respondWith }) =>
    respondWith({ html: ({ language }) => `<p>é ${language}`, md: () => '# é' }),
  value: ({ sendNegotiated }) => sendNegotiated([1, 2]),
  order: ({ sendNegotiated }) => sendNegotiated('taken', { consumes: ['json'] }),
  stream: ({ respondWith }) => respondWith({ txt: () => slowly('a', '', 'b', 'c') }),
  broken: ({ respondWith }) => respondWith({ txt: () => slowly('a', 'b', new Error('midway')) }),
  events: ({ respondWith }) => respondWith({ 'text/event-stream': endless }),
  departures: ({ sendNegotiated }) => sendNegotiated(departures),
  parts: ({ respondWith }) =>
    respondWith({ 'multipart/mixed': () => multipart([{ type: 'text/plain', body: 'One' }]) }),
  packed: ({ respondWith }) =>
    respondWith({ txt: () => gzip('Packed') }, { variants: [{ type: 'txt', encoding: 'gzip' }] }),
  redirect: ({ respondWith }, request) =>
    respondWith({ html: () => Response.redirect(new URL('page', request.url).href, 307) }),
  proxy: ({ respondWith }, request, origin) => respondWith({ txt: () => fetch(origin) }),
  converted: (_, request, origin) =>
    request.headers.has('range') ? Response.error() : fetch(`${origin}/?text=<h1>Mars</h1>`),
  socket: ({ respondWith }, request) => respondWith({ txt: () => upgrade(request) }),
};

/** `origin` is the address of the server that the proxy route fetches from. */
export function handlerFor(origin) {
  const conneg = fetchNegotiation(options);
  const pages = fetchMarkdownPages();
  const hono = new Hono()
    .use('/hono/converted', markdownPages())
    .use(problems(), honoNegotiation(options))
    .post('/hono/echo', honoNegotiation({ formats }), async (c) =>
      c.var.sendNegotiated(await readBody(c)),
    )
    .get('/hono/private', basicAuth({ username: 'a', password: 'b' }))
    .get('/hono/tagged', etag(), (c) => c.var.respondWith({ html: () => html`<p>${'<'}</p>` }))
    .get(
      '/hono/bare',
      (c, next) => next().then(() => c.header('X-Seen', c.res.headers.get('vary'))),
      () => new Response('', { headers: { Vary: 'Cookie' } }),
    )
    .all('/hono/:route', (c) => ROUTES[c.req.param('route')](c.var, c.req.raw, origin));

  return (request) => {
    const [, adapter, route] = new URL(request.url).pathname.split('/');
    if (adapter !== 'fetch') return hono.fetch(request);
    if (route === 'converted')
      return pages.handle(request, (shown) => ROUTES.converted({}, shown, origin));
    const respondWith = (...rest) => conneg.respondWith(request, ...rest);
    const sendNegotiated = (...rest) => conneg.sendNegotiated(request, ...rest);
    return ROUTES[route]({ respondWith, sendNegotiated }, request, origin);
  };
}
