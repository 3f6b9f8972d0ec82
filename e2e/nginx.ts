import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { existsSync, mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir, userInfo } from 'node:os';
import { join } from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import { listen } from '../examples/src/listen';
import { program } from './programs';

const configuration = (address, upstream) => `
  daemon off;
  ${process.getuid() === 0 ? `user ${userInfo().username};` : ''}
  pid nginx.pid;
  events {}
  http {
    access_log off;
    ${['client_body', 'proxy', 'fastcgi', 'uwsgi', 'scgi'].map((each) => `${each}_temp_path ${each};`).join(' ')}
    proxy_cache_path cache keys_zone=variants:1m;
    server {
      listen ${address};
      location / {
        proxy_pass ${upstream};
        proxy_http_version 1.1;
        proxy_cache variants;
        proxy_cache_revalidate on;
        add_header X-Cache $upstream_cache_status always;
      }
    }
  }`;

/** Runs nginx on loopback as a caching proxy of `upstream`, for as long as `use` runs. */
export async function throughNginx(upstream, use) {
  const { server: placeholder, url } = await listen(() => {});
  await once(placeholder.close(), 'close');
  const folder = mkdtempSync(join(tmpdir(), 'conneg-nginx-'));
  writeFileSync(join(folder, 'nginx.conf'), configuration(new URL(url).host, upstream));
  const nginx = spawn(program('nginx'), ['-p', folder, '-c', 'nginx.conf', '-e', 'stderr'], {
    stdio: 'inherit',
  });
  const closed = once(nginx, 'close');
  try {
    // It writes the file once it listens.
    for (let tries = 0; !existsSync(join(folder, 'nginx.pid')); tries++) {
      if (tries === 500 || nginx.exitCode !== null) throw new Error('nginx did not start.');
      await sleep(20);
    }
    return await use(url);
  } finally {
    nginx.kill();
    await closed;
    rmSync(folder, { recursive: true });
  }
}
