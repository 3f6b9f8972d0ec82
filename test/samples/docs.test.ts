// Type-checks and runs the samples. docs/developing.md tells how to write one.
import { existsSync } from 'node:fs';
import { dirname, join } from 'node:path';
import supertest from 'supertest';
import ts from 'typescript';
import { listen } from '../../examples/src/listen';
import { pages, programs, read, root, runProgram } from './programs';

test.each(programs)('$name runs', async (program) => {
  const apps = await runProgram(program);
  // The README's jobs have tests of their own, in readme.test.ts.
  if (program.page === 'README.md' && !program.source.includes('respondWith')) return;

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
        .replace(/[^\w -]/g, '')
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
