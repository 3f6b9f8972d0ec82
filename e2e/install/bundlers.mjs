// Runs in a project that has installed conneg and the bundlers. Its argument: the core's name.
import assert from 'node:assert/strict';
import { execFileSync } from 'node:child_process';
import { readFileSync, writeFileSync } from 'node:fs';
import { basename, dirname, resolve } from 'node:path';
import { pathToFileURL } from 'node:url';
import { promisify } from 'node:util';
import esbuild from 'esbuild';
import * as vite7 from 'vite7';
import * as vite8 from 'vite8';
import webpack from 'webpack';

// Without this line, no CommonJS package in an ES bundle from esbuild can load Node's modules.
const DEFINE_REQUIRE =
  "import { createRequire } from 'node:module'; const require = createRequire(import.meta.url);";

const withEsbuild =
  (options) =>
  ({ input, output, format, isServer }) =>
    esbuild.build({
      entryPoints: [input],
      outfile: output,
      bundle: true,
      format,
      platform: isServer ? 'node' : 'browser',
      banner: { js: isServer && format === 'esm' ? DEFINE_REQUIRE : '' },
      ...options,
    });

const withVite =
  (vite) =>
  ({ input, output, format, isServer }) =>
    vite.build({
      logLevel: 'error',
      ssr: { noExternal: true },
      build: {
        ssr: isServer,
        outDir: dirname(output),
        emptyOutDir: false,
        // Vite 7 looks for CommonJS in node_modules alone, and entries.mjs has some beside it.
        commonjsOptions: { include: [/node_modules/, /\.cjs$/] },
        rollupOptions: {
          input,
          preserveEntrySignatures: 'strict',
          output: { format, entryFileNames: basename(output) },
        },
      },
    });

async function withWebpack({ input, output, format, isServer }) {
  const module = format === 'esm';
  const stats = await promisify(webpack)({
    mode: 'production',
    target: isServer ? 'node20' : 'web',
    entry: input,
    optimization: { minimize: !isServer },
    performance: { hints: false },
    experiments: { outputModule: module },
    output: {
      path: dirname(output),
      filename: basename(output),
      module,
      library: { type: module ? 'module' : 'commonjs2' },
    },
  });
  assert.ok(!stats.hasErrors() && !stats.hasWarnings(), stats.toString());
}

const BUNDLERS = {
  esbuild: withEsbuild(),
  // Naming conditions, as Cloudflare's tools do, takes `module` out of esbuild's.
  'esbuild-workerd': withEsbuild({ conditions: ['workerd', 'worker'] }),
  vite7: withVite(vite7),
  vite8: withVite(vite8),
  webpack: withWebpack,
};

writeFileSync('language.mjs', `export { preferredLanguage } from '${process.argv[2]}';`);

const prefix = process.argv[2].replace('/core', '');
writeFileSync(
  'edge.mjs',
  ['csv', 'yaml', 'xml', 'msgpack', 'ndjson']
    .map((name) => `export { ${name} } from '${prefix}/formats/${name}';`)
    .join('\n'),
);

/** Writes with each format in a process that has no Buffer, as the edge has none. */
const USE_FORMATS = `delete globalThis.Buffer;
  for (const create of Object.values(await import(process.argv[1]))) create().serialize([{ a: 1 }]);`;

for (const [name, bundle] of Object.entries(BUNDLERS)) {
  for (const [format, ending] of Object.entries({ esm: 'mjs', cjs: 'cjs' })) {
    const output = resolve('bundles', name, `server.${ending}`);
    await bundle({ input: resolve('entries.mjs'), output, format, isServer: true });
    execFileSync(process.execPath, ['consumer.mjs', output]);
  }

  const output = resolve('bundles', name, 'language.mjs');
  await bundle({ input: resolve('language.mjs'), output, format: 'esm', isServer: false });
  const { preferredLanguage } = await import(pathToFileURL(output));
  assert.equal(preferredLanguage('de-AT, en;q=0.5', ['en', 'de']), 'de');
  assert.ok(!readFileSync(output, 'utf8').includes('openmetrics-text'), `${name} kept a preset`);

  const edge = resolve('bundles', name, 'edge.mjs');
  await bundle({ input: resolve('edge.mjs'), output: edge, format: 'esm', isServer: false });
  execFileSync(process.execPath, [
    '--input-type=module',
    '-e',
    USE_FORMATS,
    pathToFileURL(edge).href,
  ]);
}
