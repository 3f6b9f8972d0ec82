// Koa's middleware on the way back up.
import { createReadStream } from 'node:fs';
import { PassThrough } from 'node:stream';
import { gzipSync } from 'node:zlib';
import Koa3 from 'koa';
import Koa2 from 'koa2';
import supertest from 'supertest';
import { negotiation } from '@conneg/koa';
import { tick } from '../support/applications';
import { servers } from '../support/fixtures';

describe.each([
  ['Koa 2', Koa2],
  ['Koa 3', Koa3],
])('%s', (_, Koa) => {
  let errors;
  const get = (...middleware) => {
    errors = [];
    const app = new Koa().on('error', (error) => errors.push(error.message));
    for (const each of middleware) app.use(each);
    return supertest(app.callback()).get('/');
  };
  const fail = () => tick().then(() => Promise.reject(new Error('failed')));

  test('the default 404 is no error, so a refusal is still one', async () => {
    await get(negotiation(), (ctx) => ctx.respondWith({ csv: () => '' }))
      .accept('x/y')
      .expect(406);
  });

  test("an upstream catch does not send its text under a variant's labels", async () => {
    const catching = (ctx, next) =>
      next().catch(() => Object.assign(ctx, { status: 500, body: 'Sorry' }));
    const route = async (ctx) => {
      await ctx.respondWith({ csv: () => gzipSync('a') });
      await fail();
    };
    await get(catching, negotiation({ variants: [{ type: 'csv', encoding: 'gzip' }] }), route)
      .set('Accept-Encoding', 'gzip')
      .expect(500, 'Sorry')
      .expect('Content-Type', /^text\/plain/);
  });

  test('a failure that the route has caught stays caught', async () => {
    const route = (ctx) => ctx.respondWith({ csv: fail }).catch(() => undefined);
    await get(negotiation(), route).expect(404);
    expect(errors).toEqual([]);
  });

  test('the route can catch a missing file', async () => {
    const route = (ctx) =>
      ctx.respondWith({ csv: () => createReadStream('missing') }).catch(() => (ctx.status = 410));
    await get(negotiation(), route).expect(410);
  });

  test('middleware sees a quiet stream as the body, and may replace it', async () => {
    const replace = async (ctx, next) => {
      await next();
      ctx.body = `${ctx.status} ${typeof ctx.body.pipe}`;
    };
    const route = (ctx) => ctx.respondWith({ csv: () => new PassThrough() });
    await get(negotiation(), replace, route).expect(200, '200 function');
  });

  test('a stream that fails after the middleware is over still gets an answer', async () => {
    const late = async (ctx, next) => {
      await next();
      const pass = new PassThrough();
      await ctx.respondWith({ csv: () => pass });
      void tick().then(() => pass.destroy(new Error('late')));
    };
    await get(late, negotiation()).expect(500);
    expect(errors).toEqual(['late']);
  });

  const serve = servers();
  const chain = (...all) =>
    serve(all.reduce((app, each) => app.use(each), Object.assign(new Koa(), { silent: true })));

  test("negotiate(mount) gives that mount's choice", async () => {
    const [outer, inner, unused] = [['json', 'csv'], ['csv'], ['html']].map((types) =>
      negotiation({ types }),
    );
    const client = await chain(outer, inner, (ctx) => {
      expect(() => ctx.negotiate(unused)).toThrow('has made no choice');
      ctx.body = [ctx.negotiate(outer).type, ctx.request.negotiate(inner).type];
    });
    await client.get('/').expect(200, ['json', 'csv']);
  });
});
