// A VitePress build with one untranslated page, read in two languages through one cache.
import { launchChromium } from './chromium';
import { behindNginx, FRAMEWORKS } from './files-frameworks';
import { buildVitePressFirst } from './vitepress';

const root = buildVitePressFirst();
const site = {
  paths: ({ pagesIn }) => ({
    languages: ['en', 'de'],
    prefix: 'except-default',
    exists: pagesIn(root),
  }),
  files: { root, notFound: '404.html', maxAge: '1h' },
};

let browser;
beforeAll(async () => (browser = await launchChromium()));
afterAll(() => browser?.close());

async function visitor(url, locale) {
  const page = await browser.newPage({ locale });
  const failures = [];
  page.on('pageerror', (error) => failures.push(error.message));
  page.on('response', (response) => {
    if (response.status() >= 400) failures.push(new URL(response.url()).pathname);
  });

  /** What VitePress shows once its router, which knows the pages too, has taken over. */
  async function shown() {
    await page.waitForFunction("document.querySelector('#app').__vue_app__");
    const heading = (await page.textContent('h1')).replace(/\u200B/g, '').trim();
    return [new URL(page.url()).pathname, heading, await page.getAttribute('html', 'lang')];
  }

  async function open(path) {
    await page.goto('about:blank');
    const response = await page.goto(url + path);
    const { link = '', 'content-language': language, 'x-cache': cache } = response.headers();
    const hreflang = link.match(/(?<=hreflang=")[^"]+/g) ?? [];
    return { status: response.status(), shown: await shown(), language, hreflang, cache };
  }

  async function follow(name, heading) {
    await page.locator('main').getByRole('link', { name, exact: true }).click();
    await page.getByRole('heading', { name: heading }).waitFor();
    return shown();
  }
  return { open, follow, failures, close: () => page.close() };
}

test.each(Object.keys(FRAMEWORKS))('%s serves each visitor what exists', (name) =>
  behindNginx(FRAMEWORKS[name](site), async (url) => {
    const [german, english] = [await visitor(url, 'de-AT'), await visitor(url, 'en-GB')];
    const hreflang = ['en', 'de', 'x-default'];
    expect(await english.open('/planets')).toMatchObject({
      shown: ['/planets', 'Planets', 'en'],
      language: 'en',
      hreflang,
    });
    expect(await german.open('/planets')).toMatchObject({
      shown: ['/de/planets', 'Planeten', 'de'],
      language: 'de',
      hreflang,
    });
    expect(await english.open('/de/planets')).toMatchObject({
      shown: ['/de/planets', 'Planeten', 'de'],
      cache: 'HIT',
    });
    expect((await english.open('/')).shown).toEqual(['/', 'Welcome', 'en']);
    expect((await german.open('/')).shown).toEqual(['/de/', 'Willkommen', 'de']);

    const untranslated = ['/only', 'Only in English', 'en'];
    expect((await german.open('/guide')).shown).toEqual(['/de/guide/', 'Anleitung', 'de']);
    expect(await german.follow('Neues', 'Only in English')).toEqual(untranslated);
    for (const reader of [german, english]) {
      for (const path of ['/only', '/de/only']) {
        const got = await reader.open(path);
        expect(got).toMatchObject({ status: 200, shown: untranslated, language: 'en' });
        expect(got.hreflang).not.toContain('de');
      }
    }

    expect(await german.open('/de/nowhere')).toMatchObject({
      status: 404,
      shown: ['/de/nowhere', 'PAGE NOT FOUND', 'de'],
    });
    const ownFailures = ({ failures }) => failures.filter((each) => each !== '/favicon.ico');
    expect([ownFailures(german), ownFailures(english)]).toEqual([['/de/nowhere'], []]);
    await Promise.all([german.close(), english.close()]);
  }),
);
