import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { createServer } from 'node:http';
import { setTimeout as sleep } from 'node:timers/promises';
import { buildSync } from 'esbuild';

export const HOST = '127.0.0.1';

export const QUIET = {
  ...process.env,
  DENO_NO_UPDATE_CHECK: '1',
  DO_NOT_TRACK: '1',
  NEXT_TELEMETRY_DISABLED: '1',
};

/** As a worker is bundled: for no platform, so that a Node built-in is an error. */
export const bundle = (folder, contents) =>
  buildSync({
    stdin: { contents, resolveDir: folder },
    bundle: true,
    format: 'esm',
    write: false,
  }).outputFiles[0].text;

export async function listen(handler) {
  const server = createServer(handler);
  await once(server.listen(0, HOST), 'listening');
  return { server, port: server.address().port };
}

/** Runs `npx` with what `prepare(port)` gives, for as long as `use(url)` runs. */
export async function withServer(folder, prepare, use) {
  const { server: placeholder, port } = await listen();
  await once(placeholder.close(), 'close');
  // In a group of its own, since npx passes no signal on.
  const child = spawn('npx', ['--yes', ...prepare(port)], {
    cwd: folder,
    env: QUIET,
    detached: true,
  });
  let output = '';
  for (const stream of [child.stdout, child.stderr]) stream.on('data', (text) => (output += text));
  const closed = once(child, 'close');
  const url = `http://${HOST}:${port}`;
  try {
    for (let tries = 0; !(await fetch(url, { redirect: 'manual' }).catch(() => false)); tries++) {
      if (tries === 600 || child.exitCode !== null) throw new Error('The server did not start.');
      await sleep(100);
    }
    await use(url);
  } catch (error) {
    console.error(output);
    throw error;
  } finally {
    if (child.exitCode === null) process.kill(-child.pid, 'SIGKILL');
    await closed;
  }
}
