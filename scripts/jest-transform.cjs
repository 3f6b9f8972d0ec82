// Jest's transformer of TypeScript. It only strips types, which test/types and `tsc` check.
const { createHash } = require('node:crypto');
const { readFileSync } = require('node:fs');
const { version } = require('esbuild/package.json');

const settings = version + readFileSync(__filename, 'utf8');

module.exports = {
  getCacheKey: (source, path) =>
    createHash('sha1').update(settings).update(path).update(source).digest('hex'),

  process: (source, path) =>
    require('esbuild').transformSync(source, {
      sourcefile: path,
      loader: 'ts',
      format: 'cjs',
      // The target and the class fields are those of tsconfig.base.json.
      target: 'es2022',
      tsconfigRaw: { compilerOptions: { useDefineForClassFields: false } },
      // `import()` becomes `require`, so that Jest's registry of modules serves it.
      supported: { 'dynamic-import': false },
      sourcemap: 'external',
      sourcesContent: false,
    }),
};
