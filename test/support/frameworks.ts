/*
 * An application with one handler for every path: { app, route, handler, neighbours,
 * ownErrorHandler }. Those are the options of the app-wide and the route's mount, the handler,
 * whether cors and compression are mounted, and whether errors get the application's JSON or the
 * framework's default response.
 */
import iconv from 'iconv-lite';
import supertest from 'supertest';
import { NegotiationError } from '@conneg/core';
import { NODE, onAdapters, slowOnSend, unlessIn } from './adapters';

const ANY_BODY = {
  Fastify: (app) => app.addContentTypeParser('*', (request, payload, done) => done(null)),
};

function answerError(error, io) {
  io.status(error.status ?? 500);
  io.json({ caught: error.message });
}

/** Fetch has no default response. */
function answerErrorInFetch(error, io) {
  const caught = { caught: error.message };
  if (error instanceof NegotiationError) return Response.json(caught, error);
  io.status(500);
  return io.json(caught);
}

const stepsOf = (application, name) => (app) => {
  const withCodec = (options) => (NODE.test(name) ? options : { codec: iconv, ...options });
  app.native(ANY_BODY).native(slowOnSend());
  if (name === 'Fetch') app.onError(answerErrorInFetch);
  else if (application.ownErrorHandler) app.onError(answerError);
  if (application.neighbours) app.cors().compress();
  app.mount('negotiation', withCodec(application.app));
  const { route, handler } = application;
  app.route('/:name', handler, { mount: name === 'Hono' ? route && withCodec(route) : route });
};

const inEach = (pattern) => (define) =>
  onAdapters(pattern, (serve, name) => {
    define(async (application) => {
      const { url, errors } = await serve(stepsOf(application, name));
      const request = (method, headers = {}, path = '/r') =>
        supertest(url)[method](path).set(headers);
      return {
        url: `${url}/r`,
        errors,
        request,
        get: (headers, path) => request('get', headers, path),
      };
    }, unlessIn(name));
  });

/** Defines the same tests for every adapter. `serve(application)` starts a real server. */
export const inEveryAdapter = inEach(/./);

/** The same, for tests that need Node's own request and response: Express, Koa and Fastify. */
export const inEveryFramework = inEach(NODE);

export const varyOf = (response) => response.headers.vary?.toLowerCase().split(', ').sort();

/** A handler that sends the choice, or returns bare after a refusal. */
export const echo = (offers) => async (io) => {
  await null;
  const choice = io.negotiate(offers);
  if (!choice) return;
  return io.send({ ...choice });
};
