import { bindOptions, methodsOf, ORIGINS, takeSteps } from './steps';

const MAJORS = { 2: () => import('koa2'), 3: () => import('koa') };

export async function koaDriver(major, { errors, logger }) {
  const { default: Koa } = await MAJORS[major]();
  const { default: Router } = await import('@koa/router');
  const conneg = await import('@conneg/koa');
  const mounts = {};

  const ioOf = (ctx) => ({
    ...methodsOf(ctx, ctx, ioOf),
    file: conneg.file,
    mounts,
    params: ctx.params,
    query: ctx.query,
    body: () => ctx.request.body,
    status: (code) => void (ctx.status = code),
    header: (name, value) => ctx.set(name, value),
    send: (body) => void (ctx.body = body),
    json: (value) => void (ctx.body = value),
    redirect: (url) => ctx.redirect(url),
    logger,
    raw: ctx.res,
    native: [ctx],
  });
  const handlerOf = (handler) => (ctx) => handler(ioOf(ctx));

  function scopeOf(app) {
    let notFound;
    return {
      mount: (name, options) => app.use((mounts[name] = conneg[name](bindOptions(options, ioOf)))),
      route(path, handler, { method = 'all', mount, middleware } = {}) {
        const router = new Router()[method.toLowerCase()](
          path === '*' ? /.*/ : path,
          ...(mount ? [conneg.negotiation(bindOptions(mount, ioOf))] : []),
          ...(middleware?.Koa ?? []),
          handlerOf(handler),
        );
        app.use(router.routes());
      },
      before: (handler) => app.use(async (ctx, next) => (await handler(ioOf(ctx)), next())),
      onError: (handler) =>
        app.use((ctx, next) =>
          next().catch((error) => (errors.push(error), handler(error, ioOf(ctx)))),
        ),
      notFound: (handler) => void (notFound = handlerOf(handler)),
      async under(prefix, addSteps) {
        const { default: koaMount } = await import('koa-mount');
        app.use(koaMount(prefix, await takeSteps(scopeOf(new Koa()), addSteps)));
      },
      compress: async () => app.use((await import('koa-compress')).default({ threshold: 0 })),
      cors: async () => app.use((await import('@koa/cors')).default({ origin: ORIGINS[0] })),
      parseJson: async () => app.use((await import('@koa/bodyparser')).bodyParser()),
      async logRequests(options) {
        const log = (await import('pino-http')).default({ logger, ...options });
        app.use((ctx, next) => (log(ctx.req, ctx.res), next()));
      },
      native: ({ Koa: add }) => add?.(app, { conneg, ioOf, logger }),
      end: () => (notFound ? app.use(notFound) : app),
    };
  }

  return scopeOf(new Koa().on('error', (error) => errors.push(error)));
}
