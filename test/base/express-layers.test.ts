// What conneg adds to Express works where libraries wrap each layer, and beside a second conneg.
import { servers } from '../support/fixtures';
import { catchAsyncErrorsInExpress4, traceExpress } from '../support/instrumentation';

const serve = servers();

/** Modules that no other test has touched. */
function fresh(name) {
  jest.resetModules();
  return [jest.requireActual(name), jest.requireActual('@conneg/express')];
}

describe.each([
  ['express4', 'nothing', () => {}],
  ['express', 'nothing', () => {}],
  ['express4', 'OpenTelemetry', traceExpress],
  ['express', 'OpenTelemetry', traceExpress],
  ['express4', 'express-async-errors', catchAsyncErrorsInExpress4],
])('%s with %s', (name, _, patch) => {
  let express, negotiation, problems;
  beforeAll(() => {
    [express, { negotiation, problems }] = fresh(name);
    patch(express);
  });

  test("sendProblem uses the application's handlers", async () => {
    const app = express().use(negotiation());
    app.get('/', (req, res) => res.sendProblem({ status: 403 }));
    app.use(problems({ handlers: { html: () => 'our page' } }));
    await (await serve(app)).get('/').accept('text/html').expect(403, 'our page');
  });

  test("a route's mount ends at next('route')", async () => {
    const app = express().use(negotiation());
    const mount = negotiation({ automatic: true, serializers: { csv: () => 'CSV' } });
    app.get('/', mount, (req, res, next) => next('route'));
    app.get('/', (req, res) => res.json({ ok: true }));
    await (await serve(app)).get('/').accept('text/csv').expect(200, { ok: true });
  });

  test('a mount that is given to use() lasts, also behind a route that passed', async () => {
    const app = express().get('/', (req, res, next) => next());
    app.use(negotiation({ automatic: true, serializers: { csv: () => 'CSV' } }));
    app.get('/', (req, res) => res.json({ ok: true }));
    await (await serve(app)).get('/').accept('text/csv').expect(200, 'CSV');
  });

  test('an outer mount outlives the route that it was met before', async () => {
    const app = express().use(negotiation({ automatic: true, serializers: { csv: () => 'CSV' } }));
    app.get('/', negotiation({ automatic: false }), (req, res, next) => next('route'));
    app.get('/', (req, res) => res.json({ ok: true }));
    await (await serve(app)).get('/').accept('text/csv').expect(200, 'CSV');
  });
});

describe.each(['express4', 'express'])('two copies of conneg in %s', (name) => {
  test.each([
    [0, 1],
    [1, 0],
  ])('each answer for their own application, first used as %d, %d', async (...order) => {
    const [express, first] = fresh(name);
    const [, second] = fresh(name);
    const clients = await Promise.all(
      [first, second].map(({ negotiation }, at) => {
        const app = express().use(
          negotiation({ automatic: true, serializers: { csv: () => `copy ${at}` } }),
        );
        app.get('/automatic', (req, res) => res.json({}));
        app.get('/explicit', (req, res) => res.sendNegotiated({}));
        return serve(app.get('/choice', (req, res) => res.send(req.negotiate(['csv']).type)));
      }),
    );
    for (const at of [...order, ...order]) {
      const get = (path) => clients[at].get(path).accept('text/csv');
      await get('/automatic').expect(200, `copy ${at}`);
      await get('/explicit').expect(200, `copy ${at}`);
      await get('/choice').expect(200, 'csv');
    }
  });

  test('each answer for their own routes of one application', async () => {
    const [express, first] = fresh(name);
    const [, second] = fresh(name);
    const mount = ({ negotiation }, text) =>
      negotiation({ automatic: true, serializers: { csv: () => text } });
    const app = express().use(mount(first, 'outer'));
    app.get('/inner', mount(second, 'inner'), (req, res) => res.json({}));
    app.get('/inner/explicit', mount(second, 'inner'), (req, res) => res.sendNegotiated({}));
    app.get('/outer', (req, res) => res.sendNegotiated({}));
    const client = await serve(app);
    for (const path of ['/outer', '/inner', '/inner/explicit', '/outer']) {
      await client.get(path).accept('text/csv').expect(200, path.split('/')[1]);
    }
  });
});
