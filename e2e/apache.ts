import { chmodSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { withDaemon } from './daemon';
import { program } from './programs';

const MODULES = process.env.APACHE_MODULES ?? '/usr/lib/apache2/modules';

const configuration = (address, root, folder) => `
  ${['mpm_event', 'authz_core', 'dir', 'mime', 'negotiation']
    .map((name) => `LoadModule ${name}_module ${MODULES}/mod_${name}.so`)
    .join('\n')}
  ${process.getuid() === 0 ? 'User #65534\nGroup #65534' : ''}
  ServerName localhost
  Listen ${address}
  PidFile ${folder}/daemon.pid
  ErrorLog ${folder}/error.log
  DocumentRoot ${root}
  DirectoryIndex index
  Options MultiViews
  TypesConfig /dev/null
  AddType text/html .html
  AddType text/markdown .md
  AddType text/javascript .js
  AddType application/json .map
  AddType image/avif .avif
  AddType image/webp .webp
  AddType image/jpeg .jpg
  AddEncoding br .br
  AddEncoding gzip .gz
  AddLanguage en .en
  AddLanguage de .de
  LanguagePriority en de
  ForceLanguagePriority Prefer Fallback
`;

/** Runs Apache on loopback with MultiViews over `root`, for as long as `use` runs. */
export function withApache(root, use) {
  chmodSync(dirname(root), 0o755); // It does not serve as root.
  return withDaemon((address, folder) => {
    const file = join(folder, 'apache.conf');
    writeFileSync(file, configuration(address, root, folder));
    return [program('apache2'), '-d', folder, '-f', file, '-DFOREGROUND'];
  }, use);
}
