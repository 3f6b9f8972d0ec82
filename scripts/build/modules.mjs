// A package's sources as JavaScript, from which both of its builds are written.
import { readFileSync } from 'node:fs';
import { join, posix, relative, sep } from 'node:path';
import ts from 'typescript';
import { filesUnder, root } from '../common.mjs';
import { isInlined, withLibrary } from './inlined.mjs';

const { config } = ts.readConfigFile(join(root, 'tsconfig.base.json'), ts.sys.readFile);
const compilerOptions = {
  ...ts.convertCompilerOptionsFromJson(config.compilerOptions, root).options,
  module: ts.ModuleKind.ES2022,
  moduleResolution: ts.ModuleResolutionKind.Bundler,
};

const sourcesOf = (project) =>
  filesUnder(join(project, 'src')).filter((file) => /(?<!\.d)\.m?ts$/.test(file));

/** The code of each ES module by its path, such as `adapter/index.js`. */
export function compileModules(project) {
  const source = join(project, 'src');
  return new Map(
    sourcesOf(project).map((fileName) => [
      relative(source, fileName).replaceAll(sep, posix.sep).replace(/ts$/, 'js'),
      isInlined(fileName)
        ? withLibrary(fileName)
        : ts.transpileModule(readFileSync(fileName, 'utf8'), { compilerOptions, fileName })
            .outputText,
    ]),
  );
}

/** Replaces each `require('specifier')` in a module with the code that `replace` gives for it. */
export function replaceRequires(path, code, replace) {
  if (!code.includes('require(')) return code;
  const file = ts.createSourceFile(path, code, ts.ScriptTarget.Latest);
  let replaced = '';
  let position = 0;
  (function visit(node) {
    if (!ts.isCallExpression(node) || node.expression.getText(file) !== 'require') {
      return void ts.forEachChild(node, visit);
    }
    const [specifier] = node.arguments;
    if (!ts.isStringLiteralLike(specifier)) {
      throw new Error(`${path}: give require() a literal string, which bundlers can follow.`);
    }
    replaced += code.slice(position, node.getStart(file)) + replace(specifier.text);
    position = node.end;
  })(file);
  return replaced + code.slice(position);
}
