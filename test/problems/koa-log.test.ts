import Koa3 from 'koa';
import Koa2 from 'koa2';
import supertest from 'supertest';
import { problems } from '@conneg/koa';

describe.each([
  ['Koa 2', Koa2],
  ['Koa 3', Koa3],
])('%s', (_, Koa) => {
  const describe = (problem, { error }) => ({ status: Number(error.message) });
  const appOf = () =>
    new Koa().use(problems({ describe })).use(({ path }) => {
      throw new Error(path.slice(1));
    });

  test("the default logger prints an error only while it is the server's fault", async () => {
    const printed = jest.spyOn(console, 'error').mockImplementation(() => {});
    try {
      const client = supertest(appOf().callback());
      await client.get('/422').expect(422);
      await client.get('/503').expect(503);
      expect(printed.mock.calls).toEqual([[expect.stringContaining('Error: 503')]]);
    } finally {
      printed.mockRestore();
    }
  });

  test("the application's own listener hears of both", async () => {
    const heard = [];
    const app = appOf().on('error', ({ message }) => heard.push(message));
    for (const path of ['/422', '/503']) await supertest(app.callback()).get(path);
    expect(heard).toEqual(['422', '503']);
  });
});
