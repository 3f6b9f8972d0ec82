// The same site in each Node framework, behind nginx's cache.
import express from 'express';
import Fastify from 'fastify';
import Koa from 'koa';
import * as forExpress from '@conneg/express';
import * as forFastify from '@conneg/fastify';
import * as forKoa from '@conneg/koa';
import { listen } from '../examples/src/listen';
import { throughNginx } from './nginx';

/*
 * A site is { paths, files, api }: a function from an adapter to the options of languagePaths, if
 * any; the options of serveFiles; and a table of JSON by path, which is mounted after the files.
 */
export const FRAMEWORKS = {
  Express({ paths, files, api = {} }) {
    const app = express();
    if (paths) app.use(forExpress.languagePaths(paths(forExpress)));
    app.use(forExpress.serveFiles(files));
    for (const [path, value] of Object.entries(api)) app.get(path, (req, res) => res.json(value));
    return app;
  },
  Koa({ paths, files, api = {} }) {
    const app = new Koa().on('error', () => undefined); // A client that leaves is an error to Koa.
    if (paths) app.use(forKoa.languagePaths(paths(forKoa)));
    return app.use(forKoa.serveFiles(files)).use((ctx) => {
      if (Object.hasOwn(api, ctx.path)) ctx.body = api[ctx.path];
    });
  },
  Fastify({ paths, files, api = {} }) {
    const app = Fastify();
    if (paths) app.register(forFastify.languagePaths, paths(forFastify));
    return app.register(forFastify.serveFiles, files).register(async (scope) => {
      for (const [path, value] of Object.entries(api)) scope.get(path, async () => value);
    });
  },
};

export async function behindNginx(app, use) {
  const { server, url } = await listen(app);
  try {
    await throughNginx(url, use);
  } finally {
    server.close().closeAllConnections();
  }
}
