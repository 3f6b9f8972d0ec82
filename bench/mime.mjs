// @conneg/mime beside mime-types.
import { execFileSync } from 'node:child_process';
import { registry } from '@conneg/mime';
import mimeTypes from 'mime-types';
import { cycle, fresh, machine, median, race, report } from './harness.mjs';

const PROCESSES = 31;

/** In a new process each time, by turns. */
function startUp(title, programs) {
  const times = Object.entries(programs).map(([name, code]) => ({ name, code, all: [] }));
  for (let round = 0; round < PROCESSES; round++) {
    for (const { code, all } of times) {
      const timed = `const start = process.hrtime.bigint(); ${code}; Number(process.hrtime.bigint() - start)`;
      all.push(
        Number(
          execFileSync(process.execPath, ['-p', timed], { cwd: new URL('.', import.meta.url) }),
        ),
      );
    }
  }
  report(
    title,
    Object.fromEntries(times.map(({ name, all }) => [name, median(all)])),
    'mime-types',
  );
}

async function calls(title, names, ours, theirs) {
  const next = cycle(names);
  const input = () => fresh(next());
  const times = await race({
    conneg: { input, call: ours },
    'mime-types': { input, call: theirs },
  });
  report(title, times, 'mime-types');
}

console.log(`${machine}. Time, and speed as a multiple of mime-types'.`);
startUp('import', { conneg: "require('@conneg/mime')", 'mime-types': "require('mime-types')" });
startUp('import and a first look-up', {
  conneg: "require('@conneg/mime').registry.lookup('a.png')",
  'mime-types': "require('mime-types').lookup('a.png')",
});

const FILES = ['json', '.html', 'photo.JPG', '/srv/www/assets/app.min.js', 'notes.unknown'];
const TYPES = ['application/json', 'text/html; charset=utf-8', 'image/png'];
await calls(
  'lookup',
  FILES,
  (name) => registry.lookup(name),
  (name) => mimeTypes.lookup(name),
);
await calls(
  'contentType',
  ['json', '.html', 'photo.JPG', 'text/css'],
  (name) => registry.contentType(name),
  (name) => mimeTypes.contentType(name),
);
await calls(
  'extensionFor',
  TYPES,
  (type) => registry.extensionFor(type),
  (type) => mimeTypes.extension(type),
);
