// The drivers of the adapters that give a Response.
import { getRequestListener } from '@hono/node-server';
import { Hono } from 'hono';
import { compress } from 'hono/compress';
import { cors } from 'hono/cors';
import iconv from 'iconv-lite';
import fetchNegotiation, { NegotiationError } from '@conneg/fetch';
import honoNegotiation from '@conneg/hono';
import { listen } from '../../examples/src/listen';
import { bindOptions, ORIGINS } from './application';

const withCodec = (options) => ({ codec: iconv, ...options });

/** Serves a Fetch handler. A body that fails is the runtime's to report, so that is noted here. */
function serveFetch(handle, errors) {
  // The server would also print it.
  jest.spyOn(console, 'error').mockImplementation(() => undefined);
  const listener = getRequestListener(handle, { overrideGlobalObjects: false });
  return listen((request, response) => {
    const { destroy } = response;
    response.destroy = (error) => {
      if (error && !response.destroyed) errors.push(error);
      return destroy.call(response);
    };
    return listener(request, response);
  });
}

/** Lets a test's handler say what is to be sent and return nothing, as it may on Node. */
function returning(use) {
  return async (...parameters) => {
    const io = parameters.at(-1);
    await use(...parameters);
    return io.response;
  };
}

const answering = (options) =>
  typeof options?.onRefusal === 'function'
    ? { ...options, onRefusal: returning(options.onRefusal) }
    : options;

const OFFERS = ['types', 'languages', 'variants', 'consumes'];

/**
 * As a user would write it. There is one set of options, a route asks about its offers first, and
 * a response of its own takes its Vary from the results.
 */
export function fetchDriver(application, errors) {
  const { serializers, ...route } = application.route ?? {};
  const options = bindOptions(answering({ ...application.app, ...route }), ioOf);
  const conneg = fetchNegotiation(withCodec(options));
  const nodeResponses = new WeakMap();

  function ioOf(request) {
    const init = { status: 200, headers: new Headers() };
    let vary = [];
    const answer = (response) => (io.response = response);
    const io = {
      negotiate(offers) {
        const result = conneg.negotiate(request, offers);
        vary = result.vary;
        return result.ok ? result : void answer(conneg.refuse(request, result));
      },
      respondWith: (handlers) => answer(conneg.respondWith(request, handlers, init)),
      sendNegotiated: (value) =>
        answer(conneg.sendNegotiated(request, value, { ...init, serializers })),
      status: (code) => void (init.status = code),
      header: (name, value) => init.headers.set(name, value),
      send(body) {
        const own = typeof body === 'string' ? new Response(body, init) : Response.json(body, init);
        for (const name of vary) own.headers.append('Vary', name);
        return answer(own);
      },
      raw: nodeResponses.get(request),
    };
    return io;
  }

  return serveFetch(async (request, { outgoing }) => {
    nodeResponses.set(request, outgoing);
    const io = ioOf(request);
    try {
      // Only a call that makes a response heeds onRefusal.
      if (OFFERS.some((name) => name in route) && !io.negotiate()) return await io.sendNegotiated();
      return await returning(application.handler)(io);
    } catch (error) {
      errors.push(error);
      const caught = { caught: error.message };
      if (error instanceof NegotiationError) return Response.json(caught, error);
      io.status(500);
      return io.send(caught);
    }
  }, errors);
}

export function honoDriver(application, errors) {
  const ioOf = (c) => {
    const answer = (response) => (io.response = response);
    const io = {
      negotiate: (offers) => c.var.negotiate(bind(offers)),
      respondWith: (handlers) => answer(c.var.respondWith(handlers)),
      sendNegotiated: (value) => answer(c.var.sendNegotiated(value)),
      status: (code) => c.status(code),
      header: (name, value) => c.header(name, [value].flat().join(', ')),
      send: (body) =>
        answer(typeof body === 'string' ? (body ? c.text(body) : c.body(null)) : c.json(body)),
      redirect: (url) => c.redirect(url),
      raw: c.env.outgoing,
    };
    return io;
  };
  const bind = (options) => bindOptions(answering(options), ioOf);
  const mountOf = (options) => honoNegotiation(withCodec(bind(options)));

  const app = new Hono();
  if (application.neighbours) app.use(cors({ origin: ORIGINS }), compress({ threshold: 0 }));
  app.use(mountOf(application.app));
  const mounts = application.route ? [mountOf(application.route)] : [];
  app.all('/:name', ...mounts, (c) => application.handler(ioOf(c)));
  // As Hono's own handler, which also prints the error.
  app.onError((error, c) => {
    errors.push(error);
    if (application.ownErrorHandler) return c.json({ caught: error.message }, error.status ?? 500);
    const response = error.getResponse?.();
    return response ? c.newResponse(response.body, response) : c.text('Failed', 500);
  });
  return serveFetch(app.fetch, errors);
}
