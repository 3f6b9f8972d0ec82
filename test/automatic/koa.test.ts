import Router from '@koa/router';
import Koa3 from 'koa';
import Koa2 from 'koa2';
import { negotiation, problems } from '@conneg/koa';
import { AUTOMATIC, CSV, expectShown, ROWS, servers } from '../support/fixtures';

describe.each([
  ['Koa 2', Koa2],
  ['Koa 3', Koa3],
])('%s', (_, Koa) => {
  const serve = servers();
  const chain = (...all) =>
    serve(all.reduce((app, each) => app.use(each), Object.assign(new Koa(), { silent: true })));
  const sending = (body) => (ctx) => void (ctx.body = body);

  test('middleware inside the outermost automatic mount sees and changes the value', async () => {
    const envelope = async (ctx, next) => {
      await next();
      ctx.body = { data: ctx.body.name };
    };
    const user = sending({ name: 'Ada', password: 'secret' });
    const client = await chain(
      negotiation(AUTOMATIC),
      envelope,
      negotiation({ automatic: true }),
      user,
    );
    await expectShown(client, '/', { data: 'Ada' });
  });

  test('another type, an empty body and an unknown route are left alone', async () => {
    const router = new Router()
      .get('/typed', (ctx) => Object.assign(ctx, { body: ROWS, type: 'application/geo+json' }))
      .get('/null', sending(null));
    const client = await chain(negotiation(AUTOMATIC), router.routes());
    await client
      .get('/typed')
      .set(CSV)
      .expect(200, ROWS)
      .expect('Content-Type', /geo\+json/);
    await client.get('/null').set(CSV).expect(204);
    await client.get('/none').set(CSV).expect(404, 'Not Found');
  });

  test('a status that is set after the body is kept', async () => {
    const client = await chain(negotiation(AUTOMATIC), (ctx) =>
      Object.assign(ctx, { body: ROWS, status: 201 }),
    );
    await expectShown(client, '/', ROWS, 201);
  });

  test('what an error handler inside the mount sends is negotiated', async () => {
    const handleErrors = (ctx, next) =>
      next().catch(({ status }) => Object.assign(ctx, { status, body: { status } }));
    const client = await chain(negotiation(AUTOMATIC), handleErrors, (ctx) => ctx.throw(409));
    await expectShown(client, '/', { status: 409 }, 409);
  });

  test('problems are not serialized', async () => {
    for (const mounts of [
      [problems(), negotiation(AUTOMATIC)],
      [negotiation(AUTOMATIC), problems()],
    ]) {
      const client = await chain(...mounts, (ctx) => ctx.throw(409));
      await client
        .get('/')
        .set(CSV)
        .expect(409)
        .expect('Content-Type', /problem\+json/);
    }
  });
});
