// The site of examples/src/site in each framework, in Chromium, behind nginx's cache.
import { listen } from '../examples/src/listen';
import { app as Express } from '../examples/src/site/express';
import { app as Fastify } from '../examples/src/site/fastify';
import { app as Koa } from '../examples/src/site/koa';
import { launchChromium } from './chromium';
import { throughNginx } from './nginx';

let browser;
beforeAll(async () => (browser = await launchChromium()));
afterAll(() => browser?.close());

/** A browser with cookies of its own. */
async function visitor(url, locale) {
  const page = await browser.newPage({ locale });
  const press = (role, name) =>
    Promise.all([page.waitForEvent('load'), page.getByRole(role, { name, exact: true }).click()]);
  return {
    page,
    open: (path) => page.goto(url + path),
    follow: (name) => press('link', name),
    async reserve(email, button) {
      await page.fill('input', email);
      await press('button', button);
    },
    shown: async () => [decodeURI(new URL(page.url()).pathname), await page.textContent('h1')],
    menu: () => page.locator('#languages a').allTextContents(),
    cookies: async () => (await page.context().cookies()).map(({ value }) => value),
  };
}

async function visitInGerman(url) {
  const { page, open, follow, reserve, shown, menu, cookies } = await visitor(url, 'de-AT');
  await open('/');
  expect(await shown()).toEqual(['/de/', 'Planetarium']);
  await follow('Über uns');
  expect(await shown()).toEqual(['/de/über-uns', 'Über uns']);
  await follow('Neuigkeiten');
  expect(await menu()).toEqual(['English', 'Deutsch']);

  await follow('Karten');
  await reserve('a@b.example', 'Reservieren');
  expect(await shown()).toEqual(['/de/karten/danke', 'Vielen Dank']);

  for (const path of ['/de/planeten/pluto', '/nope.pdf']) {
    expect((await open(path)).status()).toBe(404);
    expect(await shown()).toEqual([path, 'Seite nicht gefunden']);
  }
  await follow('Mars');
  expect([await shown(), await cookies()]).toEqual([['/de/planeten/mars', 'Mars'], []]);

  await follow('English');
  expect([await shown(), await cookies()]).toEqual([['/en/planets/mars', 'Mars'], ['en']]);
  await open('/about');
  expect(await shown()).toEqual(['/en/about', 'About us']);

  // A shared link, and the form behind it, stay in their own language.
  await open('/de-CH/karten');
  await reserve('a@b.example', 'Reservieren');
  expect([await shown(), await cookies()]).toEqual([['/de/karten/danke', 'Vielen Dank'], ['en']]);
  await page.close();
}

async function visitInArabic(url) {
  const { page, open, follow, reserve, shown, cookies } = await visitor(url, 'ar-EG');
  await open('/about');
  expect(await shown()).toEqual(['/ar/من-نحن', 'من نحن']);
  expect(await page.getAttribute('html', 'dir')).toBe('rtl');
  for (const path of ['/news', '/ar/news']) {
    await open(path);
    expect(await shown()).toEqual(['/en/news', 'News']);
  }

  await open('/nope.pdf');
  expect(await shown()).toEqual(['/nope.pdf', 'الصفحة غير موجودة']);

  // The German visitor has been here.
  const shared = await open('/de/über-uns');
  expect([await shown(), shared.headers()['x-cache']]).toEqual([
    ['/de/über-uns', 'Über uns'],
    'HIT',
  ]);

  await open('/tickets');
  await reserve('nobody', 'احجز');
  expect(await page.textContent('[role=alert]')).toBe('هذا ليس عنوان بريد إلكتروني.');
  await follow('Deutsch');
  expect([await shown(), await cookies()]).toEqual([['/de/', 'Planetarium'], ['de']]);
  await page.close();
}

test.each(Object.entries({ Express, Koa, Fastify }))(
  'in %s, two visitors share a cache and each stays in their language',
  async (_, app) => {
    const { server, url: upstream } = await listen(app);
    try {
      await throughNginx(upstream, async (url) => {
        await visitInGerman(url);
        await visitInArabic(url);
      });
    } finally {
      server.close().closeAllConnections();
    }
  },
);
