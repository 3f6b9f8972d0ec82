import byDefault, { negotiation, problems } from '@conneg/hono';
import { Hono } from 'hono';
import { hc, type InferResponseType } from 'hono/client';
import { html } from 'hono/html';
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

new Hono()
  .use(problems({ handlers: { html: ({ title }) => html`<h1>${title}</h1>` } }))
  .get('/', (c) => c.var.sendProblem({ status: 403, balance: 30 }))
  .onError((error, c) => c.var.sendProblem(error));

// @ts-expect-error A misspelt option.
negotiation({ language: ['en'] });
// @ts-expect-error Hono's routes give no plain values.
negotiation({ automatic: true });

export const api = new Hono()
  .get('/value', (c) =>
    c.var.respondWith({
      html: ({ type }) => html`<p>${typeOf(type).is<'html'>()}</p>`,
      json: ({ type }) => Promise.resolve({ type, at: new Date() }),
    }),
  )
  .get('/response', (c) => c.var.respondWith({ 'application/json': () => c.json({ moons: 2 }) }))
  .get('/text', (c) => c.var.respondWith({ json: () => '{}' }))
  .get('/page', (c) => c.var.respondWith({ html: () => '<p>' }));
const client = hc<typeof api>('/');
declare const value: InferResponseType<typeof client.value.$get>;
typeOf(value).is<{ type: 'json'; at: string }>();
void client.response.$get().then(async (each) => typeOf(await each.json()).is<{ moons: number }>());
void client.text.$get().then(async (each) => typeOf(await each.json()).is<unknown>());
void client.page.$get().then(async (each) => typeOf(await each.json()).is<unknown>());
