import { once } from 'node:events';
import { createServer, type RequestListener, type Server } from 'node:http';
import type { AddressInfo } from 'node:net';
import type { FastifyInstance } from 'fastify';
import type Koa from 'koa';

export type App = RequestListener | Pick<Koa, 'callback'> | FastifyInstance;

async function serverOf(app: App): Promise<Server> {
  if (typeof app === 'function') return createServer(app);
  if ('callback' in app) {
    const handle = app.callback();
    return createServer((request, response) => void handle(request, response));
  }
  await app.ready();
  return app.server;
}

/** Serves on loopback: on `port`, or on any free one if that is taken. */
export async function listen(app: App, port = 0): Promise<{ server: Server; url: string }> {
  const server = await serverOf(app);
  const listenOn = (wanted: number): Promise<unknown> =>
    once(server.listen(wanted, '127.0.0.1'), 'listening');
  await listenOn(port).catch(() => listenOn(0));
  return { server, url: `http://127.0.0.1:${(server.address() as AddressInfo).port}` };
}
