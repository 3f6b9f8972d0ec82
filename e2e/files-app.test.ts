// A Vite single-page app beside an API, opened in two languages through one cache.
import { execFileSync } from 'node:child_process';
import { join } from 'node:path';
import { ask, makeFolder, removeFolder } from '../test/files/sites';
import { launchChromium } from './chromium';
import { behindNginx, FRAMEWORKS } from './files-frameworks';

const VITE = join(__dirname, 'node_modules/vite/bin/vite.js');

const project = makeFolder({
  'index.html': '<!doctype html><h1></h1><script type="module" src="/main.js"></script>',
  'main.js': `
    const read = async (path) => (await fetch(path)).json();
    Promise.all([read('/texts.json'), read('/api/planets')]).then(([{ title }, planets]) => {
      document.querySelector('h1').textContent = title + ': ' + planets + ' ' + location.pathname;
    });`,
  'public/texts.en.json': '{ "title": "Planets" }',
  'public/texts.de.json': '{ "title": "Planeten" }',
});

const api = { '/api/planets': ['Venus', 'Mars'] };
const files = {
  root: join(project, 'dist'),
  languages: ['en', 'de'],
  fallback: 'index.html',
  skip: ['/api'],
  maxAge: '1h',
  setHeaders(response, path) {
    if (path.includes('/assets/'))
      response.setHeader('Cache-Control', 'max-age=31536000, immutable');
  },
};

let browser;
beforeAll(async () => {
  execFileSync(process.execPath, [VITE, 'build'], { cwd: project });
  browser = await launchChromium();
}, 120_000);
afterAll(async () => {
  await browser?.close();
  removeFolder(project);
});

async function prefetch(page, href) {
  const link = JSON.stringify({ rel: 'prefetch', href });
  const [response] = await Promise.all([
    page.waitForResponse((each) => each.url().endsWith(href)),
    page.evaluate(`document.head.append(Object.assign(document.createElement('link'), ${link}))`),
  ]);
  return response.status();
}

describe.each(Object.keys(FRAMEWORKS))('%s', (name) => {
  test('deep links open in each language, and the API and other misses stay their own', () =>
    behindNginx(FRAMEWORKS[name]({ files, api }), async (url) => {
      for (const [locale, title, cache] of [
        ['de-AT', 'Planeten', 'MISS'],
        ['en-GB', 'Planets', 'HIT'],
      ]) {
        const page = await browser.newPage({ locale });
        const script = page.waitForResponse(/\/assets\/.*\.js$/);
        await page.goto(`${url}/teams/7`);
        expect(await page.textContent('h1:not(:empty)')).toBe(`${title}: Venus,Mars /teams/7`);
        expect((await script).headers()).toMatchObject({
          'cache-control': 'max-age=31536000, immutable',
          'x-cache': cache,
        });
        expect(await prefetch(page, '/assets/old.js')).toBe(404);
        expect(await prefetch(page, '/teams/8')).toBe(200);

        expect(await (await page.goto(`${url}/api/planets`)).json()).toEqual(api['/api/planets']);
        for (const path of ['/api/none', '/robots.txt', '/llms.txt']) {
          expect([path, (await page.goto(url + path)).status()]).toEqual([path, 404]);
        }
        await page.close();
      }
      expect((await ask(url, '/teams/7', { accept: '*/*' })).status).toBe(404);
    }));

  test('with fallbackIf, a crawler gets the page too', () => {
    const fallbackIf = ({ url }) => !url.startsWith('/assets/');
    return behindNginx(FRAMEWORKS[name]({ files: { ...files, fallbackIf }, api }), async (url) => {
      const paths = ['/teams/7', '/assets/old.js', '/api/none', '/robots.txt'];
      const answers = await Promise.all(paths.map((path) => ask(url, path, { accept: '*/*' })));
      expect(answers.map(({ status }) => status)).toEqual([200, 404, 404, 404]);
    });
  });
});
