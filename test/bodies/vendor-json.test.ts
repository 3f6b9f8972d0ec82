// Runs the recipes for a +json type in docs/bodies.md, as they are printed there.
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { transformSync } from 'esbuild';
import { inAdapters, useServers } from './servers';

const VENDOR = 'application/vnd.acme.v1+json';
const page = readFileSync(join(__dirname, '../../docs/bodies.md'), 'utf8');
const blocks = Array.from(page.matchAll(/^```ts\n(.*?)^```/gms), ([, block]) => block);

function recipeFor(adapter, aliases) {
  const block = blocks.find((each) => each.includes(VENDOR) && each.includes(`conneg/${adapter}`));
  const { code } = transformSync(block, { loader: 'ts', format: 'cjs' });
  const load = (name) => jest.requireActual(aliases[name] ?? name.replace(/^conneg/, '@conneg'));
  const module = { exports: { app: undefined } };
  new Function('require', 'module', code)(load, module);
  return module.exports.app;
}

async function expectVendorJson({ post }) {
  for (const type of [VENDOR, `${VENDOR}; charset=utf-8`, 'application/json']) {
    expect([type, (await post(type, '{"a":1}')).json]).toEqual([type, { body: { a: 1 } }]);
  }
  expect((await post('application/vnd.other+json', '{}')).status).toBe(415);
}

const ECHOES = {
  express: (app) => app.post('/', ({ body }, res) => res.json({ body })),
  koa: (app) => app.use((ctx) => (ctx.body = { body: ctx.request.body })),
  fastify: (app) => app.post('/', ({ body }) => ({ body })),
};

describe('the recipe', () => {
  const start = useServers();

  test.each(['express', 'express4', 'koa', 'koa2', 'fastify', 'fastify4'])('%s', async (name) => {
    const adapter = name.replace(/\d/, '');
    await expectVendorJson(await start(ECHOES[adapter](recipeFor(adapter, { [adapter]: name }))));
  });
});

inAdapters(/Fetch|Hono/, (serve) => {
  test('readBody() needs no recipe', async () => {
    await expectVendorJson(await serve({ app: { consumes: ['json', VENDOR] } }));
  });
});
