// What an Express route does to the response before and after its problem.
import express5 from 'express';
import express4 from 'express4';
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
});
