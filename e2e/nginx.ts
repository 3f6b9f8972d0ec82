import { writeFileSync } from 'node:fs';
import { userInfo } from 'node:os';
import { join } from 'node:path';
import { withDaemon } from './daemon';
import { program } from './programs';

const configuration = (http) => `
  daemon off;
  ${process.getuid() === 0 ? `user ${userInfo().username};` : ''}
  pid daemon.pid;
  events {}
  http {
    access_log off;
    ${['client_body', 'proxy', 'fastcgi', 'uwsgi', 'scgi'].map((each) => `${each}_temp_path ${each};`).join(' ')}
    ${http}
  }`;

const cachingProxy = (address, upstream) => `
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
  }`;

/** Runs nginx on loopback for as long as `use` runs. `httpOf(address, folder)` gives its http block. */
export const withNginx = (httpOf, use) =>
  withDaemon((address, folder) => {
    writeFileSync(join(folder, 'nginx.conf'), configuration(httpOf(address, folder)));
    return [program('nginx'), '-p', folder, '-c', 'nginx.conf', '-e', 'stderr'];
  }, use);

/** Runs nginx as a caching proxy of `upstream`. */
export const throughNginx = (upstream, use) =>
  withNginx((address) => cachingProxy(address, upstream), use);
