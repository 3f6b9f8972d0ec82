// Runs the examples' cache configurations as they are, but for their addresses and folders.
import { chmodSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import { withDaemon } from './daemon';
import { withNginx } from './nginx';
import { program } from './programs';

const recipe = (name, upstream) =>
  readFileSync(join(__dirname, '../examples/src/recipes', name), 'utf8').replace(
    '127.0.0.1:3000',
    new URL(upstream).host,
  );

export const throughNginxRecipe = (upstream, use) =>
  withNginx(
    (address, folder) =>
      recipe('normalizing.nginx.conf', upstream)
        .replace('listen 80;', `listen ${address};`)
        .replaceAll(/\/var\/cache\/nginx|\/run/g, folder),
    use,
  );

/** Varnish writes its pid before it has compiled its configuration. */
async function whenAnswering(url) {
  for (let tries = 0; !(await fetch(url).catch(() => false)); tries++) {
    if (tries === 300) throw new Error('varnishd did not start.');
    await sleep(100);
  }
  return url;
}

export const throughVarnishRecipe = (upstream, use) =>
  withDaemon(
    (address, folder) => {
      const at = (name) => join(folder, name);
      // Started by root, it goes on as a user of its own.
      chmodSync(folder, 0o755);
      writeFileSync(at('site.vcl'), recipe('normalizing.vcl', upstream));
      const files = ['-f', at('site.vcl'), '-n', at('work'), '-P', at('daemon.pid')];
      return [program('varnishd'), '-F', '-a', address, '-T', 'none', '-s', 'malloc,32m', ...files];
    },
    (url) => whenAnswering(url).then(use),
  );
