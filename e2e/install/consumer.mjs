// Runs in a project that has installed conneg. Its arguments: the core's name, the others' prefix.
import assert from 'node:assert/strict';
import { once } from 'node:events';
import { createServer } from 'node:http';
import { createRequire } from 'node:module';
import express from 'express';
import fastify from 'fastify';
import Koa from 'koa';

const [coreName, prefix] = process.argv.slice(2);
const require = createRequire(import.meta.url);
const handlers = { json: () => ({ ok: true }), csv: () => 'ok\n' };

const SERVERS = {
  express: (negotiation) =>
    createServer(express().use(negotiation(), (req, res) => res.respondWith(handlers))),
  koa: (negotiation) =>
    createServer(
      new Koa()
        .use(negotiation())
        .use((ctx) => ctx.respondWith(handlers))
        .callback(),
    ),
  async fastify(negotiation) {
    const app = fastify().register(negotiation);
    await app.get('/', (request, reply) => reply.respondWith(handlers)).ready();
    return app.server;
  },
};

for (const load of [require, (name) => import(name)]) {
  const core = await load(coreName);
  assert.equal(core.preferredType('text/*', ['image/png', 'text/html']), 'text/html');
  assert.equal(core.MediaType, require(coreName).MediaType, 'one copy of each class');
  assert.equal((await load(`${coreName}/adapter`)).Mount.name, 'Mount');

  const { registry, Registry } = await load(`${prefix}/mime`);
  assert.equal(registry.get('application/javascript').useInstead, 'text/javascript');
  assert.equal(registry.contentType('text/html'), 'text/html; charset=utf-8');
  assert.equal(Registry.parse('a/b c').lookup('c'), 'a/b');
  assert.match(registry.versions.mimeDb, /^1\./);

  for (const [framework, serverOf] of Object.entries(SERVERS)) {
    const adapter = await load(`${prefix}/${framework}`);
    assert.equal(adapter.default, adapter.negotiation);
    assert.equal(adapter.NegotiationError, core.NegotiationError);
    const server = (await serverOf(adapter.negotiation)).listen(0, '127.0.0.1');
    await once(server, 'listening');
    const get = async (accept) => {
      const url = `http://127.0.0.1:${server.address().port}/`;
      const { status, headers } = await fetch(url, { headers: { accept } });
      return [status, headers.get('content-type'), headers.get('vary')];
    };
    assert.deepEqual(await get('text/csv'), [200, 'text/csv; charset=utf-8', 'Accept']);
    assert.deepEqual(await get('image/png'), [406, 'application/problem+json', 'Accept']);
    server.close().closeAllConnections();
  }
}
