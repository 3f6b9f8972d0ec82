import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import supertest from 'supertest';
import { app as express } from '../../examples/src/express';
import { app as fastify } from '../../examples/src/fastify';
import { app as koa } from '../../examples/src/koa';
import { listen } from '../../examples/src/listen';
import { app as playground } from '../../examples/src/playground/app';
import { CLIENTS } from '../../examples/src/playground/clients';
import { app as dicomweb } from '../../examples/src/recipes/dicomweb';
import { handle } from '../../examples/src/recipes/fetch-handler';
import { app as markdown } from '../../examples/src/recipes/markdown';
import { app as staticVariants } from '../../examples/src/recipes/static-variants';
import { app as translations } from '../../examples/src/recipes/translations';
import { app as versionedApi } from '../../examples/src/recipes/versioned-api';

const CHROME = CLIENTS.get('Chrome');

/** Serves the app for the tests of one `describe`. */
function served(app) {
  let running;
  beforeAll(async () => (running = await listen(app)));
  afterAll(() => running.server.close().closeAllConnections());
  return {
    get: (path, headers = {}) => supertest(running.url).get(path).set(headers),
    post: (path) => supertest(running.url).post(path),
    fetch: (path, headers) => fetch(running.url + path, { headers }),
  };
}

describe.each(Object.entries({ express, koa, fastify }))('the %s app', (_, app) => {
  const { get, post } = served(app);

  test('serves planets in three types', async () => {
    await get('/planets', CHROME)
      .expect(200, /<li>Mars/)
      .expect('Vary', 'Accept');
    await get('/planets', { accept: 'text/csv' }).expect(200, 'name,moons\nEarth,1\nMars,2\n');
    await get('/planets', { accept: '*/*' }).expect('Content-Type', 'application/json');
    await get('/planets', { accept: 'image/png' }).expect(406, /text\/csv/);
  });

  test('greets in the nearest language, or in the first', async () => {
    await get('/greeting', { 'accept-language': 'ja-JP' }).expect(200, 'こんにちは');
    await get('/greeting', { 'accept-language': 'fr' }).expect('Content-Language', 'en');
  });

  test('echoes JSON alone', async () => {
    await post('/echo').send({ a: 1 }).expect(200, { a: 1 });
    await post('/echo').type('text').send('a').expect(415);
  });
});

describe('the versioned API', () => {
  const { get } = served(versionedApi);

  test.each([
    ['*/*', 1, 2],
    ['application/json', 1, 2],
    ['application/vnd.planets+json', 1, 2],
    ['application/vnd.planets+json;version=2', 2, ['Phobos', 'Deimos']],
  ])('%s gets version %d', (accept, version, moons) =>
    get('/mars', { accept })
      .expect('Content-Type', `application/vnd.planets+json; version=${version}`)
      .expect(200, { name: 'Mars', moons }),
  );

  test('an unknown version is refused', () =>
    get('/mars', { accept: 'application/vnd.planets+json;version=3' }).expect(406, /version=2/));
});

