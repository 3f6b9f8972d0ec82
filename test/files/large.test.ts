// Files that are too large to hold in memory.
import { existsSync } from 'node:fs';
import { setTimeout as sleep } from 'node:timers/promises';
import { gzipSync } from 'node:zlib';
import express from 'express';
import fastify5 from 'fastify';
import fastify4 from 'fastify4';
import Koa3 from 'koa';
import Koa2 from 'koa2';
import { serveFiles as forExpress } from '@conneg/express';
import { serveFiles as forFastify } from '@conneg/fastify';
import { serveFiles as forKoa } from '@conneg/koa';
import { listen } from '../../examples/src/listen';
import { ask, makeFolder, openFilesUnder, removeFolder } from './sites';

const onLinux = existsSync('/proc/self/fd') ? test : test.skip;
const cleanUps = [];
afterEach(() => cleanUps.splice(0).forEach((cleanUp) => cleanUp()));

async function serve(files, makeApp) {
  const root = makeFolder(files);
  const { server, url } = await listen(makeApp(root));
  cleanUps.push(() => (server.close().closeAllConnections(), removeFolder(root)));
  return { root, url };
}

async function expectAllClosed(root) {
  for (let tries = 0; tries < 100 && openFilesUnder(root).length > 0; tries++) await sleep(10);
  expect(openFilesUnder(root)).toEqual([]);
}

onLinux('a large copy is compared too, in chunks, and its files are closed', async () => {
  const source = Buffer.alloc(17 * 1024 * 1024, 'a');
  const packed = gzipSync(source, { level: 1 });
  const files = {
    'same.txt': source,
    'same.txt.gz': packed,
    'other.txt': Buffer.from(source).fill('b', 300_000, 300_001),
    'other.txt.gz': packed,
  };
  const { root, url } = await serve(files, (root) => express().use(forExpress({ root })));
  const encodingOf = async (path) =>
    (await ask(url, path, { 'accept-encoding': 'gzip' }, 'HEAD')).headers['content-encoding'];
  const allocate = jest.spyOn(Buffer, 'allocUnsafeSlow');
  cleanUps.push(() => allocate.mockRestore());
  expect([await encodingOf('/same.txt'), await encodingOf('/other.txt')]).toEqual([
    'gzip',
    undefined,
  ]);
  expect(Math.max(...allocate.mock.calls.flat())).toBeLessThanOrEqual(256 * 1024);
  await expectAllClosed(root);
});

const inFastify = (fastify) => (root) =>
  fastify()
    .addHook('onSend', async (request, reply) => {
      reply.removeHeader('content-length');
      return 'replaced';
    })
    .register(forFastify, { root });

const inKoa = (Koa) => (root) =>
  new Koa()
    .use(async (ctx, next) => {
      await next();
      ctx.body = 'replaced';
    })
    .use(forKoa({ root }));

onLinux.each([
  ['Fastify 4', inFastify(fastify4)],
  ['Fastify 5', inFastify(fastify5)],
  ['Koa 2', inKoa(Koa2)],
  ['Koa 3', inKoa(Koa3)],
])('%s closes a file that is replaced as the body, on a live connection', async (_, makeApp) => {
  const { root, url } = await serve({ 'big.bin': Buffer.alloc(300_000) }, makeApp);
  expect(await (await fetch(`${url}/big.bin`)).text()).toBe('replaced');
  await expectAllClosed(root);
});
