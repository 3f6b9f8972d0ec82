import { writeFileSync } from 'node:fs';
import { userInfo } from 'node:os';
import { join } from 'node:path';
import { withDaemon } from './daemon';
import { program } from './programs';

const configuration = (address, upstream) => `
  daemon off;
  ${process.getuid() === 0 ? `user ${userInfo().username};` : ''}
  pid daemon.pid;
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
export const throughNginx = (upstream, use) =>
  withDaemon((address, folder) => {
    writeFileSync(join(folder, 'nginx.conf'), configuration(address, upstream));
    return [program('nginx'), '-p', folder, '-c', 'nginx.conf', '-e', 'stderr'];
  }, use);
