// Serves the Fetch and Hono adapters on each runtime, with each major of Hono.
import { copyFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { brotliCompressSync, deflateSync, gzipSync } from 'node:zlib';
import { FORMAT_LIBRARIES, inProject, SCOPED, scopedTarballs } from '../install/project.mjs';
import { checkEdgeApp, zstdFrame } from './edge-requests.mjs';
import { bundle, HOST, listen, withServer } from './servers.mjs';

const ENCODERS = { gzip: gzipSync, br: brotliCompressSync, deflate: deflateSync, zstd: zstdFrame };

const { server: origin, port: originPort } = await listen((request, response) => {
  const query = new URL(request.url, 'http://origin').searchParams;
  const coding = query.get('coding') ?? 'gzip';
  const body = ENCODERS[coding](query.get('text') ?? 'From the origin');
  const labels = query.has('text') && {
    'Content-Type': 'text/html',
    'Content-Length': body.length,
  };
  response.writeHead(200, { 'Content-Encoding': coding, Vary: 'Cookie', ...labels }).end(body);
});

const workerdConfiguration = (port) => `using Workerd = import "/workerd/workerd.capnp";
const config :Workerd.Config = (
  services = [
    (name = "origin", external = (address = "${HOST}:${originPort}", http = ())),
    (name = "app", worker = (
      modules = [(name = "worker.js", esModule = embed "worker.js")],
      compatibilityDate = "2025-06-01",
      compatibilityFlags = ["enable_request_signal"],
      globalOutbound = "origin",
    )),
  ],
  sockets = [(name = "http", address = "${HOST}:${port}", http = (), service = "app")],
);`;

/** For each runtime: writes its program, and gives the command that serves it on a port. */
function runtimesIn(folder, node) {
  const write = (name, text) => (writeFileSync(join(folder, name), text), name);
  const app = `import { handlerFor } from './edge-app.mjs';
    const fetch = handlerFor('http://${HOST}:${originPort}');`;
  const serving = (serve, port) =>
    write('serve.mjs', `${app} ${serve}({ hostname: '${HOST}', port: ${port}, fetch });`);
  return {
    workerd(port) {
      write('worker.js', bundle(folder, `${app} export default { fetch };`));
      return ['workerd', 'serve', write('config.capnp', workerdConfiguration(port))];
    },
    bun: (port) => ['bun', serving('Bun.serve', port)],
    deno: (port) => [
      'deno',
      'run',
      `--allow-net=${HOST}`,
      serving('((options) => Deno.serve(options, fetch))', port),
    ],
    [node]: (port) => [node, serving("(await import('@hono/node-server')).serve", port)],
  };
}

const tarballs = scopedTarballs().filter((file) =>
  /conneg-(core|fetch|formats|hono)-\d/.test(file),
);

for (const [hono, node] of Object.entries({ 'hono@4': 'node@20', 'hono@5': 'node@22' })) {
  const packages = [
    ...tarballs,
    ...FORMAT_LIBRARIES,
    hono,
    `@hono/node-server@${node === 'node@20' ? 1 : 2}`,
  ];
  await inProject({ names: SCOPED, packages }, async ({ folder }) => {
    copyFileSync(new URL('edge-app.mjs', import.meta.url), join(folder, 'edge-app.mjs'));
    for (const [runtime, prepare] of Object.entries(runtimesIn(folder, node))) {
      const upgrades = ['workerd', 'deno'].includes(runtime);
      await withServer(folder, prepare, (url) => checkEdgeApp(url, { upgrades, runtime }));
      console.log(`ok: the Fetch adapter and ${hono} on ${runtime}`);
    }
  });
}
origin.close();
