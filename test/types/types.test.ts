import { spawnSync } from 'node:child_process';

test('the public types are as test/types says', () => {
  const tsc = require.resolve('typescript/bin/tsc');
  const { status, stdout } = spawnSync(process.execPath, [tsc, '-p', __dirname]);
  expect(String(stdout)).toBe('');
  expect(status).toBe(0);
}, 120_000);
