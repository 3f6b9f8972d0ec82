// Gives the tests and the sources this folder's version of a peer. Other packages keep their own.
const { devDependencies } = require('./package.json');

const packageOf = (request) => /^(@[^/]+\/)?[^/]*/.exec(request)[0];

module.exports = (request, options) => {
  const isPinned =
    Object.hasOwn(devDependencies, packageOf(request)) && !options.basedir.includes('node_modules');
  return options.defaultResolver(request, isPinned ? { ...options, basedir: __dirname } : options);
};
