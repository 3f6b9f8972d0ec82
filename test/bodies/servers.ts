// An application whose routes answer with the body that they were given.
// It is { app, route, problems, rows }: the options of the app-wide and the route's mount, those of
// problems() if it is to be mounted, and what GET /rows sends.
import { bodyParser } from '@koa/bodyparser';
import { onAdapters } from '../support/adapters';
import { send } from '../support/client';
import { useServers as useBareServers } from '../support/servers';

const ALLOW = { allow: 'GET, POST' };

const stepsOf = (application, name) => (app) => {
  const { problems, route, allow = ALLOW, status = 200 } = application;
  // Fetch has no problems(), and gives a route's options to readBody().
  const mount = name === 'Fetch' ? undefined : route;
  if (problems && name !== 'Fetch') app.mount('problems', problems);
  app.mount('negotiation', application.app);
  if (name.startsWith('Express')) app.parseJson();
  app.route('/', async (io) => io.json({ body: await io.body(route) }), {
    method: 'POST',
    mount,
    middleware: { Koa: [bodyParser()] },
  });
  function answerOptions(io) {
    for (const [header, value] of Object.entries(allow)) io.header(header, value);
    io.status(204);
    return io.send();
  }
  app.route('/', answerOptions, { method: 'OPTIONS', mount });
  app.route('/rows', (io) => (io.status(status), io.sendNegotiated(application.rows())), {
    method: 'GET',
  });
};

function clientOf(url) {
  async function ask(method, path, headers, body = '') {
    const response = await send(url + path, { method, headers, body });
    const { status, type, bytes, text } = response;
    const isJson = /^application\/(problem\+)?json/.test(type);
    return { status, headers: response.headers, bytes, text, json: isJson && response.json };
  }
  return {
    url,
    post: (type, body, headers = {}, path = '') =>
      ask('POST', path, { 'content-type': type, ...headers }, body),
    get: (accept, query = '') => ask('GET', `/rows${query}`, { accept }),
    options: () => ask('OPTIONS', '', {}),
  };
}

/** Gives `start(app)`, which serves an application for the length of one test. */
export function useServers() {
  const start = useBareServers();
  return async (app) => clientOf(await start(app));
}

/** Defines the same tests for each adapter whose name matches. */
export function inAdapters(pattern, define) {
  onAdapters(pattern, (serve, name) => {
    define(async (application) => clientOf((await serve(stepsOf(application, name))).url), name);
  });
}
