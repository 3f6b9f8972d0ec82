import { catchAsyncErrorsInExpress4, traceExpress } from '../support/instrumentation';
import { circular, errorBody, fail, inEuros, redact, redactText, withoutPassword } from './parts';
import { tick } from './rows';

const goingOn = (send) => ({ send, assumesSent: true });

const ways = {
  'res.json': (value, res) => res.json(value),
  'res.send': (value, res) => res.send(value),
  'res.json in a callback': (value, res, next) =>
    void tick()
      .then(() => res.json(value))
      .catch(next),
  'res.json, then next()': goingOn((value, res, next) => (res.json(value), next())),
  'res.json, then end()': goingOn((value, res) => res.json(value).end()),
  'res.json, then a change of status': goingOn((value, res) => res.json(value).status(418)),
  'res.json, then a change of the value': (value, res) => {
    res.json(value);
    if (value?.name) value.added = 'later';
  },
  'res.json, then a look at headersSent': goingOn((value, res) => {
    res.json(value);
    if (!res.headersSent) res.status(500).send('nothing was sent');
  }),
  'res.json in try and catch': (value, res) => {
    try {
      res.json(value);
    } catch {
      res.status(422).send('caught');
    }
  },
  'res.jsonp': { send: (value, res) => res.jsonp(value), mayStayJson: true },
};

/** Replaces a method of `owner` by `around(original, argument, res)`. */
function wrap(owner, name, around) {
  const original = owner[name];
  owner[name] = function (argument) {
    return around((given) => original.call(this, given), argument, this);
  };
}

const onResponse = (name, around) => (app) =>
  app.use((req, res, next) => (wrap(res, name, around), next()));

const redacting = (json, value, res) => (res.req.note('wrapper'), json(redact(inEuros(value))));
const redactingText = (send, body) => send(typeof body === 'string' ? redactText(body) : body);
const writing = (stringify) => (json, value, res) => res.type('json').send(stringify(value));
const withLongId = (value) => `{"id":9007199254740993,"data":${JSON.stringify(value ?? null)}}`;

const OPENAPI = {
  openapi: '3.0.3',
  info: { title: 'Users', version: '1' },
  paths: {
    '/': {
      get: {
        responses: {
          default: {
            description: 'A user',
            content: {
              'application/json': {
                schema: {
                  type: 'object',
                  additionalProperties: false,
                  properties: { name: { type: 'string' }, data: {} },
                },
              },
            },
          },
        },
      },
    },
  },
};

/** Slow to make, so applications share it. */
let validator;

async function createValidator() {
  const { middleware } = await import('express-openapi-validator');
  const validateResponses = { removeAdditional: 'all' };
  return middleware({ apiSpec: OPENAPI, validateRequests: false, validateResponses });
}

const mung = async () => (await import('express-mung')).default;

/** `isOpaque`: conneg cannot be sure what it hides, so a CSV client may get JSON or a failure. */
const wrappers = {
  'no wrapper': {},
  'json replacer': { before: (app) => app.set('json replacer', withoutPassword) },
  'json escape and json spaces': {
    before: (app) => app.set('json escape', true).set('json spaces', 2),
  },
  'json escape and a wrapper of res.json': {
    before: (app) => onResponse('json', (json, value) => json(value))(app.set('json escape', true)),
  },
  'a redacting res.json': { either: onResponse('json', redacting) },
  'a res.json that wraps the value': {
    either: onResponse('json', (json, value) => json({ data: value })),
  },
  'a res.json that throws': { either: onResponse('json', fail), fails: true },
  'a res.json that sends later': {
    either: onResponse('json', (json, value, res) => {
      tick()
        .then(() => json(redact(value)))
        .catch(() => res.status(500).end());
      return res;
    }),
    isLate: true,
  },
  "a res.json that writes a )]}', prefix": {
    either: onResponse(
      'json',
      writing((value) => `)]}',\n${JSON.stringify(value)}`),
    ),
    isOpaque: true,
  },
  'a res.json that writes long numbers': {
    either: onResponse('json', writing(withLongId)),
    isOpaque: true,
  },
  'a res.json that ends the response itself': {
    either: onResponse('json', (json, value, res) =>
      res.type('json').end(JSON.stringify(value, withoutPassword)),
    ),
    isOpaque: true,
  },
  'a res.send that redacts JSON': {
    either: onResponse('send', (send, body, res) =>
      /json/.test(res.get('content-type')) ? redactingText(send, body) : send(body),
    ),
    isOpaque: true,
  },
  'a res.send that redacts objects': {
    either: onResponse('send', (send, body) => send(redact(body))),
    isOpaque: true,
  },
  'a redacting app.response.json': { either: (app) => wrap(app.response, 'json', redacting) },
  'a redacting app.response.send': {
    either: (app) => wrap(app.response, 'send', redactingText),
    isOpaque: true,
  },
  compression: {
    either: async (app) => app.use((await import('compression')).default({ threshold: 0 })),
  },
  'express-mung': { either: async (app) => app.use((await mung()).json(redact)) },
  'express-mung, changing the value in place': {
    either: async (app) =>
      app.use(
        (await mung()).json(
          (value) => void [value].flat().forEach((each) => delete each?.password),
        ),
      ),
  },
  'express-mung, async': {
    either: async (app) => app.use((await mung()).jsonAsync(async (value) => redact(value))),
    isLate: true,
  },
  'express-openapi-validator': {
    either: async (app) => app.use(await (validator ??= createValidator())),
    fails: true,
  },
};

const errorHandlers = {
  'the default error handler': undefined,
  'an error handler that sends a value': (res) => res.status(500).json(errorBody()),
  'an error handler that sends text': (res) => res.status(500).send('Sorry.'),
  'an error handler that sends later': (res, next) =>
    void tick()
      .then(() => res.status(502).json(errorBody()))
      .catch(next),
  'an error handler that throws': fail,
  'an error handler whose value fails': (res) => res.status(500).json(circular()),
};

/** They change the module, and so each has a process of its own. */
const patches = {
  OpenTelemetry: traceExpress,
  'a redacting express.response.json': (express) => wrap(express.response, 'json', redacting),
  'a redacting express.response.send': {
    apply: (express) => wrap(express.response, 'send', redactingText),
    isOpaque: true,
  },
};

async function build(express, { wrapper, handlesErrors, mount, problems, markdown, visit }) {
  const app = express().set('env', 'production');
  app.use((req, res, next) => ((req.note = visit(req).note), next()));
  await wrapper.before?.(app);
  if (markdown) app.use(markdown());
  if (mount) app.use(mount.adapter.negotiation(mount.options));
  await wrapper.after?.(app);
  app.all('/', (req, res, next) => {
    const { head, send, makeValue } = visit(req);
    res.status(head.status ?? 200).set(head.headers ?? {});
    send(makeValue(), res, next);
  });
  if (handlesErrors) {
    app.use((error, req, res, next) => {
      req.note('error handler');
      if (res.headersSent) next(error);
      else visit(req).errorHandler(res, next);
    });
  }
  if (problems) app.use(problems());
  return app;
}

const common = {
  ways,
  wrappers,
  errorHandlers,
  build,
  loadAdapter: () => import('@conneg/express'),
};

export const EXPRESS = {
  'Express 4': {
    ...common,
    load: () => import('express4'),
    patches: { ...patches, 'express-async-errors': catchAsyncErrorsInExpress4 },
  },
  'Express 5': { ...common, load: () => import('express'), patches },
};
