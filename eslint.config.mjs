import js from '@eslint/js';
import { defineConfig } from 'eslint/config';
import { createNodeResolver, importX } from 'eslint-plugin-import-x';
import globals from 'globals';
import tseslint from 'typescript-eslint';

/** A feature may import the base. The base imports no feature, nor an entry that has one. */
const withoutFeatures = (...more) => ({
  '@typescript-eslint/no-restricted-imports': [
    'error',
    {
      patterns: [
        ...['(^|/)features/', '/facade\\.js$', ...more].map((regex) => ({
          regex,
          message: 'The base imports no feature.',
        })),
        {
          regex: '^@conneg/(core/adapter|fetch|files|markdown)$',
          allowTypeImports: true,
          message: 'This entry loads features. Import from an internal one.',
        },
      ],
    },
  ],
});

export default defineConfig(
  { ignores: ['**/dist/', 'coverage/', '**/*.generated.*'] },
  js.configs.recommended,
  { languageOptions: { globals: globals.node } },
  {
    files: ['{packages/*,examples}/src/**/*.{ts,mts}'],
    extends: [tseslint.configs.strictTypeChecked],
    languageOptions: {
      parserOptions: { project: './tsconfig.json', tsconfigRootDir: import.meta.dirname },
    },
    rules: {
      '@typescript-eslint/explicit-function-return-type': ['error', { allowExpressions: true }],
      '@typescript-eslint/restrict-template-expressions': ['error', { allowNumber: true }],
    },
  },
  {
    files: ['{packages/*,examples}/src/**/*.{ts,mts}'],
    plugins: { 'import-x': importX },
    settings: {
      'import-x/extensions': ['.ts', '.mts'],
      'import-x/resolver-next': [
        createNodeResolver({
          extensionAlias: { '.js': ['.ts'] },
          tsconfig: { configFile: `${import.meta.dirname}/tsconfig.base.json` },
        }),
      ],
    },
    rules: {
      'import-x/no-cycle': ['error', { includeTypes: true, commonjs: true }],
      'import-x/no-self-import': 'error',
    },
  },
  { files: ['packages/*/src/base/*.ts'], rules: withoutFeatures('^\\.\\./(?!types\\.js$)') },
  {
    files: ['packages/core/src/*/**/*.ts'],
    ignores: ['packages/core/src/features/**', 'packages/core/src/adapter/*.ts'],
    rules: withoutFeatures(),
  },
  {
    files: ['**/test/**/*.{ts,mts}', 'e2e/**/*.{ts,mts,cts}'],
    extends: [tseslint.configs.recommended],
    languageOptions: { globals: globals.jest },
  },
);
