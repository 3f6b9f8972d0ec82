// What differs between the frameworks: mounting, and loading.
import fs from 'node:fs';
import express from 'express';
import fastify from 'fastify';
import { serveFiles as forExpress } from '@conneg/express';
import { serveFiles as forFastify } from '@conneg/fastify';
import { listen } from '../../examples/src/listen';
import { ask, makeFolder, removeFolder } from './sites';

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
    // eslint-disable-next-line @typescript-eslint/no-unused-vars
    () =>
      express().use(forExpress({ root }), (error, req, res, next) => res.status(500).json(error)),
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
