import { execSync } from 'node:child_process';
import { once } from 'node:events';
import { createServer } from 'node:net';
import { run } from '../../packages/check/src/command';
import { useServers } from '../support/servers';

const start = useServers();

async function command(...args) {
  let [out, warnings] = ['', ''];
  const status = await run(
    args,
    (text) => (out += text),
    (text) => (warnings += text),
  );
  return { status, out, warnings };
}

const sound = (request, response) => response.setHeader('content-type', 'text/html').end('Mars');
const byLanguage = (request, response) => response.end(request.headers['accept-language']);

test('0 for no findings, with a table of who gets what', async () => {
  const { status, out } = await command('check', await start(sound));
  expect(status).toBe(0);
  expect(out).toMatch(/^ {2}An agent +Accept +200 +text\/html$/m);
  expect(out).toContain('No findings in 30 requests.');
});

test('1 for findings, each with two curl lines that a shell reads as meant', async () => {
  const url = `${await start(byLanguage)}/it's?a=$(b)`;
  const { status, out } = await command('check', url, await start(sound), '-H', "X-Note: 'a'");
  const lines = out.match(/curl -.*(?= \| cksum)/g);
  const words = String(execSync(lines[1].replace('curl', "printf '%s\\n'")))
    .trim()
    .split('\n');
  expect([status, lines.length]).toEqual([1, 2]);
  expect(words).toEqual(
    expect.arrayContaining(['Accept-Language: de,en-US;q=0.7,en;q=0.3', "X-Note: 'a'", url]),
  );
  expect(out).toContain('Mend: Send "Vary: Accept-Language"');
});

test('2 if one URL cannot be asked, and --json still has them all', async () => {
  const closed = createServer((socket) => socket.destroy()).listen(0, '127.0.0.1');
  await once(closed, 'listening');
  const dead = `http://127.0.0.1:${closed.address().port}/`;
  const { status, out, warnings } = await command('check', '--json', dead, await start(byLanguage));
  closed.close();
  expect(status).toBe(2);
  expect(warnings).toContain(`Could not ask ${dead}`);
  expect(JSON.parse(out)).toMatchObject([
    { url: dead, error: expect.any(String) },
    { findings: [{ kind: 'vary' }] },
  ]);
});

test("a server's text cannot act on the terminal", async () => {
  const text = `\x9b2J\t${'x'.repeat(1000)}`;
  const hostile = (request, response) => {
    response.writeHead(200, { vary: text, etag: text, location: text, 'content-language': text });
    byLanguage(request, response);
  };
  const url = await start(hostile);
  for (const { out } of [await command('check', url), await command('check', '--json', url)]) {
    expect(out).toContain('?2J?xxx');
    expect(out).not.toMatch(/x{100}|[^\P{C}\n]/u);
  }
});

test.each([
  [[]],
  [['check']],
  [['check', 'localhost:3000']],
  [['check', '--fast']],
  [['check', 'http://localhost/', '-H', 'a']],
])('2 and a hint for %j', async (args) => {
  expect(await command(...args)).toEqual({
    status: 2,
    out: '',
    warnings: expect.stringContaining('--help'),
  });
});

test('--help states what is sent', async () => {
  expect(await command('check', '--help')).toMatchObject({
    status: 0,
    out: expect.stringContaining('30 GETs'),
  });
});
