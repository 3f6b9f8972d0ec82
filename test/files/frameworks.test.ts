// What differs between the frameworks: mounting, and loading.
import fs from 'node:fs';
import { connect } from 'node:http2';
import { buffer } from 'node:stream/consumers';
import express from 'express';
import fastify from 'fastify';
import Koa from 'koa';
import mount from 'koa-mount';
import { serveFiles as forExpress } from '@conneg/express';
import { serveFiles as forFastify } from '@conneg/fastify';
import { serveFiles as forKoa } from '@conneg/koa';
import { listen } from '../../examples/src/listen';
import { ask, makeFolder, removeFolder, write } from './sites';

const root = makeFolder(['index.html', 'docs/index.html', 'a.txt', 'unread.txt']);
afterAll(() => removeFolder(root));

test.each([
  [
    'an Express router',
    () => express().use('/:tenant', express.Router().use('/files', forExpress({ root }))),
  ],
  [
    'a Fastify scope',
    () =>
      fastify().register(
        async (scope) => scope.register(forFastify, { root, prefix: '/files', logLevel: 'warn' }),
        {
          prefix: '/:tenant',
        },
      ),
  ],
])('serves and redirects inside %s', async (_, makeApp) => {
  const { server, url } = await listen(makeApp());
  try {
    expect((await ask(url, '/acme/files/')).text).toBe('index.html');
    expect((await ask(url, '/acme/files/a')).text).toBe('a.txt');
    expect((await ask(url, '/acme/files?q')).headers.location).toBe('/acme/files/?q');
    expect((await ask(url, '/acme/files/docs')).headers.location).toBe('/acme/files/docs/');
    expect((await ask(url, '/\\acme/files')).headers.location).toBe('/acme/files/');
  } finally {
    server.close();
  }
});

test("Fastify's own routes come first, and inject() works", async () => {
  const app = fastify().register(forFastify, { root });
  app.get('/', () => 'route');
  expect((await app.inject('/')).body).toBe('route');
  expect((await app.inject('/a')).body).toBe('a.txt');
});

test("Fastify's routes come before the fallback", async () => {
  const app = fastify().register(forFastify, { root, fallback: 'index.html' });
  app.get('/users/:id', () => 'route');
  const open = async (url) => (await app.inject({ url, headers: { accept: 'text/html' } })).body;
  expect([await open('/users/1'), await open('/teams/1')]).toEqual(['route', 'index.html']);
});

test.each([
  ['Express', () => express().set('env', 'test').use(forExpress({ root }))],
  ['Fastify', () => fastify().register(forFastify, { root })],
  [
    'a handler that sends the error itself',
    () =>
      express().use(forExpress({ root }), (error, req, res, next) =>
        error ? res.status(500).json(error) : next(),
      ),
  ],
])('the error page of %s shows no path', async (_, makeApp) => {
  const { server, url } = await listen(makeApp());
  const open = jest.spyOn(fs, 'open').mockImplementation((path, flags, done) => {
    done(Object.assign(new Error(`EIO: i/o error, open '${path}'`), { code: 'EIO', path }));
  });
  try {
    const { status, text } = await ask(url, '/unread.txt');
    expect([status, text]).toEqual([500, expect.stringContaining('EIO')]);
    expect(text).not.toMatch(/conneg-files|packages/);
  } finally {
    open.mockRestore();
    server.close();
  }
});

test('koa-mount redirects its mount point to the slash', async () => {
  const inner = new Koa().use(mount('/files', forKoa({ root })));
  const { server, url } = await listen(new Koa().use(mount('/acme', inner)));
  try {
    expect((await ask(url, '/acme/files')).headers.location).toBe('/acme/files/');
    expect((await ask(url, '/acme/files/')).headers['content-location']).toBe('index.html');
  } finally {
    server.close();
  }
});

test('Fastify streams a large file over HTTP/2, and to inject()', async () => {
  const size = 600_000;
  write(root, 'large.bin', Buffer.alloc(size));
  const injected = await fastify().register(forFastify, { root }).inject('/large.bin');
  expect(injected.rawPayload).toHaveLength(size);
  const app = fastify({ http2: true }).register(forFastify, { root });
  const session = connect(await app.listen({ port: 0, host: '127.0.0.1' }));
  try {
    expect((await buffer(session.request({ ':path': '/large.bin' }))).length).toBe(size);
  } finally {
    session.close();
    await app.close();
  }
});

test('a wrong option fails Fastify at start', async () => {
  await expect(fastify().register(forFastify, {}).ready()).rejects.toThrow('root must be a path');
});

test.each(['express', 'koa', 'fastify'])('%s loads @conneg/files at the first use', (name) => {
  jest.isolateModules(() => {
    const load = jest.fn(() => jest.requireActual('@conneg/files'));
    jest.doMock('@conneg/files', load);
    const { file } = jest.requireActual(`@conneg/${name}`);
    expect(load).not.toHaveBeenCalled();
    file('a.txt');
    expect(load).toHaveBeenCalled();
  });
});
