// The converter of markdownPages(): what it saves, what it adds to its library's time, and its worst
// growth. Each argument is a folder of HTML pages. The default is npm's manual, which Node brings.
import { readdirSync, readFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { gzipSync } from 'node:zlib';
import { convert } from '../packages/core/dist/esm/features/markdown/convert/convert.js';
import { htmlToMarkdown } from '../packages/core/dist/esm/features/markdown/convert/library.inlined.js';
import { machine } from './harness.mjs';

const NPM_MANUAL = join(dirname(process.execPath), '../lib/node_modules/npm/docs/output');
const ROUNDS = 7;

const ours = (html) => convert(html, { url: 'https://example.com/docs/page' });

function milliseconds(run, pages) {
  const before = process.cpuUsage();
  for (const page of pages) run(page);
  const { user, system } = process.cpuUsage(before);
  return (user + system) / 1000;
}

/** They take turns, and each counts with its best round. */
function timesOf(runs, pages, rounds = ROUNDS) {
  const best = runs.map(() => Infinity);
  for (let round = 0; round < rounds; round++) {
    runs.forEach((run, at) => (best[at] = Math.min(best[at], milliseconds(run, pages))));
  }
  return best;
}

const total = (texts, measure) => texts.reduce((sum, text) => sum + measure(text), 0);
const percent = (share) => `${Math.round(100 * share)}%`;

function reportPages(folder) {
  const pages = readdirSync(folder, { recursive: true })
    .filter((name) => name.endsWith('.html'))
    .map((name) => readFileSync(join(folder, name), 'utf8'));
  const markdown = pages.map(ours);
  console.log(`\n${folder}: ${pages.length} pages`);
  const measures = { plain: Buffer.byteLength, gzip: (text) => gzipSync(text).length };
  for (const [name, measure] of Object.entries(measures)) {
    const [before, after] = [total(pages, measure), total(markdown, measure)];
    console.log(`  ${name}: ${before} bytes to ${after}, ${percent(1 - after / before)} less`);
  }
  const [library, own] = timesOf([htmlToMarkdown, ours], pages);
  console.log(`  ${own.toFixed(0)} ms, ${percent(own / library)} of the library's own time`);
}

const PARTS = [
  ...'div p b a ul li blockquote pre code table tr td h2 dl dd span main nav figcaption'
    .split(' ')
    .flatMap((name) => [`<${name}>`, `</${name}>`]),
  ...['<a href="https://a.example">', '<br>', '<hr>', '<img src=x>', '<!-- -->', '<p hidden>'],
  ...['x', ' ', '\n', '`', '*', '&', '&amp;', '<', '-', '1', '|', '#', '\\'],
];

/** Tries pages that are a start, and then one run of parts again and again. */
function reportWorstGrowth(tries) {
  let seed = 1;
  const random = (below) => (seed = (seed * 48271) % 2147483647) % below;
  const some = (count) => Array.from({ length: count }, () => PARTS[random(PARTS.length)]).join('');
  const pageOf = ({ start, run }, size) => [start + run.repeat(size / run.length)];
  const slowest = Array.from({ length: tries }, () => {
    const shape = { start: some(random(4)), run: some(1 + random(4)) };
    return { ...shape, time: milliseconds(ours, pageOf(shape, 40_000)) };
  }).sort((a, b) => b.time - a.time);
  console.log(`\nThe slowest of ${tries} made-up pages, at 40 and 160 kB:`);
  for (const shape of slowest.slice(0, 8)) {
    const [small, large] = [40_000, 160_000].flatMap((size) =>
      timesOf([ours], pageOf(shape, size), 2),
    );
    const name = JSON.stringify([shape.start, shape.run]);
    console.log(
      `  ${name}: ${small.toFixed(0)} and ${large.toFixed(0)} ms, ${(large / small).toFixed(1)}×`,
    );
  }
}

console.log(`${machine}. Processor time.`);
const folders = process.argv.slice(2);
for (const folder of folders.length > 0 ? folders : [NPM_MANUAL]) reportPages(folder);
reportWorstGrowth(Number(process.env.TRIES ?? 600));
