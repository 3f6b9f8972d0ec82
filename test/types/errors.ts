import type { Explanation } from '@conneg/core';
import * as forExpress from '@conneg/express';
import * as forFastify from '@conneg/fastify';
import * as forHono from '@conneg/hono';
import * as forKoa from '@conneg/koa';
import express from 'express';
import fastify from 'fastify';
import { Hono } from 'hono';
import Koa from 'koa';
import { typeOf } from './expect.js';

type Explained = Explanation | undefined;

const anywhere: forExpress.ProblemOptions = {
  describe: (_problem, { error, request }) => ({ instance: request.url, code: error?.code }),
};

express()
  .get('/', (req, res) => {
    typeOf(req.explainNegotiation()).is<Explained>();
    res.sendProblem({ title: 'Weg' }, { language: 'de' });
  })
  .use(forExpress.problems(anywhere))
  .use(forExpress.problems({ describe: async (_, { request }) => ({ id: request.get('x-id') }) }));

new Koa()
  .use(forKoa.problems(anywhere))
  .use(forKoa.problems({ describe: (_, { request, language }) => ({ ip: request.ip, language }) }))
  .use((ctx) => {
    typeOf(ctx.explainNegotiation()).is<Explained>();
    return ctx.sendProblem({}, { language: 'de' });
  });

fastify()
  .register(forFastify.problems, anywhere)
  .register(forFastify.problems, { describe: (_, { request }) => ({ id: request.id }) })
  .get('/', (request, reply) => {
    typeOf(request.explainNegotiation()).is<Explained>();
    return reply.sendProblem({}, { language: 'de' });
  });

new Hono()
  .use(forHono.problems({ describe: (_, { request }) => ({ instance: request.path }) }))
  .get('/', (c) => {
    typeOf(c.var.explainNegotiation()).is<Explained>();
    return c.var.sendProblem({}, { language: 'de' });
  });

// @ts-expect-error A status is a number.
forExpress.problems({ describe: () => ({ status: '422' }) });
