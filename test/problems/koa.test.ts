import { Readable } from 'node:stream';
import Router from '@koa/router';
import Koa3 from 'koa';
import Koa2 from 'koa2';
import supertest from 'supertest';
import { negotiation, problems } from '@conneg/koa';
import { csv } from '@conneg/formats/csv';
import { yaml } from '@conneg/formats/yaml';
import { useServers } from '../bodies/servers';

const start = useServers();
const formats = [csv(), yaml()];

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

  test('problems() answers a status that has no body, with its headers', async () => {
    const router = new Router().post('/', () => undefined);
    const { body } = await get(problems(), router.routes(), router.allowedMethods())
      .expect(405)
      .expect('Allow', 'POST');
    expect(body.title).toBe('Method Not Allowed');
  });

  test('problems() answers for a value whose JSON fails, and others are serialized once', async () => {
    const toJSON = jest.fn(() => 1);
    const logged = jest.fn();
    const handlers = { html: () => Readable.from(['<h1>', 'Sorry']) };
    const app = new Koa()
      .use(problems({ describe: () => ({ traceId: 't' }), handlers }))
      .use(negotiation({ formats }))
      .use((ctx) => (ctx.body = { body: ctx.request.body, one: { toJSON } }));
    const { post } = await start(app.on('error', logged));
    expect((await post('text/yaml', '1')).json).toEqual({ body: 1, one: 1 });
    expect(toJSON).toHaveBeenCalledTimes(1);
    const long = '12345678901234567890';
    expect(await post('text/yaml', long)).toMatchObject({ status: 500, json: { traceId: 't' } });
    expect(logged).toHaveBeenCalledTimes(1);
    const page = await post('text/yaml', long, { accept: 'text/html' });
    expect([page.status, page.text]).toEqual([500, '<h1>Sorry']);
  });
});
