// What an Express route does to the response before and after its problem.
import express5 from 'express';
import express4 from 'express4';
import supertest from 'supertest';
import { negotiation, problems } from '@conneg/express';
import { servers } from '../support/fixtures';

const serve = servers();

describe.each([
  ['Express 4', express4],
  ['Express 5', express5],
])('%s', (_, express) => {
  test.each([
    ['next()', (res, next) => next()],
    ['end()', (res) => res.end()],
    ['a look at headersSent', (res) => res.headersSent || res.status(200).send('secret')],
  ])('sendProblem outlasts %s while describe is at work', async (_, goOn) => {
    const app = express().use(negotiation());
    app.get('/', (req, res, next) => (res.sendProblem({ status: 403 }), goOn(res, next)));
    app.use(problems({ describe: async () => ({ code: 'late' }) }));
    const problem = { type: 'about:blank', title: 'Forbidden', status: 403, code: 'late' };
    await (await serve(app)).get('/').accept('json').expect(403, problem);
  });

  test('a problem does not keep the reason phrase of the status before', async () => {
    const app = express().get('/', (req, res) => {
      res.statusMessage = 'Saved';
      throw Object.assign(new Error('Taken.'), { status: 409 });
    });
    const { res } = await (await serve(app.use(problems()))).get('/').expect(409);
    expect(res.statusMessage).toBe('Conflict');
  });

  const csv = (value) => Object.values(value).join();
  const send = (req, res) => res.sendNegotiated({ a: 1 });
  const start = () =>
    express()
      .set('env', 'test')
      .use(negotiation({ serializers: { csv } }));

  describe('problems()', () => {
    test('works alone, also for a failure of the body parser', async () => {
      const app = express().use(express.json(), problems());
      const { body } = await supertest(app).post('/').type('json').send('{').expect(400);
      expect(body.title).toBe('Bad Request');
    });

    test("leaves Express's answer to OPTIONS", async () => {
      const app = start().get('/', send).use(problems());
      await supertest(app).options('/').expect(200).expect('Allow', /GET/);
    });

    test('logs a 5xx as Express does', async () => {
      const logged = jest.spyOn(console, 'error').mockImplementation(() => undefined);
      const app = express().set('env', 'production');
      app.get('/', () => JSON.parse('{')).use(problems());
      await supertest(app).get('/').expect(500);
      expect(logged.mock.calls).toEqual([[expect.stringMatching(/^SyntaxError/)]]);
      logged.mockRestore();
    });
  });
});
