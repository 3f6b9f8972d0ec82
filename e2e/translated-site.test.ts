// The translated site of `npm start`, in Chromium.
import express from 'express';
import { languagePaths } from '@conneg/express';
import { listen } from '../examples/src/listen';
import { app } from '../examples/src/recipes/translated-site';
import { throughNginx } from './nginx';
import { launchChromium } from './chromium';

let browser;
beforeAll(async () => (browser = await launchChromium()));
afterAll(() => browser?.close());

async function served(application, use) {
  const { server, url } = await listen(application);
  try {
    await use(url);
  } finally {
    server.close().closeAllConnections();
  }
}

const shown = async (page) => [new URL(page.url()).pathname, await page.textContent('h1')];
const cookiesOf = async (page) =>
  (await page.context().cookies()).map(({ name, value }) => `${name}=${value}`);

async function follow(page, text) {
  await Promise.all([page.waitForEvent('load'), page.getByRole('link', { name: text }).click()]);
}

/** Gives the X-Cache of a page that another visitor has seen before. */
async function visit(url) {
  const page = await browser.newPage({ locale: 'de-AT' });
  await page.goto(url);
  expect(await shown(page)).toEqual(['/de/', 'Willkommen']);
  await follow(page, 'Über uns');
  expect(await shown(page)).toEqual(['/de/about', 'Über uns']);
  expect(await cookiesOf(page)).toEqual([]);

  await follow(page, 'English');
  expect(await shown(page)).toEqual(['/en/about', 'About us']);
  await page.goBack();
  expect(await shown(page)).toEqual(['/de/about', 'Über uns']);

  // Neither Back nor a shared link undoes the choice.
  await page.goto(`${url}/pt-BR/about`);
  expect(await shown(page)).toEqual(['/pt-BR/about', 'Sobre nós']);
  expect(await cookiesOf(page)).toEqual(['lang=en']);
  await page.goto(url);
  expect(await shown(page)).toEqual(['/en/', 'Welcome']);

  // Nor does a cache, when the same link of the menu is followed once more.
  await follow(page, 'Deutsch');
  await page.goto(`${url}/de/about`);
  await follow(page, 'English');
  expect(await cookiesOf(page)).toEqual(['lang=en']);

  expect((await page.goto(`${url}/de/nowhere`)).status()).toBe(404);
  expect(await page.textContent('h1')).toContain('Seite fehlt');
  expect(await page.getAttribute('html', 'lang')).toBe('de');
  await page.close();

  const other = await browser.newPage({ locale: 'pt-PT' });
  const response = await other.goto(`${url}/about`);
  expect(await shown(other)).toEqual(['/pt-BR/about', 'Sobre nós']);
  expect(response.headers()['content-language']).toBe('pt-BR');
  expect(await cookiesOf(other)).toEqual([]);
  await other.close();
  return response.headers()['x-cache'];
}

test('a first visit, the menu, Back and a shared link', () => served(app, visit));

test("the same through nginx's cache, which visitors share", () =>
  served(app, async (url) => expect(await throughNginx(url, visit)).toBe('HIT')));

test('a browser that gets no cookie still reaches a first language that has no prefix', () => {
  const site = express();
  site.use((req, res, next) => {
    const { setHeader } = res;
    res.setHeader = (name, value) =>
      name === 'Set-Cookie' ? res : setHeader.call(res, name, value);
    next();
  });
  site.use(languagePaths({ languages: ['en', 'de'], prefix: 'except-default' }));
  site.get('/about', (req, res) => {
    res.send(
      `<h1>${req.negotiate().language}</h1><a href="${req.alternates[0].switchHref}">English</a>`,
    );
  });
  return served(site, async (url) => {
    const page = await browser.newPage({ locale: 'de' });
    await page.goto(`${url}/about`);
    expect(await shown(page)).toEqual(['/de/about', 'de']);
    await follow(page, 'English');
    expect(await shown(page)).toEqual(['/about', 'en']);
    expect(await cookiesOf(page)).toEqual([]);
    await page.close();
  });
});
