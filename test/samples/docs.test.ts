// Type-checks and runs the samples. docs/developing.md tells how to write one.
import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import supertest from 'supertest';
import ts from 'typescript';
import { listen } from '../../examples/src/listen';

const root = join(__dirname, '../..');
const read = (page) => readFileSync(join(root, page), 'utf8');

const pages = [
  'README.md',
  ...readdirSync(join(root, 'docs')).map((name) => `docs/${name}`),
  ...readdirSync(join(root, 'packages')).map((name) => `packages/${name}/README.md`),
];

const programs = pages.flatMap((page) => {
  const sources = [];
  for (const [, block] of read(page).matchAll(/^```ts\n(.*?)^```/gms)) {
    sources.push(block.startsWith('import') ? block : sources.pop() + block);
  }
  return sources.map((source, index) => ({
    page,
    name: `${page} ${index + 1}`,
    source: source
      .replace(/'conneg(\/adapter)?'/g, "'@conneg/core$1'")
      .replaceAll("'conneg/", "'@conneg/"),
  }));
});

function withAssertions(source) {
  const { statements } = ts.createSourceFile('sample.ts', source, ts.ScriptTarget.Latest);
  const lines = statements.map(({ pos, end }) => {
    const expected = /^\s*\/\/ => (.*)/.exec(source.slice(end))?.[1];
    const text = source.slice(pos, end);
    return expected ? `\nexpect(${text.replace(/;$/, '')}).toEqual(${expected});` : text;
  });
  return lines.join('').replace(/app\.listen\(.*\)/, 'serve(app)');
}

test.each(programs)('$name runs', async ({ page, source }) => {
  const { outputText } = ts.transpileModule(withAssertions(source), {
    compilerOptions: { module: ts.ModuleKind.CommonJS, target: ts.ScriptTarget.ES2022 },
  });
  const apps = [];
  const log = (text) => expect(read(page)).toContain(text);
  const given = { require, exports: {}, expect, console: { log }, serve: (app) => apps.push(app) };
  const run = new Function(...Object.keys(given), `return (async () => {${outputText}})()`);
  await expect(run(...Object.values(given))).resolves.toBeUndefined();

  for (const app of apps) {
    const { server, url } = await listen(app.listeners?.('request')[0] ?? app);
    const get = (accept) => supertest(url).get('/planets').accept(accept).expect('Vary', 'Accept');
    try {
      await get('text/csv').expect(200, 'name\nMars\n');
      await get('*/*').expect(200, [{ name: 'Mars' }]);
      await get('image/png').expect(406);
    } finally {
      server.close().closeAllConnections();
    }
  }
});

test('the samples type-check', () => {
  const base = ts.readConfigFile(join(root, 'tsconfig.base.json'), ts.sys.readFile).config;
  const { options } = ts.parseJsonConfigFileContent(base, ts.sys, root);
  const sources = new Map(
    programs.map(({ name, source }) => [
      join(__dirname, `${name.replace(/\W/g, '-')}.mts`),
      source,
    ]),
  );
  const host = ts.createCompilerHost(options);
  host.readFile = (file) => sources.get(join(file)) ?? ts.sys.readFile(file);
  const program = ts.createProgram([...sources.keys()], options, host);
  const faults = [...sources.keys()].flatMap((file) =>
    program.getSemanticDiagnostics(program.getSourceFile(file)),
  );
  expect(ts.formatDiagnostics(faults, host)).toBe('');
}, 120_000);

test.each(pages)('the links in %s lead somewhere', (page) => {
  const anchorsOf = (file) =>
    Array.from(read(file).matchAll(/^#+ (.*)/gm), ([, title]) =>
      title
        .toLowerCase()
        .replace(/[^\w ]/g, '')
        .replaceAll(' ', '-'),
    );
  const broken = Array.from(read(page).matchAll(/\]\(([^)#]*)#?([^)]*)\)/g)).filter(
    ([, path, anchor]) => {
      const file = path ? join(dirname(page), path) : page;
      return !existsSync(join(root, file)) || (anchor && !anchorsOf(file).includes(anchor));
    },
  );
  expect(broken.map(([link]) => link)).toEqual([]);
});
