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

export async function writeForNode(dist, modules) {
  // Each index.mts marks an entry. It wraps the CommonJS, so `import` gets the same classes.
  const wrappers = [...modules.keys()].filter((path) => path.endsWith('.mjs'));

  const entries = wrappers.map((path) => path.replace(/\.mjs$/, ''));

  const bundle = await rollup({
    input: Object.fromEntries(entries.map((entry) => [entry, `${entry}.js`])),
    plugins: [inMemory(modules)],
    preserveEntrySignatures: 'strict',
    treeshake: false,
  });
  const { output } = await bundle.write({
    dir: dist,
    format: 'cjs',
    chunkFileNames: 'shared.js',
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
