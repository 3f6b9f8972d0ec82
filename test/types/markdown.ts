import express from 'express';
import fastify from 'fastify';
import { Hono } from 'hono';
import Koa from 'koa';
import * as forExpress from '@conneg/express';
import * as forFastify from '@conneg/fastify';
import * as forFetch from '@conneg/fetch';
import * as forHono from '@conneg/hono';
import * as forKoa from '@conneg/koa';

const convert = (html: string, { url }: { url: string }) => Promise.resolve(url + html);

express().use(forExpress.markdownPages({ convert, skip: (req) => req.path === '/raw' }));
new Koa().use(forKoa.markdownPages({ skip: (ctx) => ctx.path === '/raw', limit: 1000 }));
void fastify().register(forFastify.markdownPages, { skip: (request) => request.is404 });
new Hono().use(forHono.markdownPages({ skip: ['/admin'] }));
export const response: Promise<Response> = forFetch
  .markdownPages()
  .handle(new Request('https://example.com'), (request) => new Response(request.url));

// @ts-expect-error A converter gives text.
forExpress.markdownPages({ convert: () => 1 });

const options: forKoa.NegotiationOptions = { varyOnAccepts: true };
new Koa().use(forKoa.negotiation(options));
express().use(forExpress.negotiation({ types: ['json'], varyOnAccepts: true }));
// @ts-expect-error It is for Express and Koa.
forHono.negotiation({ varyOnAccepts: true });
