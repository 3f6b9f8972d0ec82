// Packs the scoped packages and the umbrella into tarballs/.
import { readdirSync, rmSync } from 'node:fs';
import { join } from 'node:path';
import { pnpm, root, run } from './common.mjs';

const destination = join(root, 'tarballs');
rmSync(destination, { recursive: true, force: true });
// pnpm, because npm would leave `workspace:^` in the manifests.
pnpm(['--filter', '@conneg/*', 'pack', '--pack-destination', destination], { stdio: 'pipe' });
run('npm', ['pack', '--ignore-scripts', '--pack-destination', destination], { stdio: 'pipe' });
for (const file of readdirSync(destination)) console.log(join('tarballs', file));
