import { bindEdgeOptions, returning, watchedListenerOf } from './edge';
import { needless, ORIGINS, takeSteps } from './steps';

export async function honoDriver({ errors, logger }) {
  const { Hono } = await import('hono');
  const conneg = await import('@conneg/hono');
  const { getPath } = await import('hono/utils/url');
  const mounts = {};

  function ioOf(c) {
    let hasType = false;
    const answer = (response) => (io.response = response);
    const io = {
      negotiate: (...given) => c.var.negotiate(...given.map((each) => bindEdgeOptions(each, ioOf))),
      explainNegotiation: () => c.var.explainNegotiation(),
      respondWith: (...given) => answer(c.var.respondWith(...given)),
      sendNegotiated: (...given) => answer(c.var.sendNegotiated(...given)),
      sendProblem: (...given) => answer(c.var.sendProblem(...given)),
      alternates: c.var.alternates,
      localizeHref: (...given) => c.var.localizeHref(...given),
      mounts,
      // Hono has none where no route matches.
      get params() {
        return c.req.param();
      },
      query: c.req.query(),
      body: () => conneg.readBody(c),
      status: (code) => c.status(code),
      header(name, value) {
        hasType ||= name.toLowerCase() === 'content-type';
        c.header(name, [value].flat().join(', '));
      },
      send(body) {
        if (!body) return answer(c.body(null));
        if (body instanceof Uint8Array || body instanceof ReadableStream)
          return answer(c.body(body));
        if (typeof body !== 'string') return io.json(body);
        // `c.text()` would replace a type that the handler has set.
        return answer(hasType ? c.body(body) : c.text(body));
      },
      json: (value) => answer(c.json(value)),
      redirect: (url) => answer(c.redirect(url)),
      logger,
      raw: c.env.outgoing,
      native: [c],
    };
    return io;
  }

  const scopeOf = (app, base) => ({
    mount(name, given) {
      const options = name === 'languagePaths' ? { base, ...given } : given;
      app.use((mounts[name] = conneg[name](bindEdgeOptions(options, ioOf))));
    },
    route: (path, handler, { method = 'all', mount, middleware } = {}) =>
      app[method.toLowerCase()](
        path,
        ...(mount ? [conneg.negotiation(bindEdgeOptions(mount, ioOf))] : []),
        ...(middleware?.Hono ?? []),
        (c) => handler(ioOf(c)),
      ),
    before: (handler) => app.use(async (c, next) => (await handler(ioOf(c)), next())),
    onError: (handler) => app.onError((error, c) => returning(handler)(error, ioOf(c))),
    notFound: (handler) => app.notFound((c) => returning(handler)(ioOf(c))),
    under: (prefix, addSteps) => takeSteps(scopeOf(app.basePath(prefix), prefix), addSteps),
    compress: async () => app.use((await import('hono/compress')).compress({ threshold: 0 })),
    cors: async () => app.use((await import('hono/cors')).cors({ origin: ORIGINS })),
    parseJson: needless,
    logRequests: needless,
    native: ({ Hono: add }) => add?.(app, { conneg, ioOf, logger }),
    end: () => watchedListenerOf(app.fetch, errors),
  });

  const app = new Hono({
    getPath: (...given) => (mounts.languagePaths?.getPath ?? getPath)(...given),
  });
  app.use(async (c, next) => {
    await next();
    if (c.error) errors.push(c.error);
  });
  return scopeOf(app);
}
