module.exports = {
  ...require('../jest.config.js'),
  rootDir: '..',
  roots: ['<rootDir>/e2e'],
  testTimeout: 60_000,
};
