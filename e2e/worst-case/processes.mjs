// Runs the search and the trials, each in a process of its own, since a body might end it.
import { execFileSync, spawnSync } from 'node:child_process';
import { fileURLToPath } from 'node:url';
import { KNOWN } from './grammars.mjs';

export const BODY_LIMIT = 1024 * 1024;
export const HEAP_MEGABYTES = 256;

/** Only a body that hangs takes so long. */
const TIMEOUT = 120_000;

const fileOf = (name) => fileURLToPath(new URL(name, import.meta.url));

/** The shapes that cost most by the measures, which are fields of a cost, and the known ones. */
export function worstShapes(format, { seed, tries, measures }) {
  const flags = ['--expose-gc', '--min-semi-space-size=64', '--max-semi-space-size=64'];
  const search = [fileOf('search.mjs'), format, seed, tries, ...measures];
  const { tried, shapes } = JSON.parse(execFileSync(process.execPath, [...flags, ...search]));
  return { tried, shapes: [...new Set([...shapes, ...KNOWN[format]])] };
}

/** The cost of a body, or `{ failure }` if the process did not live through it. */
export function trial(format, shape, size) {
  const { status, signal, stdout, stderr } = spawnSync(
    process.execPath,
    [`--max-old-space-size=${HEAP_MEGABYTES}`, fileOf('trial.mjs')],
    { input: JSON.stringify({ format, shape, size }), encoding: 'utf8', timeout: TIMEOUT },
  );
  const lastLine = stdout.trim().split('\n').at(-1);
  if (status === 0) return JSON.parse(lastLine);
  return { failure: `${lastLine}: ${/.*(?:Error|ERROR).*/.exec(stderr)?.[0] ?? signal}` };
}
