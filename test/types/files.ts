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

const site = {
  root: ['dist', new URL('file:///srv/public')],
  fallback: 'index.html',
  dotfiles: ['.well-known'],
  extensions: false,
} as const;

// setHeaders gets each framework's own request.
forExpress.serveFiles({ ...site, setHeaders: (_, path, stats, req) => req.query.download });
forKoa.serveFiles({ ...site, setHeaders: (_, path, stats, ctx) => ctx.cookies.get('theme') });
Fastify().register(forFastify.serveFiles, {
  ...site,
  setHeaders: (_, path, stats, request) => request.routeOptions.url,
});

// So does fallbackIf.
forExpress.serveFiles({ ...site, skip: ['/api'], fallbackIf: (req) => !req.xhr });
forKoa.serveFiles({ ...site, redirect: false, fallbackIf: async (ctx) => ctx.path !== '/' });

const languages = ['en', 'de'] as const;
express().use(forExpress.languagePaths({ languages, exists: forExpress.pagesIn('site') }));
new Koa().use(forKoa.languagePaths({ languages, exists: forKoa.pagesIn(options) }));
Fastify().register(forFastify.languagePaths, { languages, exists: forFastify.pagesIn(site.root) });
typeOf(forExpress.pagesIn(site)('/about', 'de')).is<Promise<boolean>>();

// @ts-expect-error A list of paths.
forExpress.serveFiles({ root: 'public', skip: '/api' });
// @ts-expect-error A list, or false.
forExpress.serveFiles({ root: 'public', extensions: true });
// @ts-expect-error The root is required.
forKoa.serveFiles({ languages: ['en'] });
// @ts-expect-error A misspelt option.
forExpress.serveFiles({ root: 'public', language: ['en'] });
