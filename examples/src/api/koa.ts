import { negotiation, problems } from '@conneg/koa';
import { bodyParser } from '@koa/bodyparser';
import Router from '@koa/router';
import Koa from 'koa';
import { negotiationOptions, problemOptions } from './options.js';
import type { Products } from './products.js';
import { id, upload } from './schemas.js';

export function createApp(products: Products): Koa {
  const router = new Router();

  router.get('/products', async (ctx) => {
    ctx.body = await products.after(id.parse(ctx.query.after));
  });

  router.get('/products/export', async (ctx) => {
    ctx.body = await products.cursor();
  });

  router.get('/products/:id', async (ctx) => {
    const product = await products.find(id.parse(ctx.params.id));
    ctx.body = product ?? ctx.throw(404, 'There is no such product.');
  });

  router.put('/products', async (ctx) => {
    ctx.body = await products.save(upload.parse(ctx.request.body));
  });

  const app = new Koa();
  app.use(problems(problemOptions)).use(negotiation(negotiationOptions));
  app.use(bodyParser()).use(router.routes());
  return app;
}
