import byDefault, { negotiation } from '@conneg/koa';
import Koa from 'koa';
import { typeOf } from './expect.js';

new Koa()
  .use(byDefault())
  .use(
    negotiation({
      override: { type: (ctx) => ctx.get('x-format') },
      onRefusal: (refusal, ctx) => (ctx.body = refusal.available),
    }),
  )
  .use(async (ctx) => {
    typeOf(ctx.negotiate(['json', 'html'])?.type).is<'json' | 'html' | undefined>();
    typeOf(ctx.request.negotiate({ charsets: ['utf-8'] })?.charset).is<'utf-8' | undefined>();
    typeOf(ctx.respondWith({ json: async () => ({}) })).is<Promise<void>>();
    await ctx.sendNegotiated({});
  });

const offers = negotiation({ automatic: true, types: ['json', 'csv'] });

new Koa().use(offers).use((ctx) => {
  typeOf(ctx.negotiate(offers).type).is<'json' | 'csv'>();
  typeOf(ctx.request.negotiate(offers).type).is<'json' | 'csv'>();
  return ctx.respondWith({ csv: ({ type }) => typeOf(type).is<'csv'>() });
});

// @ts-expect-error A misspelt option.
negotiation({ language: ['en'] });
