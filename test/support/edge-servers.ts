// Real servers for Fetch handlers, and a client that decodes nothing by itself.
import { once } from 'node:events';
import { request } from 'node:http';
import { buffer } from 'node:stream/consumers';
import { gunzipSync } from 'node:zlib';
import * as server2 from '@hono/node-server';
import * as server1 from 'hono-node-server1';
import { listen } from '../../examples/src/listen';

const NATIVE = { Request, Response };

/** Unless they are told not to, both put classes of their own in place of the global ones. */
const LISTENERS = {
  '@hono/node-server 1': (handle) => server1.getRequestListener(handle),
  '@hono/node-server 2': (handle) => server2.getRequestListener(handle),
  "Node's own Response": (handle) =>
    server2.getRequestListener(handle, { overrideGlobalObjects: false }),
};

export async function ask(url, { method = 'GET', ...headers } = {}) {
  const sent = request(url, { method, headers, signal: AbortSignal.timeout(10_000) }).end();
  const [response] = await once(sent, 'response');
  const bytes = await buffer(response);
  const isPacked = response.headers['content-encoding'] === 'gzip' && bytes.length > 0;
  const body = (isPacked ? gunzipSync(bytes) : bytes).toString('latin1');
  return { status: response.statusCode, headers: { ...response.headers }, body };
}

/** Defines the same tests for each server. `serve(handle)` gives an address that lasts one test. */
export function onEveryServer(define) {
  describe.each(Object.keys(LISTENERS))('on %s', (name) => {
    const servers = [];
    beforeEach(() => void jest.spyOn(console, 'error').mockImplementation(() => undefined));
    afterEach(() => {
      for (const server of servers.splice(0)) server.close().closeAllConnections();
      for (const [key, value] of Object.entries(NATIVE)) {
        Object.defineProperty(globalThis, key, { value });
      }
      jest.restoreAllMocks();
    });
    define(async (handle) => {
      const { server, url } = await listen(LISTENERS[name](handle));
      servers.push(server);
      return url;
    }, name);
  });
}
