// serveFiles beside the servers that it replaces, on one folder.
import fastify5Static from '@fastify/static';
import express5 from 'express';
import express4 from 'express4';
import fastify5 from 'fastify';
import fastify4 from 'fastify4';
import fastify4Static from 'fastify4-static';
import { serveFiles as forExpress } from '@conneg/express';
import { serveFiles as forFastify } from '@conneg/fastify';
import { listen } from '../../examples/src/listen';
import { ask, BUILT, makeFolder, removeFolder } from './sites';

const root = makeFolder([
  ...['index.html', 'index.css', 'index.js', '404.html', 'login.css', 'about.html', 'data.json'],
  ...['old/index.php', 'docs/index.html', 'docs/index.htm', 'ü b.txt', 'app.js', 'app.js.map'],
]);
afterAll(() => removeFolder(root));

const REQUESTS = [
  ...[
    '/',
    '/index.css',
    '/login',
    '/about',
    '/about.html',
    '/data',
    '/old/',
    '/docs/',
    '/docs?a=1',
  ],
  ...['/%C3%BC%20b.txt', '/app', '/app.js?v=1', '/gone.js', '/app.js/a', '/api', '/deep/link'],
].map((path) => [path]);
REQUESTS.push(
  ['/app.js', {}, 'HEAD'],
  ['/app.js', {}, 'DELETE'],
  ['/app.js', { range: 'bytes=1-3' }],
  ['/app.js', { range: 'bytes=-2' }],
  ['/app.js', { range: 'bytes=0-1,4-5' }],
  ['/app.js', { range: 'bytes=0-1,40-50' }],
  ['/app.js', { range: 'bytes=1-3', 'if-range': '"other"' }],
  ['/app.js', { 'if-modified-since': BUILT.toUTCString() }],
);

async function outcomesOf(app, requests) {
  const { server, url } = await listen(app);
  const outcomes = [];
  try {
    for (const asked of requests) {
      const { status, headers, text } = await ask(url, ...asked);
      const { location, 'content-range': range, 'last-modified': modified } = headers;
      const body = status < 300 || status === 404 ? text : undefined;
      outcomes.push({ asked, status, body, location, range, modified });
    }
  } finally {
    server.close();
  }
  return outcomes;
}

async function expectAlike(own, twin, requests) {
  expect(await outcomesOf(own, requests)).toEqual(await outcomesOf(twin, requests));
}

describe.each([
  ['Express 4', express4],
  ['Express 5', express5],
])('%s', (_, express) => {
  const siteOf = (files) =>
    express()
      .use((req, res, next) => {
        if (req.url === '/deep/link') req.url = '/index.html';
        next();
      })
      .use('/mounted', files)
      .use(files)
      .get('/api', (req, res) => res.send('api'))
      .get('/error', (req, res, next) => {
        res.status(404);
        req.url = '/404.html';
        files(req, res, next);
      })
      .use((req, res) => res.status(404).send('application'));

  test.each([[false], [['html']]])('agrees with express.static, with extensions %j', (extensions) =>
    expectAlike(
      siteOf(forExpress({ root, extensions })),
      siteOf(express.static(root, { extensions })),
      [...REQUESTS, ['/error'], ['/mounted'], ['/mounted/'], ['/mounted/docs']],
    ),
  );
});

describe.each([
  ['Fastify 4', fastify4, fastify4Static],
  ['Fastify 5', fastify5, fastify5Static],
])('%s', (_, fastify, fastifyStatic) => {
  const siteOf = (plugin, options) =>
    fastify()
      .register(plugin, options)
      .get('/api', () => 'api')
      .setNotFoundHandler((request, reply) => reply.code(404).send('application'));

  test('agrees with @fastify/static', () =>
    expectAlike(
      siteOf(forFastify, { root, extensions: ['html'] }),
      siteOf(fastifyStatic, { root, extensions: ['html'], redirect: true }),
      REQUESTS,
    ));
});
