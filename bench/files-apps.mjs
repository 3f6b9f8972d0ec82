// The same folder in each framework. The first way is the precompressing peer, which is the baseline.
import * as forExpress from '@conneg/express';
import * as forFastify from '@conneg/fastify';
import * as forKoa from '@conneg/koa';
import fastifyStatic from '@fastify/static';
import express from 'express';
import expressStaticGzip from 'express-static-gzip';
import fastify from 'fastify';
import Koa from 'koa';
import koaStatic from 'koa-static';

const languages = ['en', 'de'];

async function fastifyWith(plugin, options) {
  const app = fastify().register(plugin, options);
  await app.ready();
  return app.server;
}

export const FILE_APPS = {
  express: {
    'express-static-gzip': (root) =>
      express().use(expressStaticGzip(root, { enableBrotli: true, orderPreference: ['br'] })),
    'express.static': (root) => express().use(express.static(root)),
    serveFiles: (root) => express().use(forExpress.serveFiles({ root, languages })),
  },
  koa: {
    'koa-static': (root) => new Koa().use(koaStatic(root)).on('error', () => {}),
    serveFiles: (root) =>
      new Koa().use(forKoa.serveFiles({ root, languages })).on('error', () => {}),
  },
  fastify: {
    '@fastify/static': (root) => fastifyWith(fastifyStatic, { root, preCompressed: true }),
    serveFiles: (root) => fastifyWith(forFastify.serveFiles, { root, languages }),
  },
};
