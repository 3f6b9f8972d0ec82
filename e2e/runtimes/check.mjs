// Runs the packed build on later Nodes, and the core on other runtimes. All come from npm.
import assert from 'node:assert/strict';
import { spawnSync } from 'node:child_process';
import { copyFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import {
  FORMAT_LIBRARIES,
  FRAMEWORKS,
  inProject,
  SCOPED,
  scopedTarballs,
} from '../install/project.mjs';
import { bundle, QUIET } from './servers.mjs';

const WORKERD_CONFIGURATION = `using Workerd = import "/workerd/workerd.capnp";
const config :Workerd.Config = (services = [(name = "probe", worker = (
  modules = [(name = "worker.js", esModule = embed "worker.js")],
  compatibilityDate = "2024-01-01",
))]);`;

const packages = [...scopedTarballs(), ...FRAMEWORKS, ...FORMAT_LIBRARIES];

await inProject({ names: SCOPED, packages }, ({ folder, exec }) => {
  const npx = (name, ...args) => exec('npx', '--yes', name, ...args).trim();

  for (const node of ['node@22', 'node@24']) {
    npx(node, 'consumer.mjs');
    console.log(`ok: all packages on Node ${npx(node, '--version')}`);
  }

  copyFileSync(new URL('probe.mjs', import.meta.url), join(folder, 'probe.mjs'));
  const expected = exec(process.execPath, 'probe.mjs').trim();
  assert.match(expected, /text\/html; charset=utf-8","zh-TW"/);
  writeFileSync(
    join(folder, 'worker.js'),
    bundle(folder, "export { worker as default } from './probe.mjs';"),
  );
  writeFileSync(join(folder, 'config.capnp'), WORKERD_CONFIGURATION);

  const COMMANDS = {
    bun: ['probe.mjs'],
    deno: ['run', 'probe.mjs'],
    workerd: ['test', 'config.capnp'],
  };
  for (const [runtime, args] of Object.entries(COMMANDS)) {
    const { status, stdout, stderr } = spawnSync('npx', ['--yes', runtime, ...args], {
      cwd: folder,
      encoding: 'utf8',
      env: QUIET,
    });
    assert.ok(status === 0 && (stdout + stderr).includes(expected), stdout + stderr);
    console.log(`ok: the core on ${runtime} ${/\d[\d.-]+/.exec(npx(runtime, '--version'))}`);
  }
});
