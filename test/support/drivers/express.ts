import { bindOptions, methodsOf, ORIGINS, takeSteps } from './steps';

const MAJORS = { 4: () => import('express4'), 5: () => import('express') };

export async function expressDriver(major, { errors, logger }) {
  const { default: express } = await MAJORS[major]();
  const conneg = await import('@conneg/express');
  const mounts = {};

  const ioOf = (req, res) => ({
    ...methodsOf(req, res, ioOf),
    file: conneg.file,
    mounts,
    params: req.params,
    query: req.query,
    body: () => req.body,
    status: (code) => void res.status(code),
    header: (name, value) => void res.set(name, value),
    send: (body) => res.send(body),
    json: (value) => res.json(value),
    redirect: (url) => res.redirect(url),
    logger,
    raw: res,
    native: [req, res],
  });
  const handlerOf = (handler) => (req, res) => handler(ioOf(req, res));

  /** `last` is its error handlers. */
  function scopeOf(app, last = []) {
    const notFound = [];
    return {
      mount(name, options) {
        mounts[name] = conneg[name](bindOptions(options, ioOf));
        if (name === 'problems') last.push(mounts[name]);
        else app.use(mounts[name]);
      },
      route(path, handler, { method = 'all', mount, middleware } = {}) {
        app[method.toLowerCase()](
          path === '*' ? /.*/ : path,
          ...(mount ? [conneg.negotiation(bindOptions(mount, ioOf))] : []),
          ...(middleware?.Express ?? []),
          handlerOf(handler),
        );
      },
      before: (handler) =>
        app.use((req, res, next) => {
          const result = handler(ioOf(req, res));
          if (result?.then) result.then(() => next(), next);
          else next();
        }),
      onError: (handler) =>
        last.push((error, req, res, next) => {
          if (res.headersSent) next(error);
          // Express 4 does not look at a promise.
          else handler(error, ioOf(req, res))?.catch?.(next);
        }),
      notFound: (handler) => notFound.push(handlerOf(handler)),
      under: async (prefix, addSteps) =>
        app.use(prefix, await takeSteps(scopeOf(express.Router()), addSteps)),
      compress: async () => app.use((await import('compression')).default({ threshold: 0 })),
      cors: async () => app.use((await import('cors')).default({ origin: ORIGINS })),
      parseJson: () => app.use(express.json()),
      logRequests: async (options) =>
        app.use((await import('pino-http')).default({ logger, ...options })),
      native: ({ Express }) => Express?.(app, { conneg, ioOf, logger }),
      end() {
        for (const handler of [...notFound, ...last]) app.use(handler);
        return app;
      },
    };
  }

  const noteError = (error, req, res, next) => (errors.push(error), next(error));
  return scopeOf(express().set('env', 'test'), [noteError]);
}
