// The README's jobs, as a browser and as other clients meet them.
import { mkdirSync, mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { check } from '@conneg/check';
import { CLIENTS } from '../../examples/src/playground/clients';
import { send } from '../support/client';
import { useServers } from '../support/servers';
import { programs, runProgram } from './programs';

const BROWSER = {
  ...CLIENTS.get('Firefox'),
  'sec-fetch-mode': 'navigate',
  'sec-fetch-dest': 'document',
};
const start = useServers();

async function serve(mark, edit = (source) => source) {
  const program = programs.find(
    ({ page, source }) => page === 'README.md' && source.includes(mark),
  );
  const [app] = await runProgram({ ...program, source: edit(program.source) });
  const url = await start(app);
  return {
    visit: (path, headers = BROWSER) => send(url, { path, headers }),
    put: (path, type, body) =>
      send(url, { method: 'PUT', path, body, headers: { ...BROWSER, 'content-type': type } }),
    findings: async (path) => (await check(url + path)).findings,
  };
}

test('the API', async () => {
  const { visit, put, findings } = await serve('z.toJSONSchema');
  const { json: moons } = await visit('/moons');
  expect(moons).toEqual([{ name: 'Io', radius: 1822, visited: true }]);
  const { text } = await visit('/moons', { accept: 'text/csv' });
  expect((await put('/moons', 'text/csv', text)).json).toEqual(moons);
  expect((await put('/moons', 'application/json', '[]')).json).toEqual([]);
  expect(await put('/moons', 'text/csv', 'name\nIo\n')).toMatchObject({
    status: 422,
    type: 'text/html',
  });
  expect(await put('/moons', 'text/csv', 'radius\nbig\n')).toMatchObject({
    status: 400,
    type: 'text/html',
  });
  expect(await visit('/nowhere')).toMatchObject({ status: 404, type: 'text/html' });
  expect(await findings('/moons')).toEqual([]);
});

test('the translated site', async () => {
  const { visit, findings } = await serve('languagePaths(');
  const { status, headers } = await visit('/about');
  expect([status, decodeURI(headers.location)]).toEqual([302, '/de/über-uns']);
  const { text } = await visit(headers.location);
  expect(text).toContain('<h1>Über uns</h1>');
  const chosen = await visit(/href="([^"]*)">en/.exec(text)[1]);
  expect([chosen.headers.location, chosen.headers['set-cookie'][0]]).toEqual([
    '/en/about',
    expect.stringMatching(/^lang=en;/),
  ]);
  expect(await visit('/de/nowhere')).toMatchObject({ status: 404, type: 'text/html' });
  expect(await findings('/about')).toEqual([]);
});

test('the pages for agents', async () => {
  const { visit, findings } = await serve('markdownPages(');
  expect((await visit('/mars')).text).toBe('<nav>Menu</nav><main><h1>Mars</h1></main>');
  expect((await visit('/mars', { accept: 'text/markdown' })).text).toBe('# Mars\n');
  expect(await findings('/mars')).toEqual([]);
});

test('the single-page app beside an API', async () => {
  const folder = mkdtempSync(join(tmpdir(), 'conneg-'));
  try {
    const root = join(folder, 'public');
    mkdirSync(root);
    writeFileSync(join(root, 'index.html'), '<h1>App</h1>');
    const { visit, findings } = await serve('serveFiles(', (source) =>
      source.replace("'public'", JSON.stringify(root)),
    );
    expect((await visit('/planets/mars')).text).toBe('<h1>App</h1>');
    expect((await visit('/api/planets')).json).toEqual([{ name: 'Mars' }]);
    expect(await visit('/api/nowhere')).toMatchObject({ status: 404, type: 'text/html' });
    expect(await findings('/planets/mars')).toEqual([]);
  } finally {
    rmSync(folder, { recursive: true });
  }
});
