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
import { PACKAGES, pnpm, root, run } from '../../scripts/common.mjs';

const tarballs = () =>
  readdirSync(join(root, 'tarballs')).map((file) => join(root, 'tarballs', file));
const isUmbrella = (file) => /conneg-\d[^/\\]*$/.test(file);

export const umbrellaTarball = () => tarballs().find(isUmbrella);
export const scopedTarballs = () => tarballs().filter((file) => !isUmbrella(file));

const entriesOf = (folder) => {
  const { name, exports } = JSON.parse(readFileSync(join(root, folder, 'package.json'), 'utf8'));
  return Object.keys(exports)
    .filter((path) => path !== './package.json' && !path.includes('*'))
    .map((path) => name + path.slice(1));
};

export const UMBRELLA = { core: 'conneg', prefix: 'conneg', entries: entriesOf('.') };
export const SCOPED = {
  core: '@conneg/core',
  prefix: '@conneg',
  entries: PACKAGES.flatMap((name) => entriesOf(`packages/${name}`)),
};

export const FRAMEWORKS = ['express@5', 'koa@3', 'fastify@5', 'hono@4'];

export const FORMAT_LIBRARIES = ['@msgpack/msgpack'];

const INSTALLERS = {
  npm: (packages, options) =>
    run('npm', ['install', '--no-audit', '--no-fund', ...packages], options),
  pnpm: (packages, options) => pnpm(['add', '--ignore-scripts', ...packages], options),
};

/** Installs the packages into an empty project outside the checkout, for as long as `use` runs. */
export async function inProject({ names, packages, installer = 'npm' }, use) {
  const folder = mkdtempSync(join(tmpdir(), 'conneg-'));
  const options = { cwd: folder, stdio: 'pipe' };
  try {
    writeFileSync(join(folder, 'package.json'), '{ "private": true }');
    for (const file of ['consumer.mjs', 'bundlers.mjs', 'formats.mjs', 'command.mjs']) {
      copyFileSync(new URL(file, import.meta.url), join(folder, file));
    }
    addEntries(folder, names);
    INSTALLERS[installer](packages, options);
    await use({ folder, exec: (command, ...args) => run(command, args, options) });
  } finally {
    rmSync(folder, { recursive: true, force: true });
  }
}

/** Writes entries.mjs, which loads each entry by `import` and by `require`, as bundlers can follow. */
function addEntries(folder, { core, entries }) {
  // Several packages have an internal entry.
  const keyOf = (entry) =>
    entry === core ? 'core' : entry.replace('/internal', 'Internal').split('/').at(-1);
  const each = (line) => entries.map((entry) => line(keyOf(entry), entry)).join('\n');
  writeFileSync(
    join(folder, 'required.cjs'),
    `module.exports = { ${each((key, entry) => `${key}: require('${entry}'),`)} };`,
  );
  writeFileSync(
    join(folder, 'entries.mjs'),
    `${each((key, entry) => `import * as ${key} from '${entry}';`)}
    import required from './required.cjs';
    globalThis.entries = { required, imported: { ${entries.map(keyOf)} } };`,
  );
}

/** Copies the tests of the public types, once as CommonJS and once as ES modules. */
export function addTypeTests(folder, { core, prefix }) {
  const source = join(root, 'test/types');
  for (const file of readdirSync(source).filter((name) => /(?<!\.test)\.ts$/.test(name))) {
    const text = readFileSync(join(source, file), 'utf8')
      .replaceAll('@conneg/core', core)
      .replaceAll('@conneg', prefix);
    for (const ending of ['.ts', '.mts'])
      writeFileSync(join(folder, file.replace('.ts', ending)), text);
  }
  const compilerOptions = {
    strict: true,
    noUncheckedIndexedAccess: true,
    noEmit: true,
    module: 'node16',
    target: 'es2022',
    types: ['node'],
  };
  writeFileSync(join(folder, 'tsconfig.json'), JSON.stringify({ compilerOptions }));
}
