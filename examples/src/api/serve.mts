// DATABASE_URL=postgres://… node serve.mjs express|koa|fastify|nest-express|nest-fastify
import { listen } from '../listen.js';
import { Products } from './products.js';

const [framework = 'express'] = process.argv.slice(2);
const { DATABASE_URL, PORT = 3000 } = process.env;

async function serve(products: Products): Promise<string> {
  if (framework === 'express' || framework === 'koa' || framework === 'fastify') {
    const { createApp } = await {
      express: () => import('./express.js'),
      koa: () => import('./koa.js'),
      fastify: () => import('./fastify.js'),
    }[framework]();
    return (await listen(createApp(products), Number(PORT))).url;
  }
  if (framework === 'nest-express' || framework === 'nest-fastify') {
    const { onExpress, onFastify } = await import('./nest.mjs');
    const app = await (framework === 'nest-express' ? onExpress : onFastify)(products);
    await app.listen(PORT, '127.0.0.1');
    return app.getUrl();
  }
  throw new Error('Name one of express, koa, fastify, nest-express and nest-fastify.');
}

if (!DATABASE_URL) throw new Error('Set DATABASE_URL, as in postgres://me@127.0.0.1/shop.');
console.log(`Listening at ${await serve(await Products.open(DATABASE_URL))}`);
