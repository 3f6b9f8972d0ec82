// An agent and Chromium read the same pages in turn, through nginx's cache.
import { markdownPages, serveFiles } from '@conneg/express';
import express from 'express';
import { listen } from '../examples/src/listen';
import { app as siteInExpress } from '../examples/src/site/express';
import { app as siteInFastify } from '../examples/src/site/fastify';
import { app as siteInKoa } from '../examples/src/site/koa';
import { ask } from '../test/support/client';
import { launchChromium } from './chromium';
import { throughNginx } from './nginx';
import { buildVitePressFirst } from './vitepress';

const AGENT = { accept: 'text/markdown, text/html, */*', 'accept-encoding': 'gzip, br' };

const root = buildVitePressFirst();

let browser;
beforeAll(async () => (browser = await launchChromium()));
afterAll(() => browser.close());

async function throughCache(app, use) {
  const { server, url } = await listen(app);
  try {
    await throughNginx(url, use);
  } finally {
    server.close().closeAllConnections();
  }
}

/** In a new profile, so that nginx is asked. */
async function browse(url) {
  const context = await browser.newContext();
  const page = await context.newPage();
  const headers = (await page.goto(url)).headers();
  const text = await page.locator('main h1').textContent();
  await context.close();
  return { type: headers['content-type'].split(';')[0], headers, text };
}

/** Each comes first for one of the pages. Gives the Markdown. */
async function readInTurn(url, heading, isAgentFirst) {
  const agent = { read: () => ask(url, AGENT), type: 'text/markdown', shows: `\n# ${heading}\n` };
  const chromium = { read: () => browse(url), type: 'text/html', shows: heading };
  let answer;
  for (const cache of ['MISS', 'HIT']) {
    for (const reader of isAgentFirst ? [agent, chromium] : [chromium, agent]) {
      const { type, headers, text } = await reader.read();
      expect([url, type, headers['x-cache']]).toEqual([url, reader.type, cache]);
      expect(text).toContain(reader.shows);
      if (reader === agent) answer = text;
    }
  }
  return answer;
}

test.each([
  ['Express', siteInExpress],
  ['Koa', siteInKoa],
  ['Fastify', siteInFastify],
])('the example site in %s', (_, app) =>
  throughCache(app, async (url) => {
    const english = await readInTurn(`${url}/en/planets/venus`, 'Venus', true);
    expect(english).toMatch(/^---\ntitle: "Venus"\ndescription: ".+"\nlanguage: "en"\n---\n/);
    expect(english).not.toContain('Deutsch');
    const first = await ask(`${url}/planets/mars`, { ...AGENT, 'accept-language': 'de' });
    const german = await readInTurn(new URL(first.headers.location, url).href, 'Mars', false);
    expect(german).toContain('language: "de"');
  }),
);

test('a VitePress build', () => {
  const setHeaders = (response) => response.setHeader('Cache-Control', 'public, max-age=60');
  const app = express().use(markdownPages(), serveFiles({ root, setHeaders }));
  return throughCache(app, async (url) => {
    const guide = await readInTurn(`${url}/guide/`, 'Guide', true);
    expect(guide).toContain(
      "## Installing\n\n```js\nconst planets = await fetch('/planets');\n```",
    );
    expect(guide).toContain('| Planet | Moons |\n| --- | --- |\n| Earth | 1 |\n| Mars | 2 |');
    expect(guide).not.toMatch(/Skip to content|On this page|<\w/);

    const [, href] = /\[planets\]\((.+?)\)/.exec(guide);
    const planets = await readInTurn(new URL(href, `${url}/guide/`).href, 'Planets', false);
    expect(planets).toContain('There are eight.');
  });
});
