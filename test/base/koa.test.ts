// Koa's middleware on the way back up.
import { createReadStream } from 'node:fs';
import { PassThrough } from 'node:stream';
import { gzipSync } from 'node:zlib';
import Router from '@koa/router';
import Koa3 from 'koa';
import Koa2 from 'koa2';
import supertest from 'supertest';
import { negotiation, problems } from '@conneg/koa';
import { tick } from '../support/applications';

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

  test('problems() answers a status that has no body, with its headers', async () => {
    const router = new Router().post('/', () => undefined);
    const { body } = await get(problems(), router.routes(), router.allowedMethods())
      .expect(405)
      .expect('Allow', 'POST');
    expect(body.title).toBe('Method Not Allowed');
  });
});
