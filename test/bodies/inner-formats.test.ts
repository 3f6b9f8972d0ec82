// A route's format under an outer one of the same type, and a refusal that lists several places.
import { BodyError, overriding } from '@conneg/core/features/bodies';
import * as forExpress from '@conneg/express';
import * as forHono from '@conneg/hono';
import * as forKoa from '@conneg/koa';
import { getRequestListener } from '@hono/node-server';
import express from 'express';
import { Hono } from 'hono';
import Koa from 'koa';
import { inAdapters, useServers } from './servers';

const type = 'text/x-count';
const errors = [2, 3].map((line) => ({ detail: 'It is <no> number.', line, column: 'count' }));
const plain = { type, parse: (body) => ({ count: body.text() }) };
const typed = {
  type,
  parse: overriding((body) => {
    const count = Number(body.text());
    if (Number.isNaN(count)) throw Object.assign(new BodyError('Two faults.'), { errors });
    return { count };
  }),
};
const mounts = { app: { formats: [plain] }, route: { formats: [typed] } };

inAdapters(/./, (serve) => {
  test("the route's format gives the value", async () => {
    expect((await (await serve(mounts)).post(type, '1')).json).toEqual({ body: { count: 1 } });
  });

  test.each([undefined, {}])('its faults are in one 400, with problems: %j', async (problems) => {
    const { post } = await serve({ ...mounts, problems });
    expect((await post(type, 'x')).json).toMatchObject({ status: 400, errors });
    const page = await post(type, 'x', { accept: 'text/html' });
    expect(page.text).toContain('<li>Line 3, column count: It is &#60;no&#62; number.</li>');
  });
});

describe('middleware between the mounts', () => {
  const start = useServers();
  const APPS = {
    Express: (first, second, between) =>
      express().use(
        forExpress.negotiation(first),
        (req, res, next) => ((req.body = between(req.body)), next()),
        forExpress.negotiation(second),
        (req, res) => res.json(req.body),
      ),
    Koa: (first, second, between) =>
      new Koa()
        .use(forKoa.negotiation(first))
        .use(({ request }, next) => ((request.body = between(request.body)), next()))
        .use(forKoa.negotiation(second))
        .use((ctx) => (ctx.body = ctx.request.body)),
    Hono: (first, second, between) =>
      getRequestListener(
        new Hono()
          .use(forHono.negotiation(first))
          .use(async (c, next) => (between(await forHono.readBody(c)), next()))
          .post('/', forHono.negotiation(second), async (c) => c.json(await forHono.readBody(c)))
          .fetch,
        { overrideGlobalObjects: false },
      ),
  };
  const valueIn = async (name, first, second, between) =>
    (await (await start(APPS[name](first, second, between))).post(type, '1')).json;

  test.each(Object.keys(APPS))("%s: it sees the outer format's value", async (name) => {
    const between = jest.fn((body) => body);
    expect(await valueIn(name, mounts.app, mounts.route, between)).toEqual({ count: 1 });
    expect(between.mock.calls).toEqual([[{ count: '1' }]]);
  });

  test.each(Object.keys(APPS))('%s: a plain format undoes no earlier reading', async (name) => {
    expect(await valueIn(name, mounts.route, mounts.app, (body) => body)).toEqual({ count: 1 });
  });

  test.each(['Express', 'Koa'])('%s: a value that it puts there stays', async (name) => {
    expect(await valueIn(name, mounts.app, mounts.route, () => ['own'])).toEqual(['own']);
  });
});
