// Compiles the packages and gathers them under dist/ as the umbrella package. `--examples` also
// compiles the examples, whose dependencies an install from git does not have.
import { cpSync, readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { dirname, join, posix, relative, sep } from 'node:path';
import { PACKAGES, root, tsc, unlessDone } from './common.mjs';

const dist = join(root, 'dist');
const projects = PACKAGES.map((name) => join(root, 'packages', name));
if (process.argv.includes('--examples')) projects.push(join(root, 'examples'));

const filesUnder = (folder) =>
  readdirSync(folder, { recursive: true, withFileTypes: true })
    .filter((entry) => entry.isFile())
    .map((entry) => join(entry.parentPath ?? entry.path, entry.name));

function withRelativeSpecifiers(file) {
  return readFileSync(file, 'utf8').replace(
    /^(?! *\/?\*)(.*(?:from |require\(|import\()['"])@conneg\/([\w/]+)/gm,
    (_, before, name) => {
      const path = relative(dirname(file), join(dist, name, 'index.js')).replaceAll(sep, posix.sep);
      return before + path;
    },
  );
}

function build() {
  for (const folder of [root, ...projects]) {
    rmSync(join(folder, 'dist'), { recursive: true, force: true });
  }
  // Without --force, tsc trusts its own records and does not replace what was deleted.
  tsc(['--build', '--force', ...projects]);
  for (const name of PACKAGES) {
    cpSync(join(root, 'packages', name, 'dist'), join(dist, name), { recursive: true });
  }
  cpSync(join(root, 'packages/mime/NOTICE'), join(dist, 'mime/NOTICE'));
  for (const file of filesUnder(dist)) writeFileSync(file, withRelativeSpecifiers(file));
}

const inputs = [
  ...['tsconfig.base.json', 'scripts/build.mjs'].map((file) => join(root, file)),
  ...projects.flatMap((each) => [join(each, 'tsconfig.json'), ...filesUnder(join(each, 'src'))]),
];
await unlessDone(join(dist, '.built'), inputs, build);
