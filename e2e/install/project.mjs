import {
  copyFileSync,
  mkdtempSync,
  readdirSync,
  readFileSync,
  rmSync,
  writeFileSync,
} from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { root, run } from '../../scripts/common.mjs';

const tarballs = () =>
  readdirSync(join(root, 'tarballs')).map((file) => join(root, 'tarballs', file));
const isUmbrella = (file) => /conneg-\d[^/\\]*$/.test(file);

export const umbrellaTarball = () => tarballs().find(isUmbrella);
export const scopedTarballs = () => tarballs().filter((file) => !isUmbrella(file));

export const UMBRELLA = { core: 'conneg', prefix: 'conneg' };
export const SCOPED = { core: '@conneg/core', prefix: '@conneg' };

export const FRAMEWORKS = ['express@5', 'koa@3', 'fastify@5'];

/** Installs the packages into an empty project outside the checkout, for as long as `use` runs. */
export async function inProject(packages, use) {
  const folder = mkdtempSync(join(tmpdir(), 'conneg-'));
  const exec = (command, ...args) => run(command, args, { cwd: folder, stdio: 'pipe' });
  try {
    writeFileSync(join(folder, 'package.json'), '{ "private": true }');
    copyFileSync(new URL('consumer.mjs', import.meta.url), join(folder, 'consumer.mjs'));
    exec('npm', 'install', '--no-audit', '--no-fund', ...packages);
    await use({ folder, exec });
  } finally {
    rmSync(folder, { recursive: true, force: true });
  }
}

/** Copies the tests of the public types, once as CommonJS and once as ES modules. */
export function addTypeTests(folder, { core, prefix }) {
  const source = join(root, 'test/types');
  for (const file of readdirSync(source).filter((name) => name.endsWith('.ts'))) {
    const text = readFileSync(join(source, file), 'utf8')
      .replaceAll('@conneg/core', core)
      .replaceAll('@conneg', prefix);
    for (const ending of ['.ts', '.mts'])
      writeFileSync(join(folder, file.replace('.ts', ending)), text);
  }
  const compilerOptions = {
    strict: true,
    noEmit: true,
    module: 'node16',
    target: 'es2022',
    types: ['node'],
  };
  writeFileSync(join(folder, 'tsconfig.json'), JSON.stringify({ compilerOptions }));
}
