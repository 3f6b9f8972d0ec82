import { spawnSync } from 'node:child_process';
import { createHash } from 'node:crypto';
import { existsSync, mkdirSync, readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { dirname, join } from 'node:path';
import { fileURLToPath } from 'node:url';

export const root = fileURLToPath(new URL('..', import.meta.url));
export const PACKAGES = readdirSync(join(root, 'packages')).filter((name) =>
  existsSync(join(root, 'packages', name, 'package.json')),
);

export const filesUnder = (folder) =>
  readdirSync(folder, { recursive: true, withFileTypes: true })
    .filter((entry) => entry.isFile())
    .map((entry) => join(entry.parentPath ?? entry.path, entry.name));

export function write(file, text) {
  mkdirSync(dirname(file), { recursive: true });
  writeFileSync(file, text);
}

export function run(command, args, options = {}) {
  // On Windows npm and npx are batch files, which only a shell can start.
  const shell = process.platform === 'win32' && /^np[mx]$/.test(command);
  const result = spawnSync(command, args, { cwd: root, stdio: 'inherit', shell, ...options });
  if (result.status !== 0) {
    const output = [result.error, result.stdout, result.stderr].filter(Boolean).join('\n');
    throw new Error(`Failed: ${command} ${args.join(' ')}\n${output}`);
  }
  return result.stdout?.toString();
}

/** pnpm 11 does not run on Node 20. */
export const pnpm = (args, options) => run('npx', ['--yes', 'pnpm@10.34.10', ...args], options);

export const tsc = (args, options) =>
  run(
    process.execPath,
    [createRequire(import.meta.url).resolve('typescript/bin/tsc'), ...args],
    options,
  );

/** Runs `work` unless the stamp shows that it was done for these very files. */
export async function unlessDone(stamp, files, work) {
  const hash = createHash('sha256');
  for (const file of files) hash.update(file).update(readFileSync(file));
  const digest = hash.digest('hex');
  if (existsSync(stamp) && readFileSync(stamp, 'utf8') === digest) return;
  await work();
  writeFileSync(stamp, digest);
}