describe('HTML or Markdown', () => {
  const { get } = served(markdown);

  test.each([
    ['/', CHROME.accept, /<h1>/],
    ['/', 'text/*', /<h1>/],
    ['/', 'text/markdown, */*', /^# Mars/],
    ['/?format=md', CHROME.accept, /^# Mars/],
    ['/moons', CHROME.accept, /<table>/],
    ['/moons', 'text/markdown', /^\| Phobos \| 8 hours \|$/m],
  ])('%s with %s', (path, accept, body) => get(path, { accept }).expect(200, body));
});

describe('translations', () => {
  const { get } = served(translations);

  test.each([
    [{ 'accept-language': 'es-MX' }, 'es-419', /computadora/],
    [{ 'accept-language': 'en-AU' }, 'en-GB', /colour/],
    [{ 'accept-language': 'zh-HK' }, 'zh-TW', /電腦/],
    [{ 'accept-language': 'es-MX', cookie: 'lang=en-US' }, 'en-US', /color of/],
  ])('%j gets %s', (headers, language, body) =>
    get('/', headers)
      .expect(200, body)
      .expect('Content-Language', language)
      .expect('Vary', 'Accept-Language, Cookie, Accept'),
  );
});

describe('static variants', () => {
  const { get, fetch } = served(staticVariants);
  const contentOf = (file) => readFileSync(join(__dirname, '../../examples/public', file));

  test('each image has its own bytes and ETag', async () => {
    const accepts = { avif: CHROME.accept, webp: 'image/webp,*/*', png: 'image/*' };
    const etags = new Set();
    for (const [format, accept] of Object.entries(accepts)) {
      const { headers, body } = await get('/mars', { accept }).expect(
        'Content-Type',
        `image/${format}`,
      );
      expect(body).toEqual(contentOf(`mars.${format}`));
      etags.add(headers.etag.split('-')[1]);
      await get('/mars', { accept, 'if-none-match': headers.etag })
        .expect(304)
        .expect('Vary', 'Accept, Accept-Encoding');
    }
    expect(etags.size).toBe(3);
  });

  test.each([
    [{ accept: CHROME.accept, 'accept-language': 'de-CH' }, 'index.de.html'],
    [{ accept: '*/*', 'accept-language': 'fr' }, 'index.en.html'],
    [{ accept: 'text/markdown, text/html', 'accept-language': 'de' }, 'index.de.md'],
  ])('%j gets %s', async (headers, name) => {
    const response = await fetch('/', { ...headers, 'accept-encoding': 'br' });
    expect(response.headers.get('content-location')).toBe(name);
    expect(await response.text()).toBe(String(contentOf(name)));
  });

  test('a route sends a part of the file that it chose', async () => {
    const headers = { accept: 'text/plain', 'accept-encoding': 'identity', range: 'bytes=0-3' };
    await get('/planets/4', headers).expect(206, 'Mars');
  });

  test.each([
    ['gzip, br', 'br'],
    ['gzip', 'gzip'],
    ['identity', null],
  ])('Accept-Encoding: %s gets the same text as %s', async (accepted, encoding) => {
    const response = await fetch('/mars.txt', { 'accept-encoding': accepted });
    expect(response.headers.get('content-encoding')).toBe(encoding);
    expect(await response.text()).toBe(String(contentOf('mars.txt')));
  });
});

describe('DICOMweb', () => {
  const { get, fetch } = served(dicomweb);

  test.each([
    ['', '1.2.840.10008.1.2.1'],
    ['; transfer-syntax=*', '1.2.840.10008.1.2.4.90'],
  ])('instances%s come in %s', async (parameter, syntax) => {
    const accept = `multipart/related; type="application/dicom"${parameter}`;
    const body = await (await fetch('/studies/1.2.3', { accept })).text();
    expect(body.match(/^Instance .*/gm)).toEqual(
      [1, 2].map((n) => `Instance 1.2.3.${n} in ${syntax}`),
    );
  });

  test('metadata comes as JSON', () =>
    get('/studies/1.2.3', { accept: 'application/dicom+json' }).expect(200, /00080018/));
});

test.each([
  ['text/*', 200, 'text/csv; charset=utf-8', /^name,moons/],
  ['image/png', 406, 'application/problem+json', /"available"/],
])('the Fetch handler answers %s with %d', async (accept, status, type, body) => {
  const response = handle(new Request('http://localhost/', { headers: { accept } }));
  expect(response.status).toBe(status);
  expect(Object.fromEntries(response.headers)).toEqual({ 'content-type': type, vary: 'Accept' });
  expect(await response.text()).toMatch(body);
});

describe('the playground', () => {
  const { get } = served(playground);

  test("starts with the visitor's own headers", () =>
    get('/', { 'accept-language': 'es-MX' }).expect(200, /Content-Language: es-419/));

  test("takes a real client's headers", () =>
    get('/?client=axios&accept=text/html').expect(200, /Content-Type: application\/json/));

  test('shows a refusal with its Vary', () =>
    get('/')
      .query({ accept: 'a/b', options: '{"types":["json"]}' })
      .expect(200, /406 Not Acceptable\nVary: Accept/));

  test.each(['{', 'null', '{"typs":[]}', '{"types":["<script>"]}'])(
    'reports the options %s, and keeps text as text',
    async (options) => {
      const { text } = await get('/').query({ options, accept: '"><script>' }).expect(200);
      expect(text).toContain('role="alert"');
      expect(text).not.toContain('<script');
    },
  );
});
