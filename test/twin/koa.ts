import { circular, errorBody, fail, inEuros, redact, redactText } from './parts';
import { tick } from './rows';

const ways = {
  'ctx.body': (value, ctx) => void (ctx.body = value),
  'ctx.body, later': async (value, ctx) => void (await tick(), (ctx.body = value)),
  'ctx.response.body, then next()': (value, ctx, next) => ((ctx.response.body = value), next()),
  'ctx.body, twice': (value, ctx) => {
    ctx.body = { draft: true };
    ctx.body = value;
  },
  'ctx.body, then a change of the value': (value, ctx) => {
    ctx.body = value;
    if (ctx.body?.password) delete ctx.body.password;
  },
  'ctx.body, then ctx.type': {
    send: (value, ctx) => void Object.assign(ctx, { body: value, type: 'json' }),
    setsType: true,
    mayStayJson: true,
  },
  'ctx.body, then a throw': { send: (value, ctx) => ((ctx.body = value), fail()), fails: true },
  'ctx.body, with respond off': {
    send: (value, ctx) => {
      Object.assign(ctx, { body: value, respond: false });
      ctx.res.removeHeader('content-length');
      ctx.res.end('by hand');
    },
    mayStayJson: true,
  },
};

const afterwards = (change) => (app) =>
  app.use(async (ctx, next) => {
    await next();
    ctx.note('wrapper');
    await change(ctx);
  });

const hasValue = ({ body }) =>
  typeof body === 'object' && body !== null && !Buffer.isBuffer(body) && !body.pipe;

const changingValue = (change) =>
  afterwards((ctx) => {
    if (hasValue(ctx)) ctx.body = change(ctx.body);
  });

// Middleware before the mount gets the finished body, as compression must.
const wrappers = {
  'no wrapper': {},
  'middleware that redacts the value': {
    either: changingValue((body) => redact(inEuros(body))),
    seesBodyOn: ['before'],
  },
  'middleware that wraps the value': {
    either: changingValue((data) => ({ data })),
    seesBodyOn: ['before'],
  },
  'middleware that writes the JSON itself': {
    either: changingValue((body) => redactText(JSON.stringify(body, null, 2) ?? '')),
    isOpaque: true,
    seesBodyOn: ['before'],
  },
  'koa-compress': {
    before: async (app) => app.use((await import('koa-compress')).default({ threshold: 0 })),
    stringifiesTwice: true,
  },
  'middleware that throws': { either: afterwards(fail), fails: true },
  'a redacting setter of app.response.body': {
    either: (app) => {
      const { get, set } = Object.getOwnPropertyDescriptor(
        Object.getPrototypeOf(app.response),
        'body',
      );
      Object.defineProperty(app.response, 'body', {
        get,
        set(body) {
          set.call(this, redact(body));
        },
      });
    },
  },
};

const answer = (ctx, status, body) => void Object.assign(ctx, { status, body });

const errorHandlers = {
  'the default error handler': undefined,
  'an error handler that sends a value': (ctx) => answer(ctx, 500, errorBody()),
  'an error handler that sends text': (ctx) => answer(ctx, 500, 'Sorry.'),
  'an error handler that sends later': (ctx) => tick().then(() => answer(ctx, 502, errorBody())),
  'an error handler that throws': fail,
  'an error handler whose value fails': (ctx) => answer(ctx, 500, circular()),
};

async function build(Koa, { wrapper, handlesErrors, mount, problems, markdown, visit }) {
  const app = new Koa();
  if (problems) app.use(problems());
  app.use((ctx, next) => ((ctx.note = visit(ctx.req).note), next()));
  if (handlesErrors) {
    app.use((ctx, next) =>
      next().catch(() => (ctx.note('error handler'), visit(ctx.req).errorHandler(ctx))),
    );
  }
  await wrapper.before?.(app);
  if (markdown) app.use(markdown());
  if (mount) app.use(mount.adapter.negotiation(mount.options));
  wrapper.after?.(app);
  return app.use((ctx, next) => {
    const { head, send, makeValue } = visit(ctx.req);
    if (head.status) ctx.status = head.status;
    ctx.set(head.headers ?? {});
    return send(makeValue(), ctx, next);
  });
}

const common = {
  ways,
  wrappers,
  errorHandlers,
  patches: {},
  // Koa writes JSON once all middleware is done, so no error handler sees that fail.
  stringifiesLast: true,
  build,
  loadAdapter: () => import('@conneg/koa'),
};

export const KOA = {
  'Koa 2': { ...common, load: () => import('koa2') },
  'Koa 3': { ...common, load: () => import('koa') },
};
