// A site's mix of requests through nginx and Varnish, with and without normalized headers.
import { execFileSync } from 'node:child_process';
import { once } from 'node:events';
import { readFileSync } from 'node:fs';
import { get } from 'node:http';
import { join } from 'node:path';
import { buffer } from 'node:stream/consumers';
import { gunzipSync, gzipSync } from 'node:zlib';
import { createNegotiator } from '@conneg/core';
import { negotiation } from '@conneg/express';
import express from 'express';
import { listen } from '../examples/src/listen';
import { normalizingProxy } from '../examples/src/recipes/normalizing-proxy';
import { normalizingRoute } from '../examples/src/recipes/normalizing-route';
import { throughNginx } from './nginx';
import { throughNginxRecipe, throughVarnishRecipe } from './recipes';

const REQUESTS = 3000;

// Jest cannot load an ES module, so Node does.
const SCRIPT = `import { SITE_LANGUAGES, siteMix } from './bench/site-mix.mjs';
  console.log(JSON.stringify({ languages: SITE_LANGUAGES, mix: siteMix(${REQUESTS}) }));`;
const root = join(__dirname, '..');
const { languages, mix } = JSON.parse(
  execFileSync(process.execPath, ['--input-type=module', '-e', SCRIPT], {
    cwd: root,
    maxBuffer: 2 ** 24,
  }),
);

const options = {
  variants: ['text/html', 'application/json'].flatMap((type) =>
    languages.flatMap((language) =>
      ['gzip', 'identity'].map((encoding) => ({ type, language, encoding })),
    ),
  ),
};
const negotiator = createNegotiator(options);
const nameOf = ({ type, language, encoding }) => `${type} ${language} ${encoding}`;
const due = mix.map((headers) => nameOf(negotiator.negotiate(headers)));

let renders;
let isRouteDown;
beforeEach(() => {
  renders = 0;
  isRouteDown = false;
});

function page(req, res) {
  renders++;
  const choice = req.negotiate();
  const body = Buffer.from(nameOf(choice));
  res.set('Cache-Control', 'max-age=3600');
  res.respondWith({ [choice.type]: () => (choice.encoding === 'gzip' ? gzipSync(body) : body) });
}

const origin = express()
  .get('/normalized', (req, res, next) => (isRouteDown ? res.sendStatus(503) : next()))
  .get('/normalized', normalizingRoute(negotiator))
  .get('/docs/page', negotiation(options), page)
  .get('/docs/team', (req, res) => {
    res.set('Cache-Control', 'max-age=3600').vary('X-Team').send(req.get('X-Team'));
  })
  .post('/docs/notes', express.text(), (req, res) => res.send(`${req.query.to} ${req.body}`))
  .get('/logo', negotiation(), (req, res) => {
    res.respondWith({ png: () => 'png', avif: () => 'avif' });
  });

async function serving(app, use) {
  const { server, url } = await listen(app);
  try {
    return await use(url);
  } finally {
    server.close().closeAllConnections();
  }
}

const inFront = (through) => (use) => serving(origin, (url) => through(url, use));
const throughCache = inFront(throughNginx);
const RECIPES = {
  'nginx with `auth_request`': inFront(throughNginxRecipe),
  'Varnish with a restart': inFront(throughVarnishRecipe),
  'nginx behind the proxy': (use) =>
    throughCache((url) => serving(normalizingProxy(negotiator, url, '/docs/'), use)),
};

async function runTraffic(url) {
  const served = [];
  for (const headers of mix) {
    const [response] = await once(get(`${url}/docs/page`, { headers }), 'response');
    const body = await buffer(response);
    served.push(String(response.headers['content-encoding'] === 'gzip' ? gunzipSync(body) : body));
  }
  return served;
}

function expectInDocs(name) {
  const rate = (100 - (100 * renders) / REQUESTS).toFixed(1);
  const page = readFileSync(join(root, 'docs/caching.md'), 'utf8').replace(/ +/g, ' ');
  expect(page).toContain(`| ${name} | ${renders} | ${rate}% |`);
}

test('alone, nginx serves the right variants, but misses on each new set of headers', async () => {
  expect(await throughCache(runTraffic)).toEqual(due);
  expect(renders).toBeGreaterThanOrEqual(
    new Set(mix.map((headers) => JSON.stringify(headers))).size,
  );
  expectInDocs('nginx alone');
}, 180_000);

describe.each(Object.entries(RECIPES))('%s', (name, through) => {
  const isVarnish = name.startsWith('Varnish');
  const askForPage = (url, accept) =>
    fetch(`${url}/docs/page`, {
      headers: { accept, 'accept-language': 'de-CH', 'accept-encoding': 'br' },
    });
  // Varnish always asks for gzip, and decodes it for the clients that take none.
  const german = `application/json de ${isVarnish ? 'gzip' : 'identity'}`;

  test('serves the same variants, and misses once for each', async () => {
    const expected = isVarnish ? due.map((each) => each.replace('identity', 'gzip')) : due;
    expect(await through(runTraffic)).toEqual(expected);
    expect(renders).toBe(new Set(expected).size);
    expectInDocs(name);
  }, 180_000);

  test('passes on other variants, refusals and Vary', () =>
    through(async (url) => {
      const json = await askForPage(url, 'application/*');
      expect(await json.text()).toBe(german);
      expect(json.headers.get('vary')).toBe('Accept, Accept-Language, Accept-Encoding');
      expect((await askForPage(url, 'image/png')).status).toBe(406);
    }));

  test('leaves other routes, other varied headers and bodies alone', () =>
    through(async (url) => {
      const textAt = async (path, init) => (await fetch(url + path, init)).text();
      expect(await textAt('/logo', { headers: { accept: 'image/avif,*/*;q=0.8' } })).toBe('avif');
      for (const team of ['red', 'blue']) {
        expect(await textAt('/docs/team', { headers: { 'X-Team': team } })).toBe(team);
      }
      expect(await textAt('/docs/notes?to=all', { method: 'POST', body: 'Hi' })).toBe('all Hi');
    }));

  test('serves the right variant while the normalizing route fails', () =>
    through(async (url) => {
      isRouteDown = true;
      expect(await (await askForPage(url, 'application/*')).text()).toBe(german);
    }));
});

test('the proxy answers 502 when the cache drops the connection', () =>
  serving(
    (request) => request.destroy(),
    (cache) =>
      serving(normalizingProxy(negotiator, cache), async (url) => {
        expect((await fetch(url)).status).toBe(502);
      }),
  ));
