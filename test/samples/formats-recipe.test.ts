import { listen } from '../../examples/src/listen';
import { app as express } from '../../examples/src/recipes/formats-express';
import { app as fastify } from '../../examples/src/recipes/formats-fastify';
import { app as koa } from '../../examples/src/recipes/formats-koa';
import { describeFormatsRecipe } from './formats-recipe';

describe.each(Object.entries({ express, koa, fastify }))('the formats recipe in %s', (_, app) => {
  let running;
  beforeAll(async () => (running = await listen(app)));
  afterAll(() => running.server.close().closeAllConnections());
  const { get, post, remove } = describeFormatsRecipe(() => running.url);

  test.each([
    ['application/json', 'application/problem+json'],
    ['text/html', 'text/html; charset=utf-8'],
    ['application/yaml', 'application/problem+json'],
  ])('errors for %s are %s', async (accept, type) => {
    for (const response of [await remove(9, accept), await get('/nowhere', accept)]) {
      expect([response.status, response.headers.get('content-type')]).toEqual([404, type]);
    }
  });

  test('an error says what is wrong, whatever ?format= asks', async () => {
    expect(await (await post({}, 'application/json')).json()).toMatchObject({
      status: 422,
      detail: 'A moon needs a name.',
    });
    expect((await get('/nowhere?format=csv')).status).toBe(404);
  });
});
