// Installs the workspace on a machine that has only node and npm.
import { join } from 'node:path';
import { pnpm, root, unlessDone } from './common.mjs';

await unlessDone(join(root, 'node_modules/.conneg-installed'), [join(root, 'pnpm-lock.yaml')], () =>
  pnpm([
    'install',
    '--frozen-lockfile',
    '--ignore-scripts',
    '--prod=false',
    '--config.confirmModulesPurge=false',
  ]),
);
