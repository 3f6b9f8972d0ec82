/*
 * An application as people run one, with a logger, hooks, an error handler and a 404 handler:
 * { mount, compress, errors, problems, hook, route, onError, notFound }.
 * `errors` is the style of its last error handler, and `problems` the options for that style.
 * The functions get `io`. `hook` runs for /hook, in front of `route`; `onError` for the failure of
 * /error; `notFound` for /missing.
 */
import { NODE, onAdapters, slowOnSend } from './adapters';
import { ask } from './client';

export const ERROR_STYLES = ['default', 'sync', 'async', 'rethrowing', 'problems'];

export const tick = () => new Promise((resolve) => setTimeout(resolve, 1));

const customLogLevel = (req, res) => (res.err ? 'error' : 'info');

function fail() {
  throw new Error('route');
}

/** The places beside a route from which an application can answer, and where it logs errors. */
const placesOf = (given) => ({
  Express(app, { ioOf }) {
    app.use('/hook', (req, res) => given.hook(ioOf(req, res)));
    app.all('/hook', (req, res) => given.route(ioOf(req, res)));
    app.all('/error', fail);
    // eslint-disable-next-line @typescript-eslint/no-unused-vars -- Express counts the parameters.
    app.use('/error', (error, req, res, next) => given.onError(ioOf(req, res)));
    app.use('/missing', (req, res) => given.notFound(ioOf(req, res)));
    app.use((error, req, res, next) => (req.log.error(error), next(error)));
  },
  Koa(app, { ioOf, logger }) {
    app.on('error', (error) => logger.error(error));
    app.use(async (ctx, next) => {
      if (ctx.path === '/hook') return given.hook(ioOf(ctx));
      if (ctx.path === '/error') return next().catch(() => given.onError(ioOf(ctx)));
      await next();
      if (ctx.path === '/missing') return given.notFound(ioOf(ctx));
    });
    app.use((ctx) => (ctx.path === '/error' ? fail() : undefined));
  },
  Fastify(app, { ioOf }) {
    const on = (name) => (request, reply) => given[name](ioOf(request, reply));
    app.all('/hook', { preHandler: on('hook') }, on('route'));
    const errorHandler = (error, request, reply) => on('onError')(request, reply);
    app.all('/error', { errorHandler }, async () => fail());
    app.register(async (child) => child.setNotFoundHandler(on('notFound')), { prefix: '/missing' });
  },
});

const stepsOf = (given, name) => (app) => {
  const isExpress = name.startsWith('Express');
  function answer(error, io) {
    if (!isExpress) io.logger.error(error);
    io.status(error.status ?? 500);
    return io.json({ caught: error.message });
  }
  const onError = {
    sync: (error, io) => void answer(error, io),
    async: (error, io) => tick().then(() => answer(error, io)),
    rethrowing: async (error) => {
      if (!name.startsWith('Fastify')) await tick();
      throw error;
    },
  }[given.errors];

  if (isExpress) app.logRequests({ customLogLevel });
  app.native(slowOnSend(tick));
  if (given.compress) app.compress();
  if (onError) app.onError(onError);
  if (given.errors === 'problems') app.mount('problems', given.problems);
  app.mount('negotiation', given.mount);
  app.route('/route', (io) => given.route(io)).native(placesOf(given));
};

/** Defines the same tests for the six Node frameworks. `serve(application)` starts a real server. */
export function inEveryApplication(define) {
  onAdapters(NODE, (serve, name) => {
    define(async (application) => {
      const { url, log } = await serve(stepsOf(application, name));
      return { url, log, ask: (path, headers, method) => ask(url + path, headers, method) };
    }, name);
  });
}
