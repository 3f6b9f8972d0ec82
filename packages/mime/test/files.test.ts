import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { Registry, RegistryFileError, registry } from '@conneg/mime';

const pathOf = (name) => join(__dirname, 'files', name);
const textOf = (name) => readFileSync(pathOf(name), 'utf8');

test.each(['apache.types', 'nginx.types'])('%s is read', (name) => {
  const types = [...Registry.load(pathOf(name))];
  expect(types.map(({ essence, extensions }) => [essence, ...extensions])).toEqual([
    ['text/html', 'html', 'htm'],
    ['application/vnd.acme+json', 'acme'],
    ['image/x-thing'],
  ]);
});

test("Ruby's line format is read", () => {
  expect(Registry.load(pathOf('ruby.types')).toJSON().types).toMatchObject([
    {
      extensions: ['html', 'htm'],
      encoding: '8bit',
      registered: true,
      urls: [
        'https://www.iana.org/assignments/media-types/text/html',
        'https://www.rfc-editor.org/rfc/rfc2854',
        'https://datatracker.ietf.org/doc/draft-html/',
        'https://example.org/html#top',
      ],
    },
    { registered: false, obsolete: true, platform: 'mac', useInstead: 'application/vnd.acme+json' },
    { essence: 'image/x-thing', registered: false },
  ]);
});

test('version 1 of the JSON format opens whole, and is what is written', () => {
  const saved = Registry.load(pathOf('version-1.json'));
  const both = process.platform === 'darwin' ? 'application/x-acme' : 'text/acme';
  expect([saved.lookup('acme'), saved.lookup('both')]).toEqual(['text/acme', both]);
  expect(saved.toJSON()).toEqual(JSON.parse(textOf('version-1.json')));
});

test('a file that version 0.1.0 saved opens whole', () => {
  const saved = Registry.load(pathOf('saved-by-0.1.0.json'));
  expect(saved.toJSON()).toEqual(JSON.parse(textOf('saved-by-0.1.0.json')));
  expect(
    ['old', 'both', 'vms', 'twice', 'a.tar.sig'].map((name) => saved.contentType(name)),
  ).toEqual([
    'text/x-old; charset=utf-8',
    'text/new; charset=utf-8',
    'text/new; charset=utf-8',
    'a/second',
    'application/signed; charset=us-ascii',
  ]);
  expect(saved.get('text/x-old').replacements).toEqual(['text/new']);
});

test.each(readdirSync(pathOf('.')))('what %s holds survives JSON', (name) => {
  const loaded = Registry.load(pathOf(name));
  expect(Registry.parse(JSON.stringify(loaded)).toJSON()).toEqual(loaded.toJSON());
});

test('the whole registry survives JSON with every answer', () => {
  const original = registry.clone().register('text/xml', 'xml').register('a/b', '__proto__');
  const copy = Registry.parse(JSON.stringify(original, null, 2));
  const answers = (from) =>
    [...original].flatMap((type) => type.extensions.map((each) => from.lookup(each)));
  expect(answers(copy)).toEqual(answers(original));
  expect(JSON.stringify(copy)).toBe(JSON.stringify(original));
});

describe.each(readdirSync(pathOf('.')))('%s', (name) => {
  const forms = {
    'a BOM': (text) => Buffer.from(`\ufeff${text}`),
    'a BOM in a string': (text) => `\ufeff${text}`,
    'UTF-16LE': (text) => Buffer.from(`\ufeff${text}`, 'utf16le'),
    'UTF-16BE without a BOM': (text) => Buffer.from(text, 'utf16le').swap16(),
    CRLF: (text) => text.replaceAll('\n', '\r\n'),
    CR: (text) => text.replaceAll('\n', '\r'),
    'blank lines': (text) => `\n${text.replaceAll('\n', ' \n\t\n')}`,
    ...(/^(apache|nginx|ruby).types$/.test(name) && {
      tabs: (text) => text.replaceAll(' ', '\t'),
      'trailing comments': (text) =>
        Buffer.from(text.replaceAll('\n', ' # café; @x {\n'), 'latin1'),
      'upper case': (text) =>
        text.replace(/text\/html|htm\b|types \{|8bit/g, (word) => word.toUpperCase()),
      'dotted extensions': (text) => text.replace(/\bhtm\b/, '.htm'),
    }),
  };
  test.each(Object.keys(forms))('reads the same with %s', (form) => {
    const text = textOf(name);
    expect(Registry.parse(forms[form](text)).toJSON()).toEqual(Registry.parse(text).toJSON());
  });
});

test.each(['z/z x\na/a x\nm/m x', 'types { z/z x; a/a x; m/m x; }'])(
  'in %j the later type wins',
  (text) => {
    expect(Registry.parse(text).lookup('x')).toBe('m/m');
  },
);

const json = (types) => `{"format":"conneg-registry","version":1,"types":[\n${types}\n]}`;

test.each([
  ['a/b b\n\nnonsense c', 3, /"nonsense" is not a media type/],
  ['a/b b;', 1, /"b;" is not a file extension/],
  ['a/b @b\nc/d @d :9bit', 2, /"9bit" is not an encoding/],
  ['a/b @b c', 1, /"c" is not a field/],
  ['a/b @b @c', 1, /given twice/],
  [Buffer.from('a/b =café', 'latin1'), 1, /not UTF-8/],
  ['types {\n a/b b\n c/d d;\n}', 2, /a\/b does not end/],
  ['\ntypes {\n a/b b;', 2, /not closed/],
  ['types { }\nextra', 2, /Expected "types {"/],
  ['{"a":1}', 1, /not a registry/],
  ['{"format":"conneg-registry",\n"version":2}', 2, /upgrade/],
  ['{"format":"conneg-registry",\n"version":"1"}', 2, /must be a number/],
  ['// Ours\n{ "format": "conneg-registry" }', 1, /JSON/],
  [json('{"essence":"a/b","docs":"[,\\""},\n{"essence":"c"}'), 3, /"c" is not a media type/],
  [json('{"essence":"a/b"},\n{"essence":oops}'), 3, /JSON/],
  [json('{"essence":"a/b"}\n{}'), 3, /JSON/],
])('%j fails at line %d', (content, line, reason) => {
  const parse = () => Registry.parse(content, { file: 'site.types' });
  expect(parse).toThrow(RegistryFileError);
  expect(parse).toThrow(`site.types:${line}: `);
  expect(parse).toThrow(reason);
});

test('a file over the limit is refused', () => {
  expect(() => Registry.load(pathOf('apache.types'), { maxSize: 20 })).toThrow(
    /apache.types: .*limit of 20 bytes/,
  );
  expect(() => Registry.parse('#'.repeat(4 * 1024 * 1024 + 1))).toThrow(/limit of 4194304 bytes/);
});
