// Each application is served with and without conneg, and the answers are compared.
// To try every case and see more faults: TWIN_SHARE=1 TWIN_FAULTS=100 npx jest twin.test -t 'Koa 3'
import { execFile } from 'node:child_process';
import { rmSync } from 'node:fs';
import { join } from 'node:path';
import { promisify } from 'node:util';
import { buildSync } from 'esbuild';
import { FRAMEWORKS, lookUp, partsOf, patchOf } from './cases';
import { faultsOf, varyFaults } from './compare';

const SHOWN_FAULTS = Number(process.env.TWIN_FAULTS ?? 15);
// From there it finds the packages of the tests.
const packagesFolder = globalThis.LOWEST_PEERS ?? join(__dirname, '..');
const program = join(packagesFolder, `node_modules/.cache/twin-${process.pid}.cjs`);

beforeAll(() => {
  buildSync({
    entryPoints: [join(__dirname, 'observe.ts')],
    outfile: program,
    bundle: true,
    platform: 'node',
    packages: 'external',
    supported: { 'dynamic-import': false },
    tsconfig: join(__dirname, '../../tsconfig.json'),
  });
});
afterAll(() => rmSync(program, { force: true }));

async function observe(...names) {
  const options = { maxBuffer: 2 ** 28, timeout: 280_000 };
  const { stdout } = await promisify(execFile)(process.execPath, [program, ...names], options);
  return JSON.parse(stdout);
}

async function expectTwinsToAgree(framework, ...patchName) {
  const results = await observe(framework, ...patchName);
  const { stringifiesLast } = FRAMEWORKS[framework];
  const all = partsOf(framework);
  const patch = patchOf(framework, ...patchName);
  const faults = results.flatMap(({ names, twin, tries }) => {
    const isUnwrapped = names.wrapper === 'no wrapper' && patchName.length === 0;
    const parts = {
      ...lookUp(all, names),
      patch,
      stringifiesLast,
      isUnwrapped,
      isHead: names.request === 'HEAD',
    };
    const unusual = Object.entries(names)
      .filter(([part, name]) => name !== Object.keys(all[part])[0])
      .map(([, name]) => name);
    return tries.flatMap((each) => {
      const found = new Set([...faultsOf(each, twin, parts), ...varyFaults(each, tries)]);
      const title = [each.mount, each.accept, ...unusual].join(' | ');
      return found.size > 0 ? [`${title} => ${[...found].join('; ')}`] : [];
    });
  });
  if (faults.length > 0) {
    throw new Error(
      `${faults.length} answers differ:\n${faults.slice(0, SHOWN_FAULTS).join('\n')}`,
    );
  }
  // Nothing is asked of conneg where the twin itself gives no answer, so that must be rare.
  const compared = results.filter(({ tries }) => tries.length > 0);
  expect(compared.length / results.length).toBeGreaterThan(0.85);
}

jest.setTimeout(300_000);

describe.each(Object.keys(FRAMEWORKS))('%s answers as its twin does', (framework) => {
  test('on its own', () => expectTwinsToAgree(framework));
  for (const patch of Object.keys(FRAMEWORKS[framework].patches)) {
    test(`with ${patch}`, () => expectTwinsToAgree(framework, patch));
  }
});
