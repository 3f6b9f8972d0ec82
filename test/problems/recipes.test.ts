// Runs the recipes of docs/errors.md, as they are printed there.
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import Boom from '@hapi/boom';
import ts from 'typescript';
import { z } from 'zod';
import { inEveryApplication } from '../support/applications';

const page = readFileSync(join(__dirname, '../../docs/errors.md'), 'utf8');
const recipes = {};
for (const [, block] of page.matchAll(/^```ts\n(.*?)^```/gms)) {
  if (!block.includes('export const')) continue;
  const source = ts.transpile(block, {
    module: ts.ModuleKind.CommonJS,
    target: ts.ScriptTarget.ES2022,
  });
  new Function('require', 'exports', source)(require, recipes);
}

inEveryApplication((serve, name) => {
  const using = (problems, route, mount) => serve({ errors: 'problems', problems, route, mount });

  test('a trace id is in the JSON, and in the page', async () => {
    const { ask } = await using(recipes.traced);
    const traceId = '4bf92f3577b34da6a3ce929d0e0e4736';
    const traceparent = `00-${traceId}-00f067aa0ba902b7-01`;
    expect((await ask('/unknown', { traceparent })).json).toMatchObject({ status: 404, traceId });
    const { text } = await ask('/route', { traceparent, accept: 'text/html' });
    expect(text).toContain(traceId);
    expect((await ask('/unknown', { traceparent: '<b>' })).json.traceId).toBeUndefined();
  });

  test("Zod's issues are a 422", async () => {
    const order = z.object({ items: z.array(z.object({ 'a/b': z.number() })) });
    const { ask } = await using(recipes.validated, () => order.parse({ items: [{}] }));
    expect((await ask('/route')).json).toEqual({
      type: 'about:blank',
      title: 'Unprocessable Content',
      status: 422,
      errors: [{ pointer: '#/items/0/a~1b', detail: expect.stringContaining('number') }],
    });
    expect(await ask('/route', { accept: 'text/plain' })).toMatchObject({
      status: 422,
      text: expect.stringContaining('- #/items/0/a~1b: '),
    });
    expect((await ask('/unknown')).status).toBe(404);
  });

  test("the pointers of Zod's issues are percent-encoded", async () => {
    const prices = z.record(z.string(), z.number());
    const { ask } = await using(recipes.validated, () => prices.parse({ 'a b': '', '\ud800': '' }));
    const pointers = (await ask('/route')).json.errors.map(({ pointer }) => pointer);
    expect(pointers).toEqual(['#/a%20b', '#/%EF%BF%BD']);
  });

  test("Boom's errors keep their status, and a 5xx its secret", async () => {
    const { ask } = await using(recipes.boom, ({ query }) => {
      throw query.down ? Boom.internal('secret') : Boom.unauthorized('Expired', 'Bearer');
    });
    const { status, json, headers } = await ask('/route');
    expect([status, json.title, json.detail]).toEqual([401, 'Unauthorized', 'Expired']);
    if (!name.startsWith('Fastify')) expect(headers['www-authenticate']).toMatch(/^Bearer/);
    const down = await ask('/route?down=1');
    expect([down.status, down.text.includes('secret')]).toEqual([500, false]);
  });

  test('a problem is translated where there is a translation', async () => {
    const { ask } = await using(recipes.translated, undefined, { languages: ['en', 'de'] });
    const seen = async (path, language) => {
      const { json, headers } = await ask(path, { 'accept-language': language });
      return [json.title, headers['content-language']];
    };
    expect(await seen('/unknown', 'de-CH')).toEqual(['Nicht gefunden', 'de']);
    expect(await seen('/unknown', 'fr')).toEqual(['Not Found', undefined]);
  });
});
