// Five formats in Koa. Only the download knows that there is more than JSON.
import { negotiation, problems } from '@conneg/koa';
import { bodyParser } from '@koa/bodyparser';
import Router from '@koa/router';
import Koa from 'koa';
import { FORMATS, Moons, options } from './formats.js';

const moons = new Moons();
const router = new Router();

router.get('/moons', (ctx) => {
  ctx.body = moons.all();
});

router.get('/moons/download', async (ctx) => {
  const choice = ctx.negotiate(FORMATS);
  if (!choice) return;
  ctx.attachment(`moons.${choice.type}`);
  await ctx.sendNegotiated(moons.all());
});

router.post('/moons', (ctx) => {
  ctx.body = moons.add(ctx.request.body);
  ctx.status = 201;
});

router.delete('/moons/:id', (ctx) => {
  moons.remove(ctx.params.id);
  ctx.status = 204;
});

export const app = new Koa();
app.use(problems()).use(negotiation(options)).use(bodyParser()).use(router.routes());
