// Installs conneg in each way that users can, and uses it. The git route sees committed work only.
import assert from 'node:assert/strict';
import { spawnSync } from 'node:child_process';
import { basename, join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { root, run } from '../../scripts/common.mjs';
import {
  addTypeTests,
  FORMAT_LIBRARIES,
  FRAMEWORKS,
  inProject,
  SCOPED,
  scopedTarballs,
  UMBRELLA,
  umbrellaTarball,
} from './project.mjs';

const CURRENT = [
  ...FRAMEWORKS,
  '@types/express@5',
  '@types/koa@3',
  '@fastify/compress@9',
  'typescript@6.0',
];
const PREVIOUS = [
  'express@4',
  'koa@2',
  'fastify@4',
  'hono@4.6',
  '@types/express@4',
  '@types/koa@2',
  '@fastify/compress@7',
  'typescript@5.9',
];
const BUNDLERS = ['esbuild@0.28', 'vite7@npm:vite@7', 'vite8@npm:vite@8', 'webpack@5'];

/** Declarations are checked too, but faults in those of other packages are not ours. */
function typeErrors(cwd) {
  const { stdout, stderr } = spawnSync('node_modules/.bin/tsc', { cwd, encoding: 'utf8' });
  const lines = (stdout + stderr).split(/\n(?! )/).filter(Boolean);
  return lines.filter((line) => !/^node_modules\/(?!@?conneg)/.test(line));
}

/** The files of lazy parts that Node has loaded once it has every adapter. */
function loadedEarly(exec, { prefix }) {
  const adapters = ['express', 'koa', 'fastify'].map((name) => `require('${prefix}/${name}');`);
  const loaded = exec(
    process.execPath,
    '-p',
    `${adapters.join('')} Object.keys(require.cache).join('\\n')`,
  );
  return loaded
    .split('\n')
    .filter((file) => /[\\/](mime-db|iconv-lite|debug|features|files|formats)[\\/]/.test(file))
    .filter((file) => !/[\\/]platform[\\/]/.test(file));
}

/** npm warns of each of these in a tarball, or asks for leave to run it. */
function installScripts(tarball) {
  const manifest = run('tar', ['-xzOf', tarball, 'package/package.json'], { stdio: 'pipe' });
  const names = Object.keys(JSON.parse(manifest).scripts ?? {});
  return names.filter((name) => /^(prepare|(pre|post)?install)$/.test(name));
}

for (const tarball of [...scopedTarballs(), umbrellaTarball()]) {
  assert.deepEqual(installScripts(tarball), []);
  const tool = (name, ...args) =>
    run(join(root, 'e2e/node_modules/.bin', name), [tarball, ...args], { stdio: 'pipe' });
  tool('publint', '--strict');
  tool('attw');
  console.log(`ok: no install script, publint and attw on ${basename(tarball)}`);
}

await inProject({ names: UMBRELLA, packages: [umbrellaTarball()] }, ({ exec }) => {
  const named = exec(process.execPath, 'formats.mjs', UMBRELLA.prefix).trim().split(/\s+/);
  assert.deepEqual(named, FORMAT_LIBRARIES);
  console.log('ok: a format without its library says what to install');
});

const ROUTES = {
  'the scoped tarballs': { names: SCOPED, packages: [...scopedTarballs(), ...CURRENT] },
  // pnpm hides the packages' own dependencies, so a bundle that left one out cannot find it later.
  'the scoped tarballs, with pnpm': {
    names: SCOPED,
    packages: [...scopedTarballs(), ...CURRENT],
    installer: 'pnpm',
    isBundled: true,
  },
  'the umbrella tarball, with the previous majors': {
    names: UMBRELLA,
    packages: [umbrellaTarball(), ...PREVIOUS],
    isBundled: true,
  },
  git: { names: UMBRELLA, packages: [`git+${pathToFileURL(root)}`, ...CURRENT] },
};

for (const [title, { names, packages, installer, isBundled }] of Object.entries(ROUTES)) {
  const all = [...packages, ...FORMAT_LIBRARIES, '@types/node@20', ...(isBundled ? BUNDLERS : [])];
  await inProject({ names, packages: all, installer }, ({ folder, exec }) => {
    exec(process.execPath, 'consumer.mjs');
    assert.deepEqual(loadedEarly(exec, names), []);
    exec(process.execPath, 'command.mjs');
    addTypeTests(folder, names);
    assert.deepEqual(typeErrors(folder), []);
    console.log(`ok: require, import, types and the command from ${title}`);
    if (!isBundled) return;
    exec(process.execPath, 'bundlers.mjs', names.core);
    console.log(`ok: esbuild, Vite and webpack on ${title}`);
  });
}
