// The build finds each package by itself, but the manifests are written by hand.
import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';

const root = join(__dirname, '../..');
const manifestOf = (folder) => JSON.parse(readFileSync(join(root, folder, 'package.json'), 'utf8'));
const umbrella = manifestOf('.');
const packages = readdirSync(join(root, 'packages')).filter((name) =>
  existsSync(join(root, 'packages', name, 'package.json')),
);

const conditions = (dist, entry) => ({
  module: `${dist}/esm${entry}/index.js`,
  workerd: `${dist}/esm${entry}/index.js`,
  import: { types: `${dist}${entry}/index.d.mts`, default: `${dist}${entry}/index.mjs` },
  require: { types: `${dist}${entry}/index.d.ts`, default: `${dist}${entry}/index.js` },
});

// The order of conditions matters: the first that applies wins.
const expectInOrder = (actual, expected) =>
  expect(Object.entries(actual ?? {})).toEqual(Object.entries(expected));

const isScoped = ([name]) => name.startsWith('@conneg/');

describe.each(packages)('@conneg/%s', (name) => {
  const { exports, dependencies = {}, peerDependencies = {} } = manifestOf(`packages/${name}`);
  const entries = Object.keys(exports)
    .filter((path) => path !== './package.json')
    .map((path) => path.slice(1));

  test('exports each build, and so does the umbrella', () => {
    for (const entry of entries) {
      expectInOrder(exports[`.${entry}`], conditions('./dist', entry));
      // The umbrella's users reach the files through an adapter, and the internals not at all.
      if (name === 'files' || ['/internal', '/features/*'].includes(entry)) continue;
      const path = name === 'core' ? entry : `/${name}${entry}`;
      expectInOrder(umbrella.exports[`.${path}`], conditions(`./dist/${name}`, entry));
      if (path === '') continue;
      expect(umbrella.typesVersions['*'][path.slice(1)]).toEqual([
        `./dist/${name}${entry}/index.d.ts`,
      ]);
    }
  });

  test('has other conneg packages as peers, so that their tarballs install with pnpm', () => {
    expect(Object.entries(dependencies).filter(isScoped)).toEqual([]);
  });

  test("builds from the root's dependencies alone, as an install from git must", () => {
    expect(umbrella.devDependencies).toMatchObject(
      Object.fromEntries(
        Object.entries(manifestOf(`packages/${name}`).devDependencies ?? {}).filter(
          (each) => !isScoped(each),
        ),
      ),
    );
  });

  test('needs nothing that the umbrella lacks', () => {
    expect(umbrella.dependencies).toMatchObject(dependencies);
    for (const [peer, range] of Object.entries(peerDependencies).filter(
      (each) => !isScoped(each),
    )) {
      expect([peer, umbrella.peerDependencies[peer]]).toEqual([peer, range]);
      expect(umbrella.peerDependenciesMeta[peer]).toEqual({ optional: true });
    }
  });
});
