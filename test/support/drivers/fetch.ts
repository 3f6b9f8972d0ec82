// A Fetch application as a user would write it. It has one set of options for each route, a route
// asks about its own offers first, and a response of its own takes its Vary from the results.
import { bindEdgeOptions, returning, watchedListenerOf } from './edge';
import { needless, takeSteps } from './steps';

const OFFERS = ['types', 'languages', 'variants', 'consumes'];

/** Thrown to leave a handler whose body was refused. */
class RefusedBody {
  constructor(readonly response) {}
}

function patternOf(prefix, path) {
  const rest = path === '/' ? '/?' : path.replaceAll('.', '\\.').replace('*', '.*');
  return new RegExp(`^${prefix}${rest.replace(/:(\w+)/g, '(?<$1>[^/]+)')}$`);
}

const decodeEach = (params = {}) =>
  Object.fromEntries(Object.entries(params).map(([key, text]) => [key, decodeURIComponent(text)]));

export async function fetchDriver({ errors, logger }) {
  const conneg = await import('@conneg/fetch');
  const mounts = {};
  const routes = [];
  const wrappers = [];
  const visits = new WeakMap();
  let mounted = {};
  let onError;
  let notFound = () => new Response(null, { status: 404 });

  function ioOf(request) {
    const { negotiation, serializers, init, page, params, raw } = visits.get(request);
    const isMount = (given) => Object.values(mounts).includes(given);
    const bind = (given) => bindEdgeOptions(given, ioOf);
    let vary = [];
    const answer = (response) => (io.response = response);
    function answerWithVary(response) {
      for (const name of vary) response.headers.append('Vary', name);
      return answer(response);
    }
    const io = {
      negotiate(...given) {
        const asked = isMount(given[0]) ? given.shift() : negotiation;
        const result = asked.negotiate(request, ...given.map(bind));
        vary = result.vary;
        return result.ok ? result : void answer(asked.refuse(request, result));
      },
      respondWith: (handlers, options) =>
        answer(
          isMount(options)
            ? options.respondWith(request, handlers, init)
            : negotiation.respondWith(request, handlers, { ...init, ...options }),
        ),
      sendNegotiated: (value, options) =>
        answer(negotiation.sendNegotiated(request, value, { ...init, serializers, ...options })),
      page,
      alternates: page?.alternates,
      localizeHref: (...given) => page.localizeHref(...given),
      mounts,
      params,
      query: Object.fromEntries(new URL(request.url).searchParams),
      async body(options) {
        const body = await conneg.readBody(request, negotiation, options);
        if (!body.ok) throw new RefusedBody(body.response);
        return body.value;
      },
      status: (code) => void (init.status = code),
      header: (name, value) => init.headers.set(name, value),
      send: (body) =>
        typeof body !== 'object' || body instanceof Uint8Array || body instanceof ReadableStream
          ? answerWithVary(new Response(body, init))
          : io.json(body),
      json: (value) => answerWithVary(Response.json(value, init)),
      redirect: (url) => (io.status(302), io.header('location', url), io.send()),
      logger,
      raw,
      native: [request],
    };
    return io;
  }

  function routeOf(handler, { serializers, ...own } = {}) {
    const negotiation = conneg.negotiation(bindEdgeOptions({ ...mounted, ...own }, ioOf));
    return { handler, negotiation, serializers, hasOffers: OFFERS.some((name) => name in own) };
  }

  async function dispatch(request, visit, page) {
    const path = page?.path ?? new URL(request.url).pathname;
    const route = routes.find(
      ({ method, pattern }) =>
        (method === 'ALL' || method === request.method.replace('HEAD', 'GET')) &&
        pattern.test(path),
    );
    const params = decodeEach(route.pattern.exec(path).groups);
    visits.set(request, { ...visit, ...route, page, params });
    const io = ioOf(request);
    try {
      // Only a call that makes a response heeds onRefusal.
      if (route.hasOffers && !io.negotiate()) return await io.sendNegotiated();
      return await returning(route.handler)(io);
    } catch (error) {
      if (error instanceof RefusedBody) return error.response;
      errors.push(error);
      if (!onError) throw error;
      return returning(onError)(error, io);
    }
  }

  function handle(request, { outgoing }) {
    const visit = { init: { status: 200, headers: new Headers() }, raw: outgoing };
    const from = (index, page) => (current) => {
      if (index === wrappers.length) return dispatch(current, visit, page);
      visits.set(current, visit);
      const next = (passed = current, found = page) => from(index + 1, found)(passed);
      return wrappers[index](current, next);
    };
    return from(0)(request);
  }

  const app = { use: (wrapper) => wrappers.push(wrapper) };

  const scopeOf = (base) => ({
    mount(name, options) {
      if (name === 'negotiation') return void (mounted = { ...mounted, ...options });
      if (name !== 'languagePaths') throw new Error(`Fetch has no ${name} to mount: use native().`);
      const site = (mounts[name] = conneg.languagePaths({ base, ...mounted, ...options }));
      app.use((request, next) => site.handle(request, (page) => next(page.request, page)));
    },
    route: (path, handler, { method = 'all', mount } = {}) =>
      routes.push({
        ...routeOf(handler, mount),
        method: method.toUpperCase(),
        pattern: patternOf(base ?? '', path),
      }),
    before: (handler) => app.use(async (request, next) => (await handler(ioOf(request)), next())),
    onError: (handler) => void (onError = handler),
    notFound: (handler) => void (notFound = handler),
    under: (prefix, addSteps) => takeSteps({ ...scopeOf(prefix), end: needless }, addSteps),
    compress: needless,
    cors: needless,
    parseJson: needless,
    logRequests: needless,
    native: ({ Fetch }) => Fetch?.(app, { conneg, ioOf, logger }),
    end() {
      routes.push({ ...routeOf(notFound), method: 'ALL', pattern: /^/ });
      return watchedListenerOf(handle, errors);
    },
  });

  return scopeOf();
}
