import { readFileSync } from 'node:fs';
import { join } from 'node:path';

const read = (path) => readFileSync(join(__dirname, '../..', path), 'utf8');

test.each([
  ['ts', 'normalizing-route.ts'],
  ['nginx', 'normalizing.nginx.conf'],
  ['vcl', 'normalizing.vcl'],
])('the %s block on caching is %s, which the end-to-end tests run', (language, name) => {
  const text = read(`examples/src/recipes/${name}`)
    .replace(/^(\/\/.*\n)+/, '')
    .replace("'@conneg/core'", "'conneg'");
  expect(read('docs/caching.md')).toContain(`\`\`\`${language}\n${text}\`\`\``);
});
