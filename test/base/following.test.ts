// What the application does around a mount or a call, and conneg must follow.
import { onAdapters } from '../support/adapters';

const wait = (milliseconds) => new Promise((resolve) => setTimeout(resolve, milliseconds));
const slowly = { txt: () => wait(5).then(() => 'text') };
const failing = { txt: () => wait(5).then(() => Promise.reject(new Error('Failed.'))) };

onAdapters(/Koa/, (serve) => {
  const answerOf = async (handler) => {
    const { get, errors } = await serve((app) =>
      app.mount('negotiation').route('/', (io) => handler(io.native[0])),
    );
    const { status, text } = await get('/');
    return [status, text, errors.length];
  };
  const apologize = (ctx) => async () => {
    await wait(5);
    Object.assign(ctx, { status: 503, body: 'Sorry.' });
  };

  test.each([
    ['catch', (ctx) => void ctx.respondWith(slowly).catch(apologize(ctx)), [200, 'text', 0]],
    ['finally', (ctx) => void ctx.respondWith(slowly).finally(() => {}), [200, 'text', 0]],
    [
      'a catch that answers',
      (ctx) =>
        void ctx
          .respondWith(failing)
          .then(() => {})
          .catch(apologize(ctx)),
      [503, 'Sorry.', 0],
    ],
    [
      'a then that catches nothing',
      (ctx) => void ctx.respondWith(failing).then(() => {}),
      [500, 'Internal Server Error', 1],
    ],
  ])('an answer that is not awaited, but followed by %s', async (_, handler, expected) => {
    expect(await answerOf(handler)).toEqual(expected);
  });

  test('a time limit that wins a race is not kept waiting', async () => {
    const never = { txt: () => new Promise(() => {}) };
    const handler = (ctx) => Promise.race([ctx.respondWith(never), apologize(ctx)()]);
    expect(await answerOf(handler)).toEqual([503, 'Sorry.', 0]);
  });
});

onAdapters(/Express/, (serve) => {
  const OPTIONS = { automatic: true, serializers: { csv: () => 'csv' } };
  const validate = (req, res, next) => {
    setImmediate(() => ((req.params = {}), next()));
  };
  const route = { mount: { automatic: false }, middleware: { Express: [validate] } };

  test.each(['/', '/api/'])("a route's mount outlasts a validator at %s", async (path) => {
    const { get } = await serve((app) =>
      app
        .mount('negotiation', OPTIONS)
        .under('/api', (inner) => inner.route('/', (io) => io.json({ ok: true }), route))
        .route('/', (io) => io.json({ ok: true }), route)
        .mount('problems'),
    );
    expect((await get(path, { accept: 'text/csv' })).json).toEqual({ ok: true });
  });

  test.each([undefined, 'route'])('it ends all the same with next(%s)', async (signal) => {
    const { get } = await serve((app) =>
      app
        .mount('negotiation', OPTIONS)
        .native({
          Express: (express, { conneg }) =>
            express.get('/', conneg.negotiation(route.mount), validate, (req, res, next) =>
              next(signal),
            ),
        })
        .notFound((io) => io.json({ ok: true })),
    );
    expect((await get('/', { accept: 'text/csv' })).text).toBe('csv');
  });
});

onAdapters(/Express|Koa|Hono/, (serve, adapter) => {
  const names = ['negotiation', 'problems', 'languagePaths', 'markdownPages'];
  if (adapter !== 'Hono') names.push('serveFiles');

  test.each(names)('app.use(%s) without the call says just that', async (name) => {
    const use = (app, { conneg }) => app.use(conneg[name]);
    jest.spyOn(console, 'error').mockImplementation(() => {});
    const { get, errors } = await serve((app) => app.native({ Express: use, Koa: use, Hono: use }));
    expect((await get('/')).status).toBe(500);
    expect(errors[0].message).toContain(`Write app.use(${name}()), and not app.use(${name}).`);
  });
});
