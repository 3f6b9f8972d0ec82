import { existsSync, readFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { peerDependencies } from '../../package.json';
import { devDependencies } from './package.json';

/** For each package, the name that the tests import and its version. */
const PINS = Object.fromEntries(
  Object.entries(devDependencies).map(([imported, pin]) => {
    const [, name = imported, version] = /^(?:npm:(.+)@)?(.+)$/.exec(pin);
    return [name, { imported, version }];
  }),
);

// No test runs the code of a package of types.
const PEERS = Object.entries(peerDependencies).filter(([name]) => !name.startsWith('@types/'));

function versionAt(path) {
  const file = join(path, 'package.json');
  const version = existsSync(file) && JSON.parse(readFileSync(file, 'utf8')).version;
  return version || versionAt(dirname(path));
}

describe.each(PEERS)('the peer %s', (name, range) => {
  const [lowest] = range
    .match(/\d+\.\d+\.\d+/g)
    .sort((one, other) => one.localeCompare(other, 'en', { numeric: true }));

  test('has its lowest version in test/lowest/package.json', () => {
    expect(PINS[name]?.version).toBe(lowest);
  });

  if (globalThis.LOWEST_PEERS) {
    test('is loaded in that version', () => {
      expect(versionAt(require.resolve(PINS[name].imported))).toBe(lowest);
    });
  }
});
