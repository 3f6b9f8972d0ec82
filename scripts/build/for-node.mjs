// Writes the CommonJS that Node loads. Finding and opening files is most of an import's time, so
// modules are joined: a file for each entry, one for each lazy part, and one for what several share.
import { join, posix } from 'node:path';
import { rollup } from 'rollup';
import { write } from '../common.mjs';
import { replaceRequires } from './modules.mjs';

/** Marks a path from dist/, until it is known which file holds the `require()`. */
const LAZY = 'lazy-part:';

const isRelative = (specifier) => specifier.startsWith('.');
const resolve = (importer, specifier) => posix.join(posix.dirname(importer), specifier);

function inMemory(modules) {
  const parts = new Set();
  return {
    name: 'in-memory',
    resolveId(specifier, importer) {
      if (importer === undefined) return specifier;
      return isRelative(specifier) ? resolve(importer, specifier) : false;
    },
    load(path) {
      return replaceRequires(path, modules.get(path), (specifier) => {
        if (!isRelative(specifier)) return `require('${specifier}')`;
        const part = resolve(path, specifier);
        if (!parts.has(part)) {
          this.emitFile({
            type: 'chunk',
            id: part,
            fileName: part,
            implicitlyLoadedAfterOneOf: [path],
          });
        }
        parts.add(part);
        return `require('${LAZY}${part}')`;
      });
    },
    renderChunk: (code, { fileName }) =>
      code.replaceAll(LAZY, '../'.repeat(fileName.split('/').length - 1) || './'),
  };
}

const FEATURE = /^const (\S+) = (require\('@conneg\/core\/features\/[\w-]+'\));$/gm;

/**
 * An import pays only for the base. The sources import a feature of the core as any other module;
 * here it is loaded when one of its exports is first read, and takes its placeholder's place.
 */
const lazyFeatures = {
  name: 'lazy-features',
  renderChunk: (code) =>
    code.replace(FEATURE, 'let $1 = new Proxy({}, { get: (_, name) => ($1 = $2)[name] });'),
};

/** The core's base is one file, whichever entries and features use a part of it. */
function baseInOneFile(modules) {
  const isFeature = (path) => path.startsWith('features/') || path === 'adapter/facade.js';
  const isEntry = (path) => modules.has(path.replace(/\.js$/, '.mjs'));
  if (!modules.has('adapter/facade.js')) return undefined;
  return (path) => (isFeature(path) || isEntry(path) ? undefined : 'shared');
}

export async function writeForNode(dist, modules) {
  // Each index.mts marks an entry. It wraps the CommonJS, so `import` gets the same classes.
  const wrappers = [...modules.keys()].filter((path) => path.endsWith('.mjs'));

  const entries = wrappers.map((path) => path.replace(/\.mjs$/, ''));

  const bundle = await rollup({
    input: Object.fromEntries(entries.map((entry) => [entry, `${entry}.js`])),
    plugins: [inMemory(modules), lazyFeatures],
    preserveEntrySignatures: 'strict',
    treeshake: false,
  });
  const { output } = await bundle.write({
    dir: dist,
    format: 'cjs',
    chunkFileNames: 'shared.js',
    manualChunks: baseInOneFile(modules),
    esModule: true,
    exports: 'named',
    externalLiveBindings: false,
    generatedCode: { constBindings: true },
    hoistTransitiveImports: false,
    interop: 'auto',
  });
  for (const path of wrappers) {
    const entry = output.find(({ fileName }) => fileName === path.replace(/\.mjs$/, '.js'));
    writeWrapper(join(dist, path), modules.get(path), entry.exports);
  }
}

/** Node scans the whole of an imported CommonJS file for its names, so it is given a short one. */
function writeWrapper(path, code, names) {
  const lines = names
    .filter((name) => name !== 'default')
    .map((name) => `exports.${name} = entry.${name};\n`);
  write(join(path, '../names.js'), `const entry = require('./index.js');\n${lines.join('')}`);
  write(path, code.replaceAll('./index.js', './names.js'));
}
