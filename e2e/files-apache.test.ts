// Apache's MultiViews and serveFiles on one folder. docs/files.md lists the same differences.
import { CLIENTS } from '../examples/src/playground/clients';
import { ask, onEverySite } from '../test/files/sites';
import { withApache } from './apache';

/** Apache's last tie-break is the size, so these are in a real site's order of size. */
const SIZES = {
  'index.en.html': 900,
  'index.html.de': 950,
  'page.html': 900,
  'page.html.br': 200,
  'page.md': 400,
  'guide.en.html': 900,
  'guide.de.md': 400,
  'hero.avif': 300,
  'hero.webp': 500,
  'hero.jpg': 900,
  'app.js': 900,
  'app.js.br': 200,
  'app.js.gz': 300,
  'gone.js.map': 900,
  'old.html.gz': 300,
  'docs/index.html': 900,
};
const FILES = Object.fromEntries(
  Object.entries(SIZES).map(([name, size]) => [name, name.padEnd(size)]),
);
const BROWSER = CLIENTS.get('Chrome').accept;

const SAME = [
  ['/', { 'accept-language': 'de' }, 'index.html.de'],
  ['/', { 'accept-language': 'de-AT' }, 'index.html.de'],
  ['/', { 'accept-language': 'de;q=0.5, en' }, 'index.en.html'],
  ['/', { 'accept-language': 'fr' }, 'index.en.html'],
  ['/', {}, 'index.en.html'],
  ['/index.html', { 'accept-language': 'de' }, 'index.html.de'],
  ['/index.html.de', { 'accept-language': 'en' }, 'index.html.de'],
  ['/page', { accept: BROWSER, 'accept-encoding': 'identity' }, 'page.html'],
  ['/page', { accept: BROWSER, 'accept-encoding': 'gzip, br' }, 'page.html.br'],
  ['/page', { accept: 'text/markdown, text/html;q=0.9' }, 'page.md'],
  ['/page', { accept: 'application/pdf' }, 406],
  ['/hero', { accept: 'image/webp,image/avif,*/*;q=0.8' }, 'hero.avif'],
  ['/hero', { accept: 'image/webp,*/*;q=0.8' }, 'hero.webp'],
  ['/hero.jpg', { accept: 'image/avif' }, 'hero.jpg'],
  ['/app.js', { accept: 'image/png' }, 'app.js'],
  ['/guide', { accept: BROWSER, 'accept-language': 'de' }, 'guide.en.html'],
  ['/docs', {}, 301],
  ['/docs/', {}, 'docs/index.html'],
  ['/nothing', {}, 404],
];

/** What serveFiles sends, and then what Apache does. */
const DIFFERENT = [
  ['/app.js', { 'accept-encoding': 'br' }, 'app.js.br', 'app.js'],
  ['/page', { accept: '*/*' }, 'page.html', 'page.md'],
  ['/hero', { accept: '*/*' }, 'hero.jpg', 'hero.avif'],
  [
    '/page',
    { accept: 'text/markdown, text/html', 'accept-encoding': 'br' },
    'page.md',
    'page.html.br',
  ],
  ['/', { 'accept-language': 'de-AT, en;q=0.5' }, 'index.html.de', 'index.en.html'],
  ['/index.html', { 'accept-language': 'en' }, 'index.en.html', 'index.html.de'],
  ['/', { accept: 'application/json' }, 'index.en.html', 406],
  ['/app', { 'accept-encoding': 'gzip' }, 404, 'app.js.gz'],
  ['/gone.js', {}, 404, 'gone.js.map'],
  ['/old', { 'accept-encoding': 'gzip' }, 404, 'old.html.gz'],
];

const outcomeOf = ({ status, text }) => (status === 200 ? text.trim() : status);
const labelsOf = ({ headers }) => [
  headers['content-type'].split(';')[0],
  headers['content-language'],
  headers['content-encoding'],
  headers['content-length'],
];

onEverySite((serve) => {
  test('answers as Apache does, but for the deliberate differences', async () => {
    const { root, get } = await serve(FILES, { languages: ['en', 'de'] });
    await withApache(root, async (apache) => {
      const answers = [];
      for (const [path, headers] of [...SAME, ...DIFFERENT]) {
        const both = [await get(path, headers), await ask(apache, path, headers)];
        answers.push([path, headers, ...both.map(outcomeOf)]);
        if (both[0].text === both[1].text) expect(labelsOf(both[0])).toEqual(labelsOf(both[1]));
      }
      expect(answers).toEqual([...SAME.map((row) => [...row, row[2]]), ...DIFFERENT]);

      const packed = { accept: 'text/html', 'accept-encoding': 'br' };
      for (const [path, header, ...expected] of [
        ['/page', 'content-location', 'page.html', 'page.html.br'],
        ['/app.js.br', 'content-encoding', undefined, 'br'],
      ]) {
        const both = [await get(path, packed), await ask(apache, path, packed)];
        expect(both.map(({ headers }) => headers[header])).toEqual(expected);
      }
    });
  });
});
