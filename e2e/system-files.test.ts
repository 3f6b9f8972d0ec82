// The files of Debian's media-types and nginx-common packages.
import { readFileSync } from 'node:fs';
import { Registry } from '@conneg/mime';

test.each([
  ['/etc/mime.types', 2000],
  ['/etc/nginx/mime.types', 70],
])('%s is read whole', (file, atLeast) => {
  const registry = Registry.load(file);
  const named = readFileSync(file, 'utf8').match(/^\s*\w[\w-]*\/\S+/gm);
  expect(named.length).toBeGreaterThan(atLeast);
  expect(named.filter((name) => !registry.get(name.trim()))).toEqual([]);
  expect(registry.lookup('index.HTML')).toBe('text/html');
  expect(registry.extensionFor('image/jpeg')).toBe('jpeg');
  expect(Registry.parse(JSON.stringify(registry)).toJSON()).toEqual(registry.toJSON());
});
