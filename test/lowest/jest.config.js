// The tests that involve a peer, on the lowest version that its range allows.
module.exports = {
  ...require('../../jest.config.js'),
  rootDir: '../..',
  roots: ['<rootDir>/packages/formats', '<rootDir>/test'],
  testPathIgnorePatterns: ['/node_modules/', '<rootDir>/test/(packaging|peers|samples|types)/'],
  // The later majors are the same here as in `npm test`.
  testNamePattern: '^(?!.*\\b(Express ?5|Koa ?3|Fastify ?5)\\b)',
  resolver: '<rootDir>/test/lowest/resolver.cjs',
  globals: { LOWEST_PEERS: __dirname },
};
