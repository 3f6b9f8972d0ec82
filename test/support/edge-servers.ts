// Real servers for Fetch handlers, and a client that decodes nothing by itself.
import { gunzipSync } from 'node:zlib';
import * as server2 from '@hono/node-server';
import * as server1 from 'hono-node-server1';
import { send } from './client';
import { useServers } from './servers';

const NATIVE = { Request, Response };

/** Unless they are told not to, both put classes of their own in place of the global ones. */
const LISTENERS = {
  '@hono/node-server 1': (handle) => server1.getRequestListener(handle),
  '@hono/node-server 2': (handle) => server2.getRequestListener(handle),
  "Node's own Response": (handle) =>
    server2.getRequestListener(handle, { overrideGlobalObjects: false }),
};

export async function ask(url, { method = 'GET', ...headers } = {}) {
  const { status, headers: received, bytes } = await send(url, { method, headers });
  const isPacked = received['content-encoding'] === 'gzip' && bytes.length > 0;
  const body = (isPacked ? gunzipSync(bytes) : bytes).toString('latin1');
  return { status, headers: { ...received }, body };
}

/** Defines the same tests for each server. `serve(handle)` gives an address that lasts one test. */
export function onEveryServer(define) {
  describe.each(Object.keys(LISTENERS))('on %s', (name) => {
    const start = useServers();
    beforeEach(() => void jest.spyOn(console, 'error').mockImplementation(() => undefined));
    afterEach(() => {
      for (const [key, value] of Object.entries(NATIVE)) {
        Object.defineProperty(globalThis, key, { value });
      }
      jest.restoreAllMocks();
    });
    define((handle) => start(LISTENERS[name](handle)), name);
  });
}
