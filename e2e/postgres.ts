import { execFileSync, spawn } from 'node:child_process';
import { randomUUID } from 'node:crypto';
import { once } from 'node:events';
import { chownSync, existsSync, mkdtempSync, readdirSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { dirname, join } from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import { Client } from 'pg';
import { listen } from '../examples/src/listen';
import { program } from './programs';

const DEBIAN = '/usr/lib/postgresql';

/** Debian keeps the server's programs off the PATH. INITDB names another installation. */
function programFolder() {
  const versions = process.env.INITDB || !existsSync(DEBIAN) ? [] : readdirSync(DEBIAN);
  const folders = versions.sort((a, b) => b - a).map((each) => join(DEBIAN, each, 'bin'));
  return folders.find((each) => existsSync(join(each, 'initdb'))) ?? dirname(program('initdb'));
}

/** PostgreSQL refuses to run as root. */
function ordinaryUser() {
  if (process.getuid() !== 0) return undefined;
  const id = (flag) => Number(execFileSync('id', [flag, 'nobody'], { encoding: 'utf8' }));
  return { uid: id('-u'), gid: id('-g') };
}

/** A client that is connected. End it. */
export async function connect(connectionString) {
  const client = new Client({ connectionString });
  await client.connect();
  return client;
}

/**
 * Starts an empty server on loopback, in a folder of its own. `createDatabase()` gives the URL of a
 * new database, for its owner, who is no superuser.
 */
export async function startPostgres() {
  const { server: placeholder, url } = await listen(() => {});
  await once(placeholder.close(), 'close');
  const { host, port } = new URL(url);
  const [programs, user, password] = [programFolder(), ordinaryUser(), randomUUID()];
  const folder = mkdtempSync(join(tmpdir(), 'conneg-postgres-'));
  if (user) chownSync(folder, user.uid, user.gid);
  writeFileSync(join(folder, 'password'), password);
  const options = { cwd: folder, ...user };
  const setUp = '-D data -U admin -A scram-sha-256 --pwfile password -E UTF8 --no-locale --no-sync';
  execFileSync(join(programs, 'initdb'), setUp.split(' '), options);

  const address = ['-h', '127.0.0.1', '-p', port, '-k', ''];
  const server = spawn(join(programs, 'postgres'), ['-D', 'data', '-F', ...address], options);
  let log = '';
  server.stderr.on('data', (text) => (log += text));
  const closed = once(server, 'close');
  let admin;
  async function stop() {
    await admin?.end();
    server.kill('SIGINT');
    await closed;
    rmSync(folder, { recursive: true });
  }

  for (let tries = 0; !admin; tries++) {
    if (tries === 600 || server.exitCode !== null) {
      await stop();
      throw new Error(`PostgreSQL did not start.\n${log}`);
    }
    await sleep(50);
    admin = await connect(`postgres://admin:${password}@${host}/postgres`).catch(() => undefined);
  }
  await admin.query(`CREATE ROLE shop LOGIN PASSWORD '${password}'`);

  let count = 0;
  async function createDatabase() {
    const name = `shop${++count}`;
    await admin.query(`CREATE DATABASE ${name} OWNER shop`);
    return `postgres://shop:${password}@${host}/${name}`;
  }
  return { createDatabase, stop };
}
