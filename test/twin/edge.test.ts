// Each application answers the same with conneg as without it, but for Vary.
import { Hono } from 'hono';
import fetchNegotiation, { markdownPages as fetchMarkdownPages } from '@conneg/fetch';
import negotiation, { markdownPages } from '@conneg/hono';
import { unlessIn } from '../support/adapters';
import { ask, onEveryServer } from '../support/edge-servers';
import { NEIGHBOURS, RESPONSES, ROUTES, useUpstream } from './edge-parts';

const CLIENT = { 'accept-encoding': 'gzip', origin: 'http://localhost' };
/** How the body is framed is the server's to choose. */
const FRAMING = ['date', 'connection', 'keep-alive', 'transfer-encoding', 'content-length'];

const unwanted = () =>
  new Response('{}', { status: 203, headers: { ETag: '"other"', 'Set-Cookie': 'other=1' } });

/** The ways in which a route may use conneg. Undefined where one does not apply. */
const WAYS = {
  'mounted types': { options: { types: ['json', 'html'] }, handler: ({ make }) => make },
  'negotiate()': {
    handler:
      ({ make }) =>
      (c) => (c.var.negotiate(['json', 'html']), make(c)),
  },
  'respondWith() and the Response': {
    handler:
      ({ type = 'json', make }) =>
      (c) =>
        c.var.respondWith({ [type]: () => make(c) }),
  },
  'respondWith() and the body': {
    handler: ({ type = 'json', body }) => body && ((c) => c.var.respondWith({ [type]: body })),
  },
  'a response that the route discards': {
    handler:
      ({ make }) =>
      (c) =>
        c.var.respondWith({ json: unwanted }).then(() => make(c)),
  },
  'a refusal that the route discards': {
    client: { accept: 'application/json' },
    handler:
      ({ make }) =>
      (c) =>
        c.var.respondWith({ csv: () => '' }).then(() => make(c)),
  },
};

const namesIn = (vary = '') => vary.toLowerCase().match(/[^\s,]+/g) ?? [];

function labelOf(type) {
  const label = type?.toLowerCase().replace(' ', '');
  // In Hono 4.6, `c.json()` names a charset, which conneg's label of JSON never has.
  return globalThis.LOWEST_PEERS ? label?.replace('json;charset=utf-8', 'json') : label;
}

function essentials({ status, headers, body }) {
  const { 'content-type': type, ...others } = headers;
  for (const name of [...FRAMING, 'vary']) delete others[name];
  // A response without a body needs no type.
  const label = status < 300 && status !== 204 ? labelOf(type) : undefined;
  return { status, label, ...others, body };
}

/** A GET, a HEAD, and a GET that revalidates. */
async function visit(url, client) {
  const headers = { ...CLIENT, ...client };
  const first = await ask(url, headers);
  const head = await ask(url, { ...headers, method: 'HEAD' });
  const again = await ask(url, { ...headers, 'if-none-match': first.headers.etag ?? '"none"' });
  return { first, head, again };
}

function expectTwins(seen, twin, name) {
  for (const [request, answer] of Object.entries(seen)) {
    // On @hono/node-server 1, some of Hono's middleware fails by itself.
    if (twin[request].status === 500 && answer.status !== 500) continue;
    const place = { name, request };
    expect({ place, ...essentials(answer) }).toEqual({ place, ...essentials(twin[request]) });
    const vary = expect.arrayContaining(['accept', ...namesIn(twin[request].headers.vary)]);
    expect({ place, vary: namesIn(answer.headers.vary) }).toEqual({ place, vary });
  }
}

/** For a client that does not ask for Markdown, only a page's Vary may differ. */
function expectOnlyPagesToVary(seen, twin, name) {
  const isPage = /^text\/html/.test(twin.first.headers['content-type']);
  for (const [request, answer] of Object.entries(seen)) {
    if (twin[request].status === 500 && answer.status !== 500) continue;
    const place = { name, request };
    expect({ place, ...essentials(answer) }).toEqual({ place, ...essentials(twin[request]) });
    // A 304 that has no type may be a page's.
    if (answer.status === 304 && !isPage) continue;
    const vary = [...namesIn(twin[request].headers.vary), ...(isPage ? ['accept'] : [])].sort();
    expect({ place, vary: namesIn(answer.headers.vary).sort() }).toEqual({ place, vary });
  }
}

function honoApp(middleware, handlerOf) {
  const app = new Hono();
  // With none at all, Hono would take a shorter way than it does with any.
  app.use((c, next) => next(), ...middleware);
  Object.values(ROUTES).forEach((route, at) => {
    app.get(`/${at}`, (c) => (route.prepare?.(c), handlerOf(route)(c)));
  });
  return app.fetch;
}

const SETTINGS = [
  ['alone', () => [], () => []],
  ...Object.entries(NEIGHBOURS).flatMap(([name, make]) => [
    [`inside ${name}`, make, () => []],
    [`around ${name}`, () => [], make],
  ]),
];

useUpstream();

/** Why the twin is no measure in Hono 4.6, if it is none. */
function faultOfLowest(server, setting) {
  if (/^around .*etag/.test(setting)) return 'its etag() tags errors too';
  if (server.endsWith('server 1') && /cors|secureHeaders/.test(setting)) {
    return "on this server it loses its middleware's headers for HEAD";
  }
}

onEveryServer((serve, server) => {
  for (const setting of SETTINGS) {
    unlessIn('Hono')({ lowestHono: faultOfLowest(server, setting[0]) }).each([setting])(
      'Hono, %s',
      async (_, outer, inner) => {
        const twinUrl = await serve(honoApp([...outer(), ...inner()], ({ make }) => make));
        const twins = [];
        for (const at in Object.keys(ROUTES)) twins.push(await visit(`${twinUrl}/${at}`));

        for (const [way, { options, handler, client }] of Object.entries(WAYS)) {
          const url = await serve(honoApp([...outer(), negotiation(options), ...inner()], handler));
          for (const [at, [name, route]] of Object.entries(ROUTES).entries()) {
            // Some of Hono's middleware fails on immutable headers, with or without conneg.
            const isTwinBroken = twins[at].first.status === 500 && name !== 'an error';
            if (isTwinBroken || !handler(route)) continue;
            expectTwins(await visit(`${url}/${at}`, client), twins[at], `${name}, by ${way}`);
          }
        }

        const url = await serve(
          honoApp([...outer(), markdownPages(), ...inner()], ({ make }) => make),
        );
        for (const [at, name] of Object.keys(ROUTES).entries()) {
          expectOnlyPagesToVary(
            await visit(`${url}/${at}`),
            twins[at],
            `${name}, by markdownPages`,
          );
        }
      },
      60_000,
    );
  }

  test.each(Object.entries(RESPONSES))('Fetch, with %s', async (name, { make, body }) => {
    const { respondWith } = fetchNegotiation();
    const twin = await visit(await serve(make));
    for (const json of body ? [make, body] : [make]) {
      const url = await serve((request) => respondWith(request, { json }));
      expectTwins(await visit(url), twin, name);
    }
    const { handle } = fetchMarkdownPages();
    expectOnlyPagesToVary(await visit(await serve((request) => handle(request, make))), twin, name);
  });
});
