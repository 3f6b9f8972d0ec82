module.exports = {
  ...require('../jest.config.js'),
  rootDir: '..',
  roots: ['<rootDir>/e2e'],
  testTimeout: 60_000,
  // Browsers and servers need the other half.
  maxWorkers: '50%',
};
