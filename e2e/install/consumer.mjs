// Runs in a project that has installed conneg, on a file that loads each entry in both ways:
// entries.mjs, or a bundle of it.
import assert from 'node:assert/strict';
import { once } from 'node:events';
import { existsSync, mkdirSync, writeFileSync } from 'node:fs';
import { createServer } from 'node:http';
import { resolve } from 'node:path';
import { pathToFileURL } from 'node:url';
import express from 'express';
import fastify from 'fastify';
import { Hono } from 'hono';
import Koa from 'koa';

await import(pathToFileURL(process.argv[2] ?? 'entries.mjs'));
const { imported, required } = globalThis.entries;

const options = { charsets: ['utf-8', 'windows-1252'] };
const handlers = { json: () => ({ ok: true }), csv: () => '€\n' };

const folder = { root: resolve('public'), languages: ['en', 'de'] };
mkdirSync('public', { recursive: true });
writeFileSync('public/hello.en.txt', 'Hello');
writeFileSync('public/hello.de.txt', 'Hallo');

const SERVERS = {
  express: ({ negotiation, serveFiles }) =>
    createServer(
      express().use(serveFiles(folder), negotiation(options), (req, res) =>
        res.respondWith(handlers),
      ),
    ),
  koa: ({ negotiation, serveFiles }) =>
    createServer(
      new Koa()
        .use(serveFiles(folder))
        .use(negotiation(options))
        .use((ctx) => ctx.respondWith(handlers))
        .callback(),
    ),
  async fastify({ negotiation, serveFiles }) {
    const app = fastify().register(serveFiles, folder).register(negotiation, options);
    await app.get('/', (request, reply) => reply.respondWith(handlers)).ready();
    return app.server;
  },
};

async function checkServer(server) {
  await once(server.listen(0, '127.0.0.1'), 'listening');
  const get = async (path, headers) => {
    const response = await fetch(`http://127.0.0.1:${server.address().port}${path}`, { headers });
    const vary = response.headers.get('vary').split(', ');
    return {
      head: [response.status, response.headers.get('content-type'), vary.sort().join(', ')],
      body: Buffer.from(await response.arrayBuffer()),
    };
  };
  assert.deepEqual(await get('/', { accept: 'text/csv' }), {
    head: [200, 'text/csv; charset=utf-8', 'Accept, Accept-Charset'],
    body: Buffer.from('€\n'),
  });
  assert.deepEqual(await get('/', { accept: 'text/csv', 'accept-charset': 'windows-1252' }), {
    head: [200, 'text/csv; charset=windows-1252', 'Accept, Accept-Charset'],
    body: Buffer.from([0x80, 0x0a]),
  });
  const [status, type, vary] = (await get('/', { accept: 'image/png' })).head;
  assert.deepEqual([status, type], [406, 'application/problem+json']);
  assert.match(vary, /^Accept(,|$)/);
  assert.equal(String((await get('/hello.txt', { 'accept-language': 'de' })).body), 'Hallo');
  server.close().closeAllConnections();
}

/** For each adapter that gives a Response: a function from a Request to it. */
const FETCH_HANDLERS = {
  fetch:
    ({ negotiation }) =>
    (request) =>
      negotiation().respondWith(request, handlers),
  hono: ({ negotiation }) =>
    new Hono().use(negotiation()).get('/', (c) => c.var.respondWith(handlers)).fetch,
};

async function checkFetchHandler(handle) {
  const get = (accept) => handle(new Request('http://localhost/', { headers: { accept } }));
  const response = await get('text/csv');
  assert.deepEqual(
    [Object.fromEntries(response.headers), await response.text()],
    [{ 'content-type': 'text/csv; charset=utf-8', vary: 'Accept' }, '€\n'],
  );
  assert.equal((await get('image/png')).status, 406);
}

async function checkFormat(create, { negotiation, readBody }) {
  const format = create();
  const conneg = negotiation({ formats: [format] });
  const rows = [{ name: 'Zoë' }];
  const asking = new Request('http://localhost/', { headers: { accept: format.type } });
  const response = await conneg.sendNegotiated(asking, rows);
  const post = (body) =>
    readBody(new Request(asking, { method: 'POST', headers: response.headers, body }), conneg);
  assert.deepEqual(await post(await response.arrayBuffer()), { ok: true, value: rows });
  assert.equal((await post(Uint8Array.of(0xc1))).response.status, 400);
}

for (const [entry, exported] of Object.entries(required)) {
  for (const name of Object.keys(exported)) {
    assert.equal(imported[entry][name], exported[name], `one copy of ${name} from ${entry}`);
  }
}

for (const entries of [required, imported]) {
  const { core, adapter, mime } = entries;
  assert.equal(core.preferredType('text/*', ['image/png', 'text/html']), 'text/html');
  assert.equal(typeof adapter.Mount, 'function');

  // Messages name a package as it was installed.
  const isUmbrella = existsSync('node_modules/conneg');
  assert.throws(
    () => core.preferredType('*/*', ['json']),
    isUmbrella ? /from conneg\/mime / : /from @conneg\/mime /,
  );
  assert.throws(
    () => mime.Registry.parse('{ "format": "conneg-registry", "version": 2 }'),
    isUmbrella ? /upgrade conneg\./ : /upgrade @conneg\/mime\./,
  );

  // Each of these loads a part of the registry on first use.
  const { registry, Registry } = mime;
  assert.equal(registry.get('application/javascript').useInstead, 'text/javascript');
  assert.equal(registry.contentType('text/html'), 'text/html; charset=utf-8');
  assert.equal(Registry.parse('a/b c').lookup('c'), 'a/b');
  assert.ok(registry.find('image/*').every((each) => each instanceof mime.MimeType));
  assert.match(registry.versions.mimeDb, /^1\./);
  assert.equal(registry.contentType('text/html;level=1'), 'text/html; level=1; charset=utf-8');

  for (const name of ['csv', 'yaml', 'xml', 'msgpack', 'ndjson']) {
    await checkFormat(entries[name][name], entries.fetch);
  }

  for (const framework of Object.keys({ ...SERVERS, ...FETCH_HANDLERS })) {
    const exported = entries[framework];
    assert.equal(exported.default, exported.negotiation);
    assert.equal(exported.NegotiationError, core.NegotiationError);
    if (framework in SERVERS) await checkServer(await SERVERS[framework](exported));
    else await checkFetchHandler(FETCH_HANDLERS[framework](exported));
  }
}
