// The files of Debian's media-types, nginx-common, apache2 and ruby-mime-types-data, and of mime-db.
import { readdirSync, readFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { join } from 'node:path';
import { Registry, registry } from '@conneg/mime';

const RUBY = '/usr/share/ruby-mime-types-data/data/mime-types.json';
const MIME_DB = createRequire(join(__dirname, '../packages/mime/')).resolve('mime-db/db.json');

const load = (file) => Registry.load(file, { logger: null });
const extensionsOf = (from) => [...from].flatMap(({ extensions }) => extensions);
const answersOf = (from, extensions) => extensions.map((each) => from.lookup(each));

function builtInWith(file) {
  const merged = registry.clone();
  merged.logger = null;
  return merged.add(load(file));
}

describe.each([
  ['/etc/mime.types', 2000],
  ['/etc/nginx/mime.types', 70],
])('%s', (file, atLeast) => {
  test('is read whole', () => {
    const registry = Registry.load(file);
    const named = readFileSync(file, 'utf8').match(/^\s*\w[\w-]*\/\S+/gm);
    expect(named.length).toBeGreaterThan(atLeast);
    expect(named.filter((name) => !registry.get(name.trim()))).toEqual([]);
    expect(registry.lookup('index.HTML')).toBe('text/html');
    expect(registry.extensionFor('image/jpeg')).toBe('jpeg');
    expect(Registry.parse(JSON.stringify(registry)).toJSON()).toEqual(registry.toJSON());
  });

  test('wins each of its extensions, and changes nothing else', () => {
    const [own, merged] = [load(file), builtInWith(file)];
    const listed = extensionsOf(own);
    expect(answersOf(merged, listed)).toEqual(answersOf(own, listed));
    const others = extensionsOf(registry).filter((each) => !own.lookup(each));
    expect(answersOf(merged, others)).toEqual(answersOf(registry, others));
    const factsOf = (type) => ({ ...type.toJSON(), extensions: undefined });
    expect([...registry].map((type) => factsOf(merged.get(type)))).toEqual(
      [...registry].map(factsOf),
    );
  });
});

test.each(['/etc/nginx/nginx.conf', '/etc/apache2/apache2.conf'])(
  'each include in %s is reported with its line',
  (file) => {
    const lines = readFileSync(file, 'utf8').split('\n');
    const includes = lines.flatMap((line, index) => (/^\s*include/i.test(line) ? [index + 1] : []));
    const reported = [];
    Registry.load(file, {
      logger: { warn: (text) => reported.push(Number(/:(\d+):/.exec(text)[1])) },
    });
    expect(includes.length).toBeGreaterThan(1);
    expect(reported).toEqual(includes);
  },
);

test("the configuration of each of Apache's modules is read", () => {
  const folder = '/etc/apache2/mods-available';
  const all = new Registry({ logger: null }).add(
    ...readdirSync(folder).map((name) => load(join(folder, name))),
  );
  expect(answersOf(all, ['a.Z', 'a.tgz', 'a.shtml', 'a.crt'])).toEqual([
    'application/x-compress',
    'application/x-gzip',
    'text/html',
    'application/x-x509-ca-cert',
  ]);
});

test("Ruby's JSON is read whole, and adds its extensions and friendly names", () => {
  expect(load(RUBY).size).toBe(JSON.parse(readFileSync(RUBY, 'utf8')).length);
  const merged = builtInWith(RUBY);
  expect(answersOf(merged, ['tgz', 'py', 'cr2', 'js', 'mp4'])).toEqual([
    'application/x-gtar',
    'application/x-python',
    'image/x-canon-cr2',
    'text/javascript',
    'video/mp4',
  ]);
  expect(merged.get('image/png').friendlyNames.en).toMatch(/Portable Network Graphics/);
  expect(merged.get('text/javascript')).toMatchObject({ obsolete: false, compressible: true });
});

test("mime-db's JSON answers as the built-in registry does", () => {
  const extensions = extensionsOf(registry);
  const own = load(MIME_DB);
  expect(own.size).toBe(registry.size);
  expect(extensions.map((each) => own.contentType(each))).toEqual(
    extensions.map((each) => registry.contentType(each)),
  );
  expect(builtInWith(MIME_DB).toJSON()).toEqual(registry.toJSON());
});
