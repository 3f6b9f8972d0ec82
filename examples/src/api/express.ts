import { negotiation, problems } from '@conneg/express';
import express, { type Express } from 'express';
import { negotiationOptions, problemOptions } from './options.js';
import type { Products } from './products.js';
import { id, upload } from './schemas.js';

export function createApp(products: Products): Express {
  const app = express();
  app.use(negotiation(negotiationOptions), express.json({ limit: '1mb' }));

  app.get('/products', async (req, res) => {
    res.json(await products.after(id.parse(req.query.after)));
  });

  app.get('/products/export', async (_req, res) => {
    res.json(await products.cursor());
  });

  app.get('/products/:id', async (req, res) => {
    const product = await products.find(id.parse(req.params.id));
    if (product) res.json(product);
    else res.sendProblem({ status: 404, detail: 'There is no such product.' });
  });

  app.put('/products', async (req, res) => {
    res.json(await products.save(upload.parse(req.body)));
  });

  return app.use(problems(problemOptions));
}
