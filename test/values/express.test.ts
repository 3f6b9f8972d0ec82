// Express's settings for JSON hold for each format.
import express5 from 'express';
import express4 from 'express4';
import supertest from 'supertest';
import negotiation from '@conneg/express';

describe.each([
  ['Express 4', express4],
  ['Express 5', express5],
])('%s', (_, express) => {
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

  const csv = (value) => Object.values(value).join();
  const start = () =>
    express()
      .set('env', 'test')
      .use(negotiation({ serializers: { csv } }));

  test('the json replacer hides fields from every format', async () => {
    const app = start().set('json replacer', ['shown']);
    app.get('/', (req, res) => res.sendNegotiated({ shown: 1, hidden: 2 }));
    await supertest(app).get('/').accept('text/csv').expect('1');
  });
});
