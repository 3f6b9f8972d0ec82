// What only Express has: routers, settings, and helpers that report errors past the handler.
import express5 from 'express';
import express4 from 'express4';
import supertest from 'supertest';
import negotiation from '@conneg/express';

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

  test('JSON follows the json replacer setting, and gets an ETag and a 304', async () => {
    const app = express().set('json replacer', ['shown']).use(negotiation());
    app.get('/', (req, res) => res.sendNegotiated({ shown: 1, hidden: 2 }));
    const { headers } = await supertest(app).get('/').expect(200, { shown: 1 });
    await supertest(app)
      .get('/')
      .set('If-None-Match', headers.etag)
      .expect(304)
      .expect('Vary', 'Accept');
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
});
