import byDefault, { negotiation } from '@conneg/hono';
import { Hono } from 'hono';
import { typeOf } from './expect.js';

const site = negotiation({
  languages: ['en', 'de'],
  override: { type: (request) => request.header('x-format') },
  onRefusal: (refusal, c) => c.json(refusal.available),
});

new Hono<{ Variables: { user: string } }>()
  .use(byDefault())
  .get('/asks', site, (c) => {
    const choice = c.var.negotiate(['json', 'html']);
    if (!choice) return c.res;
    typeOf(choice.type).is<'json' | 'html'>();
    return c.text(c.var.user);
  })
  .get('/responds', (c) => {
    typeOf(c.var.sendNegotiated({})).is<Promise<Response>>();
    return c.var.respondWith({ json: ({ type }) => typeOf(type).is<'json'>() });
  });

// @ts-expect-error A misspelt option.
negotiation({ language: ['en'] });
// @ts-expect-error Hono's routes give no plain values.
negotiation({ automatic: true });
