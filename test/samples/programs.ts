// The programs that the README and the docs show.
import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import ts from 'typescript';

export const root = join(__dirname, '../..');
export const read = (page) => readFileSync(join(root, page), 'utf8');

export const pages = [
  'README.md',
  ...readdirSync(join(root, 'docs')).map((name) => `docs/${name}`),
  ...readdirSync(join(root, 'packages')).map((name) => `packages/${name}/README.md`),
];

export const programs = pages.flatMap((page) => {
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

/** Gives the applications that it would have had listen. */
export async function runProgram({ page, source }) {
  const { outputText } = ts.transpileModule(withAssertions(source), {
    compilerOptions: { module: ts.ModuleKind.CommonJS, target: ts.ScriptTarget.ES2022 },
  });
  const apps = [];
  const log = (text) => expect(read(page)).toContain(text);
  const given = { require, exports: {}, expect, console: { log }, serve: (app) => apps.push(app) };
  const run = new Function(...Object.keys(given), `return (async () => {${outputText}})()`);
  await expect(run(...Object.values(given))).resolves.toBeUndefined();
  return apps;
}
