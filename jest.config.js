module.exports = {
  testEnvironment: 'node',
  roots: ['<rootDir>/packages', '<rootDir>/test'],
  testMatch: ['**/*.test.ts'],
  modulePathIgnorePatterns: ['/dist/'],
  testTimeout: 20_000,
  // Jest would keep a core for itself, which is half of a small machine.
  maxWorkers: '100%',
  transform: { '\\.ts$|/@mdream/js/.*\\.mjs$': '<rootDir>/scripts/jest-transform.cjs' },
  // The build converts that ES module for users, and this does for the sources.
  transformIgnorePatterns: ['/node_modules/(?!.*@mdream/js/)'],
  // Tests run on the sources, so they need no build.
  moduleNameMapper: {
    '^@conneg/(\\w+)/([\\w/-]+)$': '<rootDir>/packages/$1/src/$2/index.ts',
    '^@conneg/(\\w+)$': '<rootDir>/packages/$1/src/index.ts',
    '^(\\.{1,2}/.*)\\.js$': ['$1', '$1.js'],
  },
};
