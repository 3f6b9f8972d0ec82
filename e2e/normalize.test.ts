// A site's mix of requests through nginx, with and without the normalizing proxy in front of it.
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
import { throughNginx } from './nginx';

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

const origin = express().get('/', negotiation(options), (req, res) => {
  const choice = req.negotiate();
  const body = Buffer.from(nameOf(choice));
  res.set('Cache-Control', 'max-age=3600');
  res.respondWith({ [choice.type]: () => (choice.encoding === 'gzip' ? gzipSync(body) : body) });
});

async function serving(app, use) {
  const { server, url } = await listen(app);
  try {
    return await use(url);
  } finally {
    server.close().closeAllConnections();
  }
}

const throughCache = (use) => serving(origin, (url) => throughNginx(url, use));
const throughProxy = (use) =>
  throughCache((url) => serving(normalizingProxy(negotiator, url), use));

async function runTraffic(url) {
  const served = [];
  let misses = 0;
  for (const headers of mix) {
    const [response] = await once(get(url, { headers }), 'response');
    const body = await buffer(response);
    served.push(String(response.headers['content-encoding'] === 'gzip' ? gunzipSync(body) : body));
    if (response.headers['x-cache'] !== 'HIT') misses++;
  }
  return { served, misses };
}

function expectInDocs(misses) {
  const rate = (100 - (100 * misses) / REQUESTS).toFixed(1);
  const page = readFileSync(join(root, 'docs/caching.md'), 'utf8').replace(/ +/g, ' ');
  expect(page).toContain(`| ${misses} | ${rate}% |`);
}

test('alone, nginx serves the right variants, but misses on each new set of headers', async () => {
  const { served, misses } = await throughCache(runTraffic);
  expect(served).toEqual(due);
  expect(misses).toBeGreaterThanOrEqual(
    new Set(mix.map((headers) => JSON.stringify(headers))).size,
  );
  expectInDocs(misses);
}, 180_000);

test('behind the proxy, it serves the same ones, and misses once for each', async () => {
  const { served, misses } = await throughProxy(runTraffic);
  expect(served).toEqual(due);
  expect(misses).toBe(new Set(due).size);
  expectInDocs(misses);
}, 180_000);

test('the proxy passes on other variants, refusals and Vary', () =>
  throughProxy(async (url) => {
    const ask = (accept) =>
      fetch(url, { headers: { accept, 'accept-language': 'de-CH', 'accept-encoding': 'br' } });
    const json = await ask('application/*');
    expect(await json.text()).toBe('application/json de identity');
    expect(json.headers.get('vary')).toBe('Accept, Accept-Language, Accept-Encoding');
    expect((await ask('image/png')).status).toBe(406);
  }));

test('the proxy answers 502 when the cache drops the connection', () =>
  serving(
    (request) => request.destroy(),
    (cache) =>
      serving(normalizingProxy(negotiator, cache), async (url) => {
        expect((await fetch(url)).status).toBe(502);
      }),
  ));
