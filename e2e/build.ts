import { execFileSync } from 'node:child_process';
import { join } from 'node:path';

export const root = join(__dirname, '..');

/** For the tests of a file that use the built packages or examples. */
export function buildFirst() {
  const build = [join(root, 'scripts/build.mjs'), '--examples'];
  beforeAll(() => void execFileSync(process.execPath, build), 300_000);
}
