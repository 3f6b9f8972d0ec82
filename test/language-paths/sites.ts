// The same translated site in each adapter, on a real server.
import { Readable } from 'node:stream';
import { ADAPTERS, build } from '../support/adapters';
import { send } from '../support/client';
import { useServers } from '../support/servers';

export const LANGUAGES = ['en', 'de', 'pt-BR'];
export const HTML = 'text/html; charset=utf-8';

function answer(io, status, headers, body) {
  io.status(status);
  for (const [name, value] of Object.entries(headers)) io.header(name, value);
  return io.send(body);
}

const html = (io, body, status = 200) => answer(io, status, { 'content-type': HTML }, body);

function page(io) {
  const { alternates, params, query } = io;
  const { language } = io.page ?? io.negotiate();
  return html(io, JSON.stringify({ language, alternates, params, query }));
}

/** A body whose headers go out before it is whole, in each framework's own way. */
const STREAMS = {
  Express: (io, headers) => io.raw.writeHead(200, headers).end('<p>'),
  Koa: (io, headers) => answer(io, 200, headers, Readable.from(['<p>'])),
  Fastify: ({ native: [, reply] }, headers) =>
    void reply.hijack().raw.writeHead(200, headers).end('<p>'),
  Hono: (io, headers) => new Response(new Blob(['<p>']).stream(), { headers }),
  Fetch: (io, headers) => STREAMS.Hono(io, headers),
};

const routesOf = (framework) => ({
  '/': page,
  '/about': page,
  '/about.html': page,
  '/users/:name': page,
  '/named': (io) => html(io, io.negotiate(io.mounts.languagePaths).language),
  '/data': (io) => answer(io, 200, { 'content-type': 'application/json' }, '{}'),
  '/app.js': (io) => answer(io, 200, { 'content-type': 'text/javascript' }, 'run()'),
  '/stream': (io) => STREAMS[framework](io, { 'content-type': HTML }),
  '/gone': (io) => html(io, '<p>', 410),
  '/broken': () => {
    throw new Error('Broken.');
  },
  '/quote': (io) =>
    answer(
      io,
      200,
      { 'content-type': HTML, 'content-language': 'la', link: '</a.css>; rel=preload', vary: 'A' },
      '<p>',
    ),
  '/either': (io) =>
    io.respondWith(
      { html: ({ language }) => language, text: () => 'text' },
      io.mounts.languagePaths,
    ),
  '/api/ping': (io) => io.respondWith({ json: ({ language }) => ({ language }) }),
});

const siteIn =
  (name) =>
  async ({ options, outer, base, problems }) => {
    const [framework] = name.split(' ');
    function addSite(app) {
      app.mount('languagePaths', options);
      for (const [path, route] of Object.entries(routesOf(framework))) app.route(path, route);
    }
    const built = await build(name, (app) => {
      if (problems && framework !== 'Fetch') app.mount('problems', problems);
      if (outer) app.mount('negotiation', outer);
      if (base) app.under(base, addSite);
      else addSite(app);
    });
    return built.app;
  };

/** For each adapter, a function from { options, outer, base, problems } to an application. */
export const SITES = Object.fromEntries(ADAPTERS.map((name) => [name, siteIn(name)]));

export { listenerOf } from '../support/drivers/edge';

/** Gives a function that serves an application until the test ends, and gives a client of it. */
export function serving() {
  const start = useServers();
  afterEach(() => void jest.restoreAllMocks());
  return async (app) => {
    const url = await start(app);
    return async (path, headers = {}, method = 'GET') => {
      const response = await send(url, { path, headers, method });
      const { status, text: body } = response;
      const json = status === 200 && body.startsWith('{') ? JSON.parse(body) : undefined;
      return { ...response.headers, status, body, json };
    };
  };
}
