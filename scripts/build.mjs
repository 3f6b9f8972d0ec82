// Builds each package, and the umbrella from them. `--examples` also compiles the examples, whose
// dependencies an install from git does not have.
import { rmSync } from 'node:fs';
import { join } from 'node:path';
import { filesUnder, PACKAGES, root, tsc, unlessDone } from './common.mjs';

const packages = PACKAGES.map((name) => join(root, 'packages', name));
const projects = [...packages];
if (process.argv.includes('--examples')) projects.push(join(root, 'examples'));

async function build() {
  // These load the compiler and the bundler, which a build with nothing to do should not wait for.
  const { compileModules } = await import('./build/modules.mjs');
  const { writeForBundlers } = await import('./build/for-bundlers.mjs');
  const { writeForNode } = await import('./build/for-node.mjs');
  const { writeUmbrella } = await import('./build/umbrella.mjs');

  for (const folder of [root, ...projects]) {
    rmSync(join(folder, 'dist'), { recursive: true, force: true });
  }
  // This checks the packages and writes their declarations. Without --force, tsc trusts its own
  // records and does not replace what was deleted.
  tsc(['--build', '--force', ...projects]);
  for (const folder of packages) {
    const modules = compileModules(folder);
    writeForBundlers(join(folder, 'dist'), modules);
    await writeForNode(join(folder, 'dist'), modules);
  }
  writeUmbrella();
}

const inputs = [
  join(root, 'tsconfig.base.json'),
  ...filesUnder(join(root, 'scripts')),
  ...projects.flatMap((each) => [join(each, 'tsconfig.json'), ...filesUnder(join(each, 'src'))]),
];
await unlessDone(join(root, 'dist/.built'), inputs, build);
