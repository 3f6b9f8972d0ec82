// serveFiles under a real browser, and behind a real shared cache.
import { join } from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import fc from 'fast-check';
import { ask, onEverySite } from '../test/files/sites';
import { launchChromium } from './chromium';
import { throughNginx } from './nginx';

const languages = ['en', 'de'];
const REQUESTS = 400;

// For each header: what clients send, and the part of the file's name that it must give.
const TYPES = [
  ['text/html,*/*;q=0.8', 'html'],
  ['text/markdown, text/html', 'md'],
  ['*/*', 'html'],
];
const LANGUAGES = [
  ['de-AT,en;q=0.5', 'de'],
  ['fr', 'en'],
];
const ENCODINGS = [
  ['gzip, br', '.br'],
  ['gzip', '.gz'],
  ['identity', ''],
];

/** All of one size and time, so that only the ETag's key tells them apart. */
const PAGES = Object.fromEntries(
  languages
    .flatMap((language) => ['html', 'md'].map((type) => `page.${language}.${type}`))
    .flatMap((name) => ENCODINGS.map(([, suffix]) => [name + suffix, (name + suffix).padEnd(20)])),
);

const visits = fc.sample(
  fc.tuple(...[TYPES, LANGUAGES, ENCODINGS].map((each) => fc.constantFrom(...each)), fc.boolean()),
  { seed: 1409, numRuns: REQUESTS },
);

let browser;
beforeAll(async () => {
  browser = await launchChromium();
});
afterAll(() => browser?.close());

onEverySite((serve) => {
  test('Chromium gets its language, Brotli and AVIF', async () => {
    const { url } = await serve([], { root: join(__dirname, '../examples/public'), languages });
    const page = await browser.newPage({ locale: 'de-AT' });
    const [picture, html] = await Promise.all([page.waitForResponse(/mars$/), page.goto(url)]);
    expect(await page.textContent('h1')).toBe('Der rote Planet');
    expect(html.headers()).toMatchObject({ 'content-language': 'de', 'content-encoding': 'br' });
    expect(picture.headers()['content-type']).toBe('image/avif');
    expect(await page.evaluate('document.images[0].naturalWidth')).toBe(64);
    await page.close();
  });

  test('nginx has hits and revalidations, and never serves a wrong file', async () => {
    const { url } = await serve(PAGES, { languages, maxAge: '1s' });
    const outcomes = [];
    const nameByEtag = new Map();
    let lastEtag = '"none"';
    await throughNginx(url, async (cache) => {
      for (const [index, [type, language, encoding, isConditional]] of visits.entries()) {
        if (index === REQUESTS / 2) await sleep(2100); // So that nginx must ask again.
        const { status, headers, text } = await ask(cache, '/page', {
          accept: type[0],
          'accept-language': language[0],
          'accept-encoding': encoding[0],
          ...(isConditional && { 'if-none-match': lastEtag }),
        });
        const got = status === 304 ? nameByEtag.get(lastEtag) : text.trim();
        expect(got).toBe(`page.${language[1]}.${type[1]}${encoding[1]}`);
        nameByEtag.set((lastEtag = headers.etag), got);
        outcomes.push(headers['x-cache'], status);
      }
    });
    expect(outcomes.filter((each) => each === 'HIT').length).toBeGreaterThan(REQUESTS / 4);
    expect(outcomes).toEqual(expect.arrayContaining(['REVALIDATED', 304]));
  });
});
