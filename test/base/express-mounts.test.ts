// Express's routes, routers and ways past a handler.
import express5 from 'express';
import express4 from 'express4';
import supertest from 'supertest';
import { negotiation } from '@conneg/express';
import { Registry } from '@conneg/mime';

describe.each([
  ['Express 4', express4],
  ['Express 5', express5],
])('%s', (_, express) => {
  const csv = (value) => Object.values(value).join();
  const send = (req, res) => res.sendNegotiated({ a: 1 });
  const start = () =>
    express()
      .set('env', 'test')
      .use(negotiation({ serializers: { csv } }));
  const onlyCsv = negotiation({ types: ['csv'], languages: ['de'] });
  const skip = (req, res, next) => next('route');

  describe('a mount on a route', () => {
    test.each([
      ['another route', (app) => app.get('/:id', send)],
      ['middleware', (app) => app.use(send)],
      ['another mount', (app) => app.use(negotiation(), send)],
    ])('ends before %s', async (_, goOn) => {
      const { headers } = await supertest(goOn(start().get('/:id', onlyCsv, skip)))
        .get('/1')
        .expect(200, { a: 1 });
      expect(headers['content-language']).toBeUndefined();
    });

    test('outlasts a validator that replaces the parameters', async () => {
      const validate = (req, res, next) => ((req.params = { id: 1 }), next());
      await supertest(start().get('/:id', onlyCsv, validate, send))
        .get('/1')
        .expect(200, '1');
    });

    test('lasts if it is all that the route has, as one given to use does', async () => {
      await supertest(start().all('/', onlyCsv).get('/', send)).get('/').expect(200, '1');
      await supertest(start().get('/', skip).use(onlyCsv).get('/', send)).get('/').expect(200, '1');
    });

    test('still tells an error handler the language', async () => {
      const app = start().get('/', onlyCsv, () => JSON.parse('{'));
      // eslint-disable-next-line @typescript-eslint/no-unused-vars -- Express counts the parameters.
      app.use((error, req, res, next) => res.send(req.negotiate().language));
      await supertest(app).get('/').expect('de');
    });
  });

  test('a shorthand of an outer registry may be mounted before that exists', async () => {
    const route = negotiation({ types: ['early'] });
    const registry = new Registry().register('application/vnd.early+json', 'early');
    const app = express().use(negotiation({ registry })).get('/', route, send);
    await supertest(app).get('/').expect('Content-Type', 'application/vnd.early+json');
    await supertest(start().get('/', route, send))
      .get('/')
      .expect(500, /not a known media type/);
  });

  test("a handler's next(error) leaves no label on the error's response", async () => {
    const app = start().get('/', (req, res, next) =>
      res.respondWith({ csv: () => (res.set('ETag', '"a"'), next(new Error())) }),
    );
    // eslint-disable-next-line @typescript-eslint/no-unused-vars -- Express counts the parameters.
    app.use((error, req, res, next) => res.status(400).send('<p>Sorry'));
    const { headers } = await supertest(app).get('/').expect(400).expect('Content-Type', /html/);
    expect(headers.etag).not.toBe('"a"');
  });

  test('req.next is its own again once the response is under way', async () => {
    let isSame;
    const app = start().get('/', (req, res) => {
      const { next } = req;
      res.respondWith({ json: () => 1 });
      isSame = req.next === next;
    });
    await supertest(app).get('/');
    expect(isSame).toBe(true);
  });

  test('the methods follow a request into an application under a router, and no other', async () => {
    const outer = start().use(express.Router().use(express().get('/', send)));
    await supertest(outer).get('/').expect(200, { a: 1 });
    const other = express().get('/', (req, res) => res.send(typeof req.negotiate));
    await supertest(other).get('/').expect('undefined');
  });
});
