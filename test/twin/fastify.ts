import { fastifyTracing } from '../support/instrumentation';
import { circular, errorBody, fail, inEuros, redact, redactText, withoutPassword } from './parts';
import { tick } from './rows';

const ways = {
  'return value': async (value) => value,
  'return value, not async': (value) => value,
  'reply.send': (value, reply) => void reply.send(value),
  'return reply.send': async (value, reply) => reply.send(value),
  'await reply.send': async (value, reply) => void (await reply.send(value)),
  'reply.send in a callback': (value, reply) =>
    void tick()
      .then(() => void reply.send(value))
      .catch((error) => void reply.send(error)),
  'reply.send in an async handler': {
    send: async (value, reply) => void reply.send(value),
    assumesSent: true,
  },
  'reply.send in try and catch': {
    send(value, reply) {
      try {
        reply.send(value);
      } catch {
        reply.code(422).send('caught');
      }
    },
    catchesWithoutHooks: true,
  },
  'reply.serializer': {
    send: (value, reply) =>
      reply.serializer((given) => JSON.stringify(given, withoutPassword)).send(value),
    mayStayJson: true,
  },
};

const hook = (name, change) => ({
  isLate: true,
  either: (app) =>
    app.addHook(name, async (request, reply, payload) => {
      request.note(`${name}, sent: ${reply.sent}`);
      return change(payload, reply);
    }),
});

const failingOnce = (payload, { request }) => {
  if (request.hasFailed) return payload;
  request.hasFailed = true;
  return fail();
};

const object = (properties, required = []) => ({ type: 'object', properties, required });
const NAME = object({ name: { type: 'string' }, id: { type: 'integer' } });
const responding = (response) => ({ route: { schema: { response } } });

const wrappers = {
  'no wrapper': {},
  'a response schema': { ...responding({ default: NAME }), fails: true },
  'a response schema for JSON': {
    ...responding({ '2xx': { content: { 'application/json': { schema: NAME } } } }),
    fails: true,
  },
  'response schemas that values and errors fail': {
    ...responding({ default: object({ missing: { type: 'string' } }, ['missing']) }),
    fails: true,
  },
  'a serializer compiler': {
    route: {
      schema: { response: { default: NAME } },
      serializerCompiler: () => (value) => JSON.stringify(value, withoutPassword),
    },
  },
  setReplySerializer: {
    either: (app) => app.setReplySerializer((data) => JSON.stringify({ data }, withoutPassword)),
  },
  'a setReplySerializer that writes no JSON': {
    either: (app) => app.setReplySerializer((value) => `)]}',\n${JSON.stringify(redact(value))}`),
    isOpaque: true,
  },
  'a redacting preSerialization hook': {
    ...hook('preSerialization', (value) => redact(inEuros(value))),
  },
  'a preSerialization hook with a callback': {
    either: (app) =>
      app.addHook('preSerialization', (request, reply, data, done) => done(null, { data })),
  },
  'a preSerialization hook of the route': {
    route: { preSerialization: async (request, reply, value) => redact(inEuros(value)) },
    isLate: true,
  },
  'a preSerialization hook that sets the status': {
    ...hook('preSerialization', (value, reply) => (reply.code(202), value)),
  },
  'a preSerialization hook that fails': { ...hook('preSerialization', fail), fails: true },
  'a slow onSend hook': { ...hook('onSend', (payload) => tick().then(() => payload)) },
  'an onSend hook that redacts JSON': {
    ...hook('onSend', (payload, reply) =>
      typeof payload === 'string' && /json/.test(reply.getHeader('content-type'))
        ? redactText(payload)
        : payload,
    ),
    // These hooks get the finished body, as compression must.
    seesBodyOn: ['before', 'after'],
  },
  'an onSend hook that fails': { ...hook('onSend', fail), fails: true },
  'an onSend hook that fails once': { ...hook('onSend', failingOnce), fails: true },
  '@fastify/compress': {
    async either(app) {
      const plugin = app.version.startsWith('4')
        ? import('fastify4-compress')
        : import('@fastify/compress');
      await app.register((await plugin).default, { threshold: 0 });
    },
    isLate: true,
  },
  'an onError hook that fails': { ...hook('onError', fail) },
};

const errorHandlers = {
  'the default error handler': undefined,
  'an error handler that sends a value': (reply) => void reply.code(500).send(errorBody()),
  'an error handler that sends text': (reply) => void reply.code(500).send('Sorry.'),
  'an error handler that sends later': (reply) => tick().then(() => (reply.code(502), errorBody())),
  'an error handler that throws': fail,
  'an error handler that rejects': async () => fail(),
  'an error handler whose value fails': (reply) => void reply.code(500).send(circular()),
};

async function build(
  fastify,
  { wrapper, handlesErrors, mount, problems, markdown, visit, plugin },
) {
  const app = fastify();
  if (plugin) await app.register(plugin);
  app.addHook('onRequest', (request, reply, done) => {
    request.note = visit(request.raw).note;
    done();
  });
  await wrapper.before?.(app);
  if (problems) await app.register(problems);
  if (markdown) await app.register(markdown);
  if (mount) await app.register(mount.adapter.negotiation, mount.options);
  await wrapper.after?.(app);
  return app.register(async (routes) => {
    if (handlesErrors) {
      routes.setErrorHandler((error, request, reply) => {
        request.note('error handler');
        return visit(request.raw).errorHandler(reply);
      });
    }
    const route = {
      ...wrapper.route,
      url: '/',
      handler(request, reply) {
        const { head, send, makeValue } = visit(request.raw);
        reply.code(head.status ?? 200).headers(head.headers ?? {});
        return send(makeValue(), reply);
      },
    };
    // Fastify 4.23 adds no HEAD for a GET that is one of a list.
    for (const method of ['GET', ['POST', 'DELETE']]) routes.route({ ...route, method });
  });
}

const common = {
  ways,
  wrappers,
  errorHandlers,
  patches: { '@fastify/otel': () => ({ plugin: fastifyTracing() }) },
  build,
  loadAdapter: () => import('@conneg/fastify'),
};

export const FASTIFY = {
  'Fastify 4': { ...common, load: () => import('fastify4') },
  'Fastify 5': { ...common, load: () => import('fastify') },
};
