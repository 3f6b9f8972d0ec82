import { json } from 'node:stream/consumers';
import { negotiation, problems } from '@conneg/koa';
import Router from '@koa/router';
import Koa from 'koa';
import { asCsv, asHtml, greetings, planets } from './planets.js';

const router = new Router();

// Only the chosen handler runs. Content-Type, Vary and the 406 are taken care of.
router.get('/planets', (ctx) => ctx.respondWith({ json: () => planets, html: asHtml, csv: asCsv }));

// Or ask, and answer by yourself.
router.get('/greeting', (ctx) => {
  const choice = ctx.negotiate({ languages: ['en', 'de', 'ja'] });
  if (!choice) return; // The refusal is in place.
  ctx.set('Content-Language', choice.language);
  ctx.body = greetings[choice.language];
});

// Offers on the route are checked before the body is read and the handler runs.
router.post('/echo', negotiation({ types: ['json'], consumes: ['json'] }), async (ctx) => {
  await ctx.sendNegotiated(await json(ctx.req).catch(() => ctx.throw(400)));
});

// Unknown routes and errors become JSON, HTML or text too.
router.get('/pluto', (ctx) => ctx.throw(410, 'Pluto is a dwarf planet.'));

export const app = new Koa().use(problems()).use(negotiation()).use(router.routes());
