import * as forExpress from '@conneg/express';
import * as forFastify from '@conneg/fastify';
import * as forKoa from '@conneg/koa';
import express from 'express';
import Fastify from 'fastify';
import Koa from 'koa';
import { typeOf } from './expect.js';

const options: forExpress.FilesOptions = {
  root: new URL('file:///srv/public'),
  languages: ['en', 'de'] as const,
  maxAge: '1h',
  setHeaders(response, path, stats) {
    typeOf(path).is<string>();
    response.setHeader('X-Size', stats.size);
  },
};

express()
  .use('/docs', forExpress.serveFiles(options))
  .get('/', (req, res) => res.respondWith({ pdf: () => forExpress.file('report.pdf') }));

new Koa()
  .use(forKoa.serveFiles(options))
  .use((ctx) => ctx.respondWith({ pdf: () => forKoa.file('report.pdf') }));

Fastify()
  .register(forFastify.serveFiles, { ...options, prefix: '/docs', logLevel: 'warn' })
  .get('/', (request, reply) => reply.respondWith({ pdf: () => forFastify.file('report.pdf') }));

// @ts-expect-error The root is required.
forKoa.serveFiles({ languages: ['en'] });
// @ts-expect-error A misspelt option.
forExpress.serveFiles({ root: 'public', language: ['en'] });
