import { spawnSync } from 'node:child_process';
import { mkdirSync, mkdtempSync, rmSync, symlinkSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { buildFirst, root } from './build';

buildFirst();

// As under pnpm, the project can reach the adapter and its framework's types, but not the core.
test.each(['express', 'koa'])(
  'a project that emits declarations can export a mount of %s',
  (name) => {
    const folder = mkdtempSync(join(tmpdir(), 'conneg-declarations-'));
    const link = (target, path) =>
      symlinkSync(join(root, target), join(folder, 'node_modules', path));
    mkdirSync(join(folder, 'node_modules/@conneg'), { recursive: true });
    link(`packages/${name}`, `@conneg/${name}`);
    link('node_modules/@types', '@types');
    writeFileSync(
      join(folder, 'mounts.ts'),
      `import '${name}';
    import { negotiation, problems, type NegotiationOptions } from '@conneg/${name}';
    declare const options: NegotiationOptions;
    export const mounts = {
      none: negotiation(),
      automatic: negotiation({ automatic: true }),
      lists: negotiation({ types: ['json'], languages: [{ value: 'en' }] }),
      variants: negotiation({ variants: [{ type: 'html', file: 'a.html' }] }),
      given: negotiation(options),
      spread: negotiation({ ...options, types: ['json'] }),
      problems: problems(),
    };`,
    );
    const flags = ['--strict', '--declaration', '--skipLibCheck', '--module', 'node16'];
    const tsc = [require.resolve('typescript/bin/tsc'), ...flags, 'mounts.ts'];
    const { status, stdout } = spawnSync(process.execPath, tsc, { cwd: folder });
    rmSync(folder, { recursive: true });
    expect([String(stdout), status]).toEqual(['', 0]);
  },
);
