// What docs/nestjs.md says, on both platforms.
import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import ts from 'typescript';
import { buildFirst, root } from './build';
import { startExample } from './process';

const PROBLEM = 'application/problem+json';
const USERS = [{ name: 'Ada' }, { name: 'Grace' }];
const TABLE = 'name\nAda\nGrace\n';

buildFirst();

// NestJS is ESM only, so the test of the manual's samples cannot run these.
const read = (path) => readFileSync(join(root, path), 'utf8');
const [program, ...excerpts] = Array.from(
  read('docs/nestjs.md').matchAll(/^```typescript\n(.*?)^```/gms),
  ([, block]) => block.replaceAll("'conneg/", "'@conneg/"),
);

test("the manual's first program serves CSV", async () => {
  const listening = "listen(0, '127.0.0.1'); console.log(`Listening at ${await app.getUrl()}`)";
  const options = { target: 'es2022', module: 'es2022', experimentalDecorators: true };
  const script = ts.transpile(program.replace('listen(3000)', listening), options);
  writeFileSync(join(root, 'examples/dist/nest-sample.mjs'), script);
  const { url, stop } = await startExample('nest-sample.mjs', []);
  try {
    const response = await fetch(`${url}/planets`, { headers: { accept: 'text/csv' } });
    expect(await response.text()).toBe('name\nMars\n');
  } finally {
    await stop();
  }
});

test("the manual's other samples are parts of the recipes", () => {
  const dense = (text) => text.replace(/\s+/g, ' ').trim();
  const names = ['app', 'problems', 'rows'];
  const recipes = names.map((name) => dense(read(`examples/src/recipes/nest-${name}.mts`))).join();
  expect(excerpts.length).toBeGreaterThan(0);
  expect(excerpts.filter((each) => !recipes.includes(dense(each)))).toEqual([]);
});

describe.each(['express', 'fastify'])('NestJS on %s', (platform) => {
  let app;
  beforeAll(async () => void (app = await startExample('recipes/nest-app.mjs', [platform])));
  afterAll(() => app.stop());

  async function ask(path, accept, body) {
    const headers = { accept, ...(body && { 'content-type': 'application/json' }) };
    const response = await fetch(app.url + path, { method: body ? 'POST' : 'GET', headers, body });
    const [type] = response.headers.get('content-type').split(';');
    return { status: response.status, type, text: await response.text() };
  }

  async function problemOf(path, body) {
    const { status, type, text } = await ask(path, 'application/json', body);
    const { title, ...problem } = JSON.parse(text);
    expect([type, problem.status, typeof title]).toEqual([PROBLEM, status, 'string']);
    return problem;
  }

  test('the messages of a BadRequestException are kept, also in a page', async () => {
    expect(await problemOf('/users', '{}')).toEqual({
      type: 'about:blank',
      status: 400,
      errors: [{ detail: 'No name' }, { detail: 'No email' }],
    });
    const page = await ask('/users', 'text/html, */*;q=0.8', '{}');
    expect(page).toMatchObject({ status: 400, type: 'text/html' });
    expect(page.text).toContain('<li>No name</li>\n<li>No email</li>');
  });

  test.each([
    ['an HttpException', '/users', '{"name":"Ada","email":"a"}', 409, /^The name is taken$/],
    ['an unknown route', '/nowhere', undefined, 404, /^Cannot GET \/nowhere$/],
    ['broken JSON', '/users', '{', 400, /JSON/],
  ])('%s is a problem with its message', async (_, path, body, status, detail) => {
    expect(await problemOf(path, body)).toMatchObject({
      status,
      detail: expect.stringMatching(detail),
    });
  });

  test('a bug is a 500 that is logged once, and not shown', async () => {
    expect(await problemOf('/users/9/name')).toEqual({ type: 'about:blank', status: 500 });
    await ask('/users', '*/*');
    expect(app.log().match(/Cannot read properties of undefined/g)).toHaveLength(1);
  });

  test.each(['/users', '/users/iterated', '/users/export'])(
    '%s is negotiated, without the excluded field',
    async (path) => {
      const json = { status: 200, type: 'application/json', text: JSON.stringify(USERS) };
      expect(await ask(path, '*/*')).toEqual(json);
      expect(await ask(path, 'text/csv')).toEqual({ status: 200, type: 'text/csv', text: TABLE });
    },
  );

  test('a returned async generator is left to Nest, which sends it as NDJSON', async () => {
    expect(await ask('/users/streamed', 'text/csv, */*;q=0.1')).toEqual({
      status: 200,
      type: 'application/x-ndjson',
      text: USERS.map((user) => `${JSON.stringify(user)}\n`).join(''),
    });
  });

  test('a version in Accept chooses the route, and is no reason to refuse', async () => {
    const page = await ask('/users', 'application/json;v=2');
    expect([page.status, JSON.parse(page.text)]).toEqual([200, { total: 2, data: USERS }]);
    expect(JSON.parse((await ask('/users', 'application/json;v=1')).text)).toEqual(USERS);
    const added = await ask('/users', 'application/json;v=2', '{"name":"Io","email":"a"}');
    expect(added).toMatchObject({ status: 201, text: '{"name":"Io"}' });
  });
});
