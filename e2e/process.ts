import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { join } from 'node:path';
import { root } from './build';

/** Runs a built example that prints its address. `log()` gives all that it has printed. */
export async function startExample(path, args, env = {}) {
  const child = spawn(process.execPath, [join(root, 'examples/dist', path), ...args], {
    env: { ...process.env, NODE_ENV: 'production', NO_COLOR: '1', PORT: '0', ...env },
  });
  const closed = once(child, 'close');
  let log = '';
  const url = await new Promise((resolve, reject) => {
    let address;
    for (const output of [child.stdout, child.stderr]) {
      output.on('data', (text) => {
        log += text;
        address ??= /Listening at (\S+)\n/.exec(log)?.[1];
        if (address) resolve(address);
      });
    }
    closed.then(() => reject(new Error(log)));
  });
  return { url, log: () => log, stop: () => (child.kill(), closed) };
}
