// Packs the scoped packages and the umbrella into tarballs/.
import { cpSync, mkdtempSync, readdirSync, readFileSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { pnpm, root, run, write } from './common.mjs';

const destination = join(root, 'tarballs');

/**
 * The root's manifest has `prepare`, so that an install from git builds. A tarball is built
 * already, and npm would warn of that script, so it is packed from a copy that has none.
 */
function packUmbrella() {
  const manifest = JSON.parse(readFileSync(join(root, 'package.json'), 'utf8'));
  delete manifest.scripts;
  delete manifest.devDependencies;
  const folder = mkdtempSync(join(tmpdir(), 'conneg-'));
  try {
    const listed = manifest.files.filter((name) => !name.startsWith('!'));
    for (const name of [...listed, 'README.md', 'LICENSE']) {
      cpSync(join(root, name), join(folder, name), { recursive: true });
    }
    write(join(folder, 'package.json'), `${JSON.stringify(manifest, null, 2)}\n`);
    run('npm', ['pack', '--pack-destination', destination], { cwd: folder, stdio: 'pipe' });
  } finally {
    rmSync(folder, { recursive: true, force: true });
  }
}

rmSync(destination, { recursive: true, force: true });
// pnpm, because npm would leave `workspace:^` in the manifests.
pnpm(['--filter', '@conneg/*', 'pack', '--pack-destination', destination], { stdio: 'pipe' });
packUmbrella();
for (const file of readdirSync(destination)) console.log(join('tarballs', file));
