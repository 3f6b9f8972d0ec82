import fastify5 from 'fastify';
import fastify4 from 'fastify4';
import { Hono } from 'hono';
import { contextStorage, getContext } from 'hono/context-storage';
import * as forFastify from '@conneg/fastify';
import * as forHono from '@conneg/hono';
import { inEveryApplication } from '../support/applications';

const html = { accept: 'text/html' };

inEveryApplication((serve) => {
  test("a null is no value for the standard's members, and stays in one of yours", async () => {
    const nulls = { type: null, title: null, status: null, detail: null, instance: null };
    const { ask } = await serve({
      errors: 'problems',
      route: (io) => (io.status(409), io.sendProblem({ ...nulls, owner: null })),
    });
    const problem = { type: 'about:blank', title: 'Conflict', status: 409, owner: null };
    expect(await ask('/route')).toMatchObject({ status: 409, text: JSON.stringify(problem) });
    expect((await ask('/route', html)).text).toContain('<h1>409 Conflict</h1>');
  });

  test('a caught value that is no object is a 500 that shows nothing of it', async () => {
    const { ask, log } = await serve({
      errors: 'problems',
      route: (io) => io.sendProblem('secret'),
    });
    const { status, text } = await ask('/route');
    expect([status, text.includes('secret')]).toEqual([500, false]);
    expect(JSON.stringify(log)).toContain('secret');
  });

  test("a handler gets the framework's request, a signal and the text's direction", async () => {
    const { ask } = await serve({
      errors: 'problems',
      route: (io) => io.sendProblem({ status: 410 }, { language: 'he' }),
      problems: {
        handlers: {
          html: (_, { direction }, { request, signal }) =>
            `${direction} ${request.query.from} ${signal.aborted}`,
        },
      },
    });
    expect((await ask('/route?from=menu', html)).text).toBe('rtl menu false');
    expect((await ask('/unknown?from=link', html)).text).toBe('undefined link false');
  });
});

test("in Hono a handler gets c.req, and the context by Hono's storage", async () => {
  const page = (_, __, { request }) => `${request.path} ${getContext().var.user}`;
  const app = new Hono()
    .use(contextStorage(), forHono.problems({ handlers: { html: page } }))
    .use((c, next) => (c.set('user', 'Ada'), next()));
  expect(await (await app.request('/nope', { headers: html })).text()).toBe('/nope Ada');
});

describe.each([
  ['Fastify 4', fastify4],
  ['Fastify 5', fastify5],
])('%s', (_, fastify) => {
  test.each([
    ['first name', '#/first%20name', 'first name'],
    ['größe', '#/gr%C3%B6%C3%9Fe', 'größe'],
    ['100%25', '#/100%2525', '100%25'],
    ['a#b[0]', '#/a%23b%5B0%5D', 'a#b[0]'],
    ['a/~1', '#/a~1~01', 'a/~1'],
    ['\ud800', '#/%EF%BF%BD', '\ufffd'],
  ])('the pointer to %j is %s', async (key, pointer, shown) => {
    const app = fastify();
    await app.register(forFastify.problems);
    const body = { type: 'object', additionalProperties: { type: 'integer' } };
    app.post('/wrong', { schema: { body } }, () => '');
    app.post('/missing', { schema: { body: { type: 'object', required: [key] } } }, () => '');
    const post = (url, body, headers) => app.inject({ method: 'POST', url, body, headers });

    expect((await post('/wrong', { [key]: 'x' })).json().errors[0].pointer).toBe(pointer);
    expect((await post('/missing', {})).json().errors[0].pointer).toBe(pointer);
    expect((await post('/wrong', { [key]: 'x' }, html)).body).toContain(`<li>${shown}: must be`);
  });

  test('an error shows its message under a 4xx that was set before', async () => {
    const app = fastify();
    await app.register(forFastify.problems);
    app.get('/', (_, reply) => {
      reply.code(400);
      throw new Error('No name');
    });
    expect((await app.inject('/')).json()).toMatchObject({ status: 400, detail: 'No name' });
  });
});
