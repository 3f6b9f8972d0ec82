// The built command, against all that `npm start` serves, and against nginx's cache.
import { execFile, spawn } from 'node:child_process';
import { on } from 'node:events';
import { join } from 'node:path';
import { markdownPages } from '@conneg/express';
import express from 'express';
import { listen } from '../examples/src/listen';
import { buildFirst, root } from './build';
import { inEveryApi } from './example-api';
import { withNginx } from './nginx';

buildFirst();

/** The exit status, and each finding with its URL. */
const command = (...urls) =>
  new Promise((resolve) => {
    execFile(process.execPath, [join(root, 'bin.js'), 'check', '--json', ...urls], (error, out) => {
      const findings = JSON.parse(out).flatMap(({ url, findings = [] }) =>
        findings.map(({ kind, message }) => ({ url, kind, message })),
      );
      resolve({ status: error?.code ?? 0, findings });
    });
  });

const CLEAN = { status: 0, findings: [] };

test('it passes every address that npm start prints', async () => {
  const env = { ...process.env, PORT: '0' };
  const child = spawn(process.execPath, [join(root, 'examples/dist/serve.js')], { env });
  try {
    let printed = '';
    for await (const [text] of on(child.stdout, 'data')) {
      if ((printed += text).includes('Ctrl+C')) break;
    }
    const urls = [...new Set(printed.match(/http:\S+/g))];
    expect(urls.length).toBeGreaterThan(20);
    expect(await command(...urls)).toEqual(CLEAN);
  } finally {
    child.kill();
  }
});

inEveryApi((api) => {
  test('it passes the API', async () => {
    expect(await command(`${api.url}/products`, `${api.url}/nowhere`)).toEqual(CLEAN);
  });
});

test.each([
  ['', []],
  ['proxy_ignore_headers Vary;', ['order', 'browser']],
])('nginx with "%s"', async (setting, kinds) => {
  const app = express().use(markdownPages(), (req, res) => res.send('<h1>Mars</h1>'));
  const { server, url: upstream } = await listen(app);
  const http = (address) => `
    proxy_cache_path cache keys_zone=pages:1m;
    server {
      listen ${address};
      location / { proxy_pass ${upstream}; proxy_cache pages; proxy_cache_valid 1m; ${setting} }
    }`;
  try {
    await withNginx(http, async (url) => {
      const { status, findings } = await command(`${url}/mars`);
      expect([status, findings.map(({ kind }) => kind)]).toEqual([kinds.length > 0 ? 1 : 0, kinds]);
    });
  } finally {
    server.close().closeAllConnections();
  }
});
