// NestJS is ESM only, so the built recipe runs in a process of its own.
import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { join } from 'node:path';
import { describeFormatsRecipe } from '../test/samples/formats-recipe';
import { buildFirst, root } from './build';

buildFirst();

describe.each(['express', 'fastify'])('the formats recipe in NestJS on %s', (platform) => {
  let child, closed, url;
  let log = '';

  beforeAll(async () => {
    const env = { ...process.env, NODE_ENV: 'production', NO_COLOR: '1', PORT: '0' };
    child = spawn(
      process.execPath,
      [join(root, 'examples/dist/recipes/formats-nest.mjs'), platform],
      { env },
    );
    closed = once(child, 'close');
    url = await new Promise((resolve, reject) => {
      for (const output of [child.stdout, child.stderr]) {
        output.on('data', (text) => {
          const address = /Listening at (\S+)\n/.exec((log += text));
          if (address) resolve(address[1]);
        });
      }
      closed.then(() => reject(new Error(log)));
    });
  });
  afterAll(() => child.kill());

  const { get, remove } = describeFormatsRecipe(() => url);

  test("the bodies of Nest's errors are negotiated", async () => {
    const failed = await remove(9, 'application/yaml');
    expect([failed.status, await failed.text()]).toEqual([
      404,
      'statusCode: 404\nmessage: There is no such moon.\n',
    ]);
    expect((await get('/nowhere', 'image/png')).status).toBe(404);
  });

  test('the log has no warning', async () => {
    child.kill();
    await closed;
    expect(log).toContain('successfully started');
    expect(log.split('\n').filter((line) => line && !/ LOG |^Listening/.test(line))).toEqual([]);
  });
});
