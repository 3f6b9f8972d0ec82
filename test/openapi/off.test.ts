import { build } from '../support/adapters';

test("with openapi off, the timeout of an onReady hook names the application's own", async () => {
  const Fastify = (app) =>
    app.addHook('onReady', async function connectToDatabase() {
      await new Promise(() => {});
    });
  const addSteps = (app) => app.mount('negotiation').native({ Fastify });
  const ready = async () =>
    (await build('Fastify 5', addSteps, { fastify: { pluginTimeout: 300 } })).app.ready();
  await expect(ready()).rejects.toThrow('connectToDatabase');
});
