// A Vite app under Chromium, deployed twice with the pinned file times of an image.
import { execFileSync } from 'node:child_process';
import { cpSync, readdirSync, rmSync, statSync, utimesSync } from 'node:fs';
import { join } from 'node:path';
import { BUILT, makeFolder, onEverySite, removeFolder, write } from '../test/files/sites';
import { launchChromium } from './chromium';

const VITE = join(__dirname, 'node_modules/vite/bin/vite.js');
const RELEASES = ['one', 'two'];

const project = makeFolder({
  'index.html': '<!doctype html><h1></h1><script type="module" src="/main.js"></script>',
  'main.js': `
    import './main.css';
    import('./page.js').then(({ release }) => {
      document.querySelector('h1').textContent = release + ' at ' + location.pathname;
    });`,
  'main.css': 'h1 { color: rgb(1, 2, 3) }',
  'public/profile.svg': '<svg xmlns="http://www.w3.org/2000/svg"/>',
});

function deploy(release, root) {
  rmSync(root, { recursive: true });
  cpSync(join(project, release), root, { recursive: true });
  for (const name of readdirSync(root, { recursive: true })) {
    utimesSync(join(root, name), BUILT, BUILT);
  }
  return statSync(join(root, 'index.html')).size;
}

let browser;
beforeAll(async () => {
  for (const release of RELEASES) {
    write(project, 'page.js', `export const release = '${release}';`);
    execFileSync(process.execPath, [VITE, 'build', '--outDir', release], { cwd: project });
  }
  browser = await launchChromium();
}, 120_000);
afterAll(async () => {
  await browser?.close();
  removeFolder(project);
});

onEverySite((serve) => {
  test('a deep link opens, and opens the new release after a deployment', async () => {
    const { root, url, logs } = await serve([], { fallback: 'index.html' });
    const page = await browser.newPage();
    const open = async (path) => {
      await page.goto('about:blank');
      await page.goto(url + path);
      return page.textContent('h1:not(:empty)');
    };
    const statusesOf = (path) =>
      logs.filter((log) => log.res && urlOf(log) === path).map(({ res }) => res.statusCode);
    // Fastify logs the request and the response on separate lines.
    const urlOf = ({ req, reqId }) => (req ?? logs.find((log) => log.reqId === reqId).req).url;

    const size = deploy('one', root);
    expect(await open('/teams/7')).toBe('one at /teams/7');
    expect(await page.evaluate("getComputedStyle(document.querySelector('h1')).color")).toBe(
      'rgb(1, 2, 3)',
    );
    expect(await open('/teams/7')).toBe('one at /teams/7');
    expect(await open('/profile')).toBe('one at /profile');
    const oldScript = await page.getAttribute('script', 'src');

    expect(deploy('two', root)).toBe(size);
    expect(await open('/teams/7')).toBe('two at /teams/7');
    expect(statusesOf('/teams/7')).toEqual([200, 304, 200]);
    expect(await page.evaluate(async (src) => (await fetch(src)).status, oldScript)).toBe(404);
    await page.close();
  });
});
