// Holds what an import adds to a user's bundle within a limit.
import { gzipSync } from 'node:zlib';
import { buildSync } from 'esbuild';
import { root } from '../../scripts/common.mjs';

/** What is imported, from which entry of the umbrella, and its limit in kB, minified and gzipped. */
const LIMITS = [
  ['{ preferredLanguage }', 'conneg', 10],
  ['{ preferredType }', 'conneg', 10],
  ['{ preferredEncoding }', 'conneg', 10],
  ['{ createNegotiator }', 'conneg', 30],
  ['*', 'conneg', 40],
  ['{ negotiation }', 'conneg/fetch', 42],
  ['{ negotiation }', 'conneg/hono', 45],
];

function kilobytes(names, entry) {
  const { outputFiles } = buildSync({
    // The root is the umbrella, so its own name goes through its `exports` as in a user's project.
    stdin: { contents: `export ${names} from '${entry}';`, resolveDir: root },
    bundle: true,
    minify: true,
    format: 'esm',
    // Without this, the workspace's `paths` could lead to the sources.
    tsconfigRaw: {},
    write: false,
  });
  return gzipSync(outputFiles[0].contents).length / 1000;
}

for (const [names, entry, limit] of LIMITS) {
  const size = kilobytes(names, entry);
  const outcome = size <= limit ? 'ok' : 'TOO LARGE';
  console.log(`${outcome}: ${names} from '${entry}' is ${size.toFixed(1)} kB of ${limit}`);
  if (size > limit) process.exitCode = 1;
}
