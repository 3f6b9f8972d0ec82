import { bindOptions, methodsOf, needless, ORIGINS, takeSteps } from './steps';

const MAJORS = {
  4: {
    fastify: () => import('fastify4'),
    compress: () => import('fastify4-compress'),
    cors: () => import('fastify4-cors'),
  },
  5: {
    fastify: () => import('fastify'),
    compress: () => import('@fastify/compress'),
    cors: () => import('@fastify/cors'),
  },
};

const WARNING = 40;

export async function fastifyDriver(major, { errors, stream, logger, fastify: options }) {
  const load = async (name) => (await MAJORS[major][name]()).default;
  const conneg = await import('@conneg/fastify');
  const mounts = {};

  const ioOf = (request, reply) => ({
    ...methodsOf(request, reply, ioOf),
    file: conneg.file,
    mounts,
    params: request.params,
    query: request.query,
    body: () => request.body,
    status: (code) => void reply.code(code),
    header: (name, value) => void reply.header(name, value),
    send: (body) => reply.send(body),
    json: (value) => reply.send(value),
    redirect: (url) => reply.code(302).redirect(url),
    logger: request.log,
    raw: reply.raw,
    native: [request, reply],
  });
  const handlerOf = (handler) => (request, reply) => handler(ioOf(request, reply));

  const scopeOf = (app) => ({
    mount: (name, given) => app.register(conneg[name], (mounts[name] = bindOptions(given, ioOf))),
    route(path, handler, { method = 'all', mount } = {}) {
      const config = { negotiation: bindOptions(mount, ioOf) };
      app[method.toLowerCase()](path === '*' ? '/*' : path, { config }, handlerOf(handler));
    },
    before: (handler) =>
      app.addHook(
        'onRequest',
        async (request, reply) => void (await handler(ioOf(request, reply))),
      ),
    onError: (handler) =>
      app.setErrorHandler((error, request, reply) => {
        errors.push(error);
        return handler(error, ioOf(request, reply));
      }),
    notFound: (handler) => app.setNotFoundHandler(handlerOf(handler)),
    under: (prefix, addSteps) =>
      app.register(async (child) => void (await takeSteps(scopeOf(child), addSteps)), { prefix }),
    compress: async () => app.register(await load('compress'), { threshold: 0 }),
    cors: async () => app.register(await load('cors'), { origin: ORIGINS }),
    parseJson: needless,
    logRequests: needless,
    native: ({ Fastify }) => Fastify?.(app, { conneg, ioOf, logger: app.log }),
    end: () => app,
  });

  // Fastify logs what it cannot hand to an error handler, and any second response.
  function write(line) {
    const { level, err } = JSON.parse(line);
    if (level >= WARNING) errors.push(new Error(err?.message ?? line));
    stream.write(line);
  }
  const fastify = await load('fastify');
  return scopeOf(fastify({ logger: { level: logger.level, stream: { write } }, ...options }));
}
