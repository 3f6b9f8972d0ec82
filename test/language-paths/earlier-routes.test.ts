// What comes before languagePaths has no prefix, so a redirect to it must get none.
import Router from '@koa/router';
import express5 from 'express';
import express4 from 'express4';
import Koa from 'koa';
import * as forExpress from '@conneg/express';
import * as forKoa from '@conneg/koa';
import { serving } from './sites';

const options = { languages: ['en', 'de'] };
const serve = serving();

async function locationsOf(app, from, targets) {
  const ask = await serve(app);
  return Promise.all(targets.map(async (to) => (await ask(`${from}?to=${to}`)).location));
}

describe.each(Object.entries({ 4: express4, 5: express5 }))('Express %s', (_, express) => {
  const end = (req, res) => res.end();
  const pass = (req, res, next) => next();
  const go = (req, res) => res.redirect(req.query.to);

  test('routes, routers and mounted middleware count, but not what every path passes', async () => {
    const app = express().use(pass).all(/.*/, pass).get('/healthz', end).post('/form', end);
    app.use('/admin', end).use(express.Router().get('/auth/:provider', end));
    app.use(forExpress.languagePaths(options)).get('/go', go).get('/about', end);
    const outside = ['/healthz', '/admin/users', '/auth/a'];
    expect(await locationsOf(app, '/de/go', outside)).toEqual(outside);
    expect(await locationsOf(app, '/de/go', ['/about', '/form'])).toEqual([
      '/de/about',
      '/de/form',
    ]);
  });

  test('in a router under a base path', async () => {
    const router = express.Router().get('/login', end).use(forExpress.languagePaths(options));
    const app = express().use('/app', router.get('/go', go).get('/about', end));
    expect(await locationsOf(app, '/app/de/go', ['/app/login', '/app/about'])).toEqual([
      '/app/login',
      '/app/de/about',
    ]);
  });
});

test('Koa: the routes of an earlier router count', async () => {
  const app = new Koa().use(new Router().get('/auth/:provider', () => undefined).routes());
  app.use(forKoa.languagePaths(options));
  app.use(new Router().get('/:page', (ctx) => ctx.redirect(ctx.query.to)).routes());
  expect(await locationsOf(app, '/de/go', ['/auth/a', '/about'])).toEqual(['/auth/a', '/de/about']);
});
