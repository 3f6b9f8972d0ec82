import * as forExpress from '@conneg/express';
import * as forFastify from '@conneg/fastify';
import { xml } from '@conneg/formats/xml';
import * as forHono from '@conneg/hono';
import * as forKoa from '@conneg/koa';
import type { Request, Response } from 'express';
import fastify, { type FastifyReply, type FastifyRequest } from 'fastify';
import type { Context as HonoContext, HonoRequest } from 'hono';
import type { Context, ParameterizedContext } from 'koa';
import { typeOf } from './expect.js';

interface NoCredit {
  status: number;
  balance: number;
}
interface OnlyFurther {
  balance: number;
}

declare const caught: unknown;
declare const noCredit: NoCredit;
declare const onlyFurther: OnlyFurther;
declare const whole: forExpress.Problem;
declare const either: Partial<forExpress.Problem> | Error;
declare const res: Response;
declare const ctx: Context;
declare const reply: FastifyReply;
declare const c: HonoContext;

res.sendProblem(caught);
typeOf(ctx.sendProblem(caught, { language: 'de' })).is<Promise<void>>();
typeOf(reply.sendProblem(caught)).is<FastifyReply>();
typeOf(c.var.sendProblem(caught)).is<Promise<globalThis.Response>>();

res.sendProblem(noCredit);
void ctx.sendProblem(noCredit);
void reply.sendProblem(noCredit);
void c.var.sendProblem(noCredit);

res.sendProblem(onlyFurther);
res.sendProblem(whole);
res.sendProblem(either);
res.sendProblem({ status: 403, title: null, balance: 30 });
// @ts-expect-error A status is a number.
res.sendProblem({ status: '403' });
// @ts-expect-error A status alone is no problem.
res.sendProblem(403);
// @ts-expect-error Nor is a text.
res.sendProblem('No credit');

forExpress.problems({ describe: () => noCredit, formats: [xml()] });
// @ts-expect-error A format is called.
forExpress.problems({ formats: [xml] });

forExpress.problems({
  handlers: { html: (_, __, { request }) => typeOf(request).is<Request>() },
});
forKoa.problems({
  handlers: { html: (_, __, { request }) => typeOf(request).is<ParameterizedContext>() },
});
fastify().register(forFastify.problems, {
  handlers: { html: (_, __, { request }) => typeOf(request).is<FastifyRequest>() },
});
forHono.problems({
  handlers: {
    html: (_, __, { request }) => typeOf(request).is<HonoRequest>(),
    txt: (_, __, { signal }) => typeOf(signal).is<AbortSignal>(),
  },
});
