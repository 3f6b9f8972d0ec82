import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { existsSync, mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import { listen } from '../examples/src/listen';

/**
 * Runs a server on loopback for as long as `use` runs. `configure(address, folder)` gives its
 * command, which must write `daemon.pid` into the folder once it listens.
 */
export async function withDaemon(configure, use) {
  const { server: placeholder, url } = await listen(() => {});
  await once(placeholder.close(), 'close');
  const folder = mkdtempSync(join(tmpdir(), 'conneg-daemon-'));
  const [command, ...args] = configure(new URL(url).host, folder);
  // In a group of its own, since Apache signals its whole group when it stops.
  const daemon = spawn(command, args, { stdio: 'inherit', detached: true });
  const closed = once(daemon, 'close');
  try {
    for (let tries = 0; !existsSync(join(folder, 'daemon.pid')); tries++) {
      if (tries === 500 || daemon.exitCode !== null) throw new Error(`${command} did not start.`);
      await sleep(20);
    }
    return await use(url);
  } finally {
    daemon.kill();
    await closed;
    rmSync(folder, { recursive: true });
  }
}
