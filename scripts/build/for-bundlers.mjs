// Writes dist/esm/: a module for each source file, so that a bundler can leave out whole files.
import { isBuiltin } from 'node:module';
import { join, posix } from 'node:path';
import { write } from '../common.mjs';
import { replaceRequires } from './modules.mjs';

/**
 * webpack and Rollup do not follow a `require()` in an ES module, so each moves to a CommonJS file
 * of one line, where it stays lazy. Node's own modules are imported, since an ES bundle may have no
 * `require` to load them with.
 */
function withoutRequires(folder, path, code) {
  const imports = new Set();
  const body = replaceRequires(path, code, (specifier) => {
    const words = specifier.replace(/\.js$/, '').match(/[a-z\d]+/gi);
    const name = ['lazy', ...words].join('_');
    if (isBuiltin(specifier)) {
      imports.add(`import ${name} from '${specifier}';\n`);
      return name;
    }
    const loader = `${posix.basename(path, '.js')}.${words.join('-')}.cjs`;
    write(
      join(folder, posix.dirname(path), loader),
      `module.exports = () => require('${specifier}');\n`,
    );
    imports.add(`import ${name} from './${loader}';\n`);
    return `${name}()`;
  });
  return [...imports, body].join('');
}

export function writeForBundlers(dist, modules) {
  const folder = join(dist, 'esm');
  // Bundlers read `sideEffects` from the nearest package.json, which is this one.
  write(
    join(folder, 'package.json'),
    `${JSON.stringify({ type: 'module', sideEffects: false })}\n`,
  );
  for (const [path, code] of modules) {
    if (path.endsWith('.js')) write(join(folder, path), withoutRequires(folder, path, code));
  }
}
