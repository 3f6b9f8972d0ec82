// Real clients, each with the headers that it makes by itself.
import { execFile } from 'node:child_process';
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { promisify } from 'node:util';
import axios from 'axios';
import { listen } from '../examples/src/listen';
import { app as playground } from '../examples/src/playground/app';
import { inEveryFramework } from '../test/support/frameworks';
import { launchChromium } from './chromium';
import { program } from './programs';

let browser;
let page;
beforeAll(async () => (browser = await launchChromium('--accept-lang=es-MX')));
afterAll(() => browser?.close());
beforeEach(async () => (page = await browser.newPage({ locale: 'es-MX' })));
afterEach(() => page.close());

const image = (format) => () => readFileSync(join(__dirname, `../examples/public/mars.${format}`));

const site = (options = {}) => ({
  app: options,
  handler(io) {
    io.header('Cache-Control', 'max-age=600');
    if (io.raw.req.url === '/image') {
      return io.respondWith({ png: image('png'), avif: image('avif'), webp: image('webp') });
    }
    io.negotiate({ languages: ['en', 'es-ES', 'es-419'] });
    return io.respondWith({
      text: ({ language }) => `text ${language}`,
      json: ({ language }) => ({ language }),
      html: ({ language }) => `<!doctype html><h1>${language}</h1><img src="/image">`,
    });
  },
});

/** The page's own script fetches its URL as JSON; the visitor leaves, and comes back. */
async function typeAfterGoingBack(url) {
  await page.goto(url);
  const fetched = await page.evaluate(
    'fetch(location, { headers: { accept: "application/json" }, cache: "reload" }).then((r) => r.json())',
  );
  expect(fetched).toEqual({ language: 'es-419' });
  await page.goto(`${url}-next`);
  await page.goBack();
  return page.evaluate('document.contentType');
}

inEveryFramework((serve) => {
  test('Chromium gets HTML, its language and a modern image', async () => {
    const { url } = await serve(site());
    const [picture] = await Promise.all([page.waitForResponse(/image$/), page.goto(url)]);
    expect(await page.textContent('h1')).toBe('es-419');
    expect(picture.headers()['content-type']).toBe('image/avif');
    expect(await page.evaluate('document.images[0].naturalWidth')).toBe(64);
  });

  test('going Back after a JSON fetch shows HTML, and would not without Vary', async () => {
    expect(await typeAfterGoingBack((await serve(site())).url)).toBe('text/html');
    expect(await typeAfterGoingBack((await serve(site({ vary: false }))).url)).toBe(
      'application/json',
    );
  });

  test('Chromium gets a refusal as a page with links', async () => {
    const variants = [{ type: 'text/csv', language: 'de', href: '/a.csv' }];
    const { url } = await serve({ route: { variants, fallback: false } });
    expect((await page.goto(url)).status()).toBe(406);
    expect(await page.textContent('h1')).toBe('406 Not Acceptable');
    expect(await page.getAttribute('a', 'href')).toBe('/a.csv');
  });

  test('curl and fetch get the first offer, and axios gets JSON', async () => {
    const { url } = await serve(site());
    const { stdout } = await promisify(execFile)(program('curl'), ['-sS', '--noproxy', '*', url]);
    expect(stdout).toBe('text en');
    expect(await (await fetch(url)).text()).toBe('text en');
    expect((await axios.get(url, { proxy: false })).data).toEqual({ language: 'en' });
  });
});

test('the playground answers clicks and typing', async () => {
  const { server, url } = await listen(playground);
  const responseAfter = async (action) => {
    await Promise.all([page.waitForEvent('load'), action()]);
    return page.textContent('#response');
  };
  try {
    await page.goto(url);
    expect(await responseAfter(() => page.click('[value=axios]'))).toContain('application/json');
    await page.fill('[name=options]', '{ "types": ["csv"] }');
    await page.fill('[name=accept]', 'text/*;q=0');
    expect(await responseAfter(() => page.press('[name=accept]', 'Enter'))).toMatch(/^406/);
    expect(await page.textContent('tbody')).toContain('refused with q=0');
  } finally {
    server.close().closeAllConnections();
  }
});
