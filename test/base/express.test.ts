// What only Express has: routers, settings, and helpers that report errors past the handler.
import express5 from 'express';
import express4 from 'express4';
import supertest from 'supertest';
import negotiation from '@conneg/express';
import { servers } from '../support/fixtures';

describe.each([
  ['Express 4', express4],
  ['Express 5', express5],
])('%s', (_, express) => {
  test('a sub-application inherits from its parent', async () => {
    const inner = express().get('/', negotiation({ types: ['csv'] }), (req, res) =>
      res.json(req.negotiate()),
    );
    const app = express()
      .use(negotiation({ languages: ['de'] }))
      .use('/inner', inner);
    expect((await supertest(app).get('/inner')).body).toMatchObject({
      type: 'csv',
      language: 'de',
    });
  });

  test('the failure of res.render is not labelled as the chosen type', async () => {
    const app = express().use(negotiation());
    app.get('/', (req, res) => res.respondWith({ html: () => res.render('missing.js') }));
    app.engine('js', () => undefined);
    app.use((error, req, res, next) => (res.headersSent ? next(error) : res.status(500).json({})));
    await supertest(app)
      .get('/')
      .expect(500)
      .expect('Content-Type', /^application\/json/);
  });

  const serve = servers();

  test("negotiate(mount) gives that mount's choice", async () => {
    const [outer, inner, unused] = [['json', 'csv'], ['csv'], ['html']].map((types) =>
      negotiation({ types }),
    );
    const client = await serve(
      express()
        .set('env', 'test')
        .use(outer)
        .get('/', inner, (req, res) =>
          res.json([req.negotiate(outer).type, req.negotiate(inner).type]),
        )
        .get('/unused', (req, res) => res.json(req.negotiate(unused))),
    );
    await client.get('/').expect(200, ['json', 'csv']);
    await client.get('/unused').expect(500, /has made no choice/);
  });
});
