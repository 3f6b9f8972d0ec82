// NestJS is ESM only, so the built recipe runs in a process of its own.
import { describeFormatsRecipe } from '../test/samples/formats-recipe';
import { buildFirst } from './build';
import { startExample } from './process';

buildFirst();

describe.each(['express', 'fastify'])('the formats recipe in NestJS on %s', (platform) => {
  let app;
  beforeAll(async () => void (app = await startExample('recipes/formats-nest.mjs', [platform])));
  afterAll(() => app.stop());

  const { get, remove } = describeFormatsRecipe(() => app.url);

  test("the bodies of Nest's errors are negotiated", async () => {
    const failed = await remove(9, 'application/yaml');
    expect([failed.status, await failed.text()]).toEqual([
      404,
      'statusCode: 404\nmessage: There is no such moon.\n',
    ]);
    expect((await get('/nowhere', 'image/png')).status).toBe(404);
  });

  test('the log has no warning', async () => {
    await app.stop();
    const log = app.log();
    expect(log).toContain('successfully started');
    expect(log.split('\n').filter((line) => line && !/ LOG |^Listening/.test(line))).toEqual([]);
  });
});
