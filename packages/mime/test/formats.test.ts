import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { gzipSync } from 'node:zlib';
import { Registry, RegistryFileError } from '@conneg/mime';

const IANA = 'https://www.iana.org/assignments/media-types/';
const pathOf = (name) => join(__dirname, 'files', name);
const load = (name) => Registry.load(pathOf(name));
const mappingsOf = (from) => [...from].map((type) => [String(type), ...type.extensions]);

function withWarnings(text) {
  const warnings = [];
  const logger = { warn: (message) => warnings.push(message) };
  return { read: Registry.parse(text, { file: 'site', logger }), warnings };
}

test.each(['htaccess', 'nginx.conf'])('the types in %s are read', (name) => {
  expect(mappingsOf(load(name))).toEqual([
    ['text/html', 'html', 'htm'],
    ['application/vnd.acme+json', 'acme'],
    ['text/plain; charset=iso-8859-1', 'latin'],
  ]);
});

test.each([
  ['a/b;Version=A x', 'a/b; version=A'],
  ['AddType \'a/b; v="1 2"\' .X # Ours', 'a/b; v="1 2"'],
  ['AddType "a/b; v=\\"1 2\\"" x', 'a/b; v="1 2"'],
  ['AddType a/b \\\r\n  .x', 'a/b'],
  ['AddType a/b;qs=0.9;v=1 x', 'a/b; v=1'],
  ['AddType a/a x\n<IfModule mime_module>\nAddType a/b x\n</IfModule>', 'a/b'],
  ['AddType a/b x\n<Directory /raw>\nAddType a/a x\nRemoveType x\n</Directory>', 'a/b'],
  ['<Files *.x>\nAddType a/a x\n</Files>\nAddType a/b x', 'a/b'],
  ['AddType a/a x\nRemoveType .x', undefined],
  ['RemoveType .x\nAddType a/b x', 'a/b'],
  ['# AddType a/a x\nStartServers 2', undefined],
  ['types{a/b x;}', 'a/b'],
  ['http\n{\ntypes\n{\na/b x;\n}\n}', 'a/b'],
  ['listen 80; # Ours\ntypes { a/b x; } location /raw { types { a/a x; } }', 'a/b'],
  ['location / { types { } default_type a/a; }', undefined],
  [
    'server { content_by_lua_block { n = #t -- it\'s {\n s = { "}", [[}]] } } types { a/b x; } }',
    'a/b',
  ],
])('in %j, x is %s', (text, type) => {
  expect(withWarnings(text).read.lookup('x')).toBe(type);
});

test.each([
  [
    'AddType a/b x\n\nInclude "more types.conf"',
    /site:3: Include "more types.conf" is not followed/,
  ],
  ['IncludeOptional conf.d/*\nAddType a/b x', /site:1: IncludeOptional "conf.d\/\*"/],
  ['AddType a/b x\nTypesConfig mime.types', /site:2: TypesConfig "mime.types"/],
  ['AddType a/b x\nAddType x-mapp-php5 .php', /site:2: "x-mapp-php5" is a handler/],
  ['AddType a/b x\nRemoveType .es', /site:2: RemoveType ".es"/],
  ['http {\n include mime.types;\n types { a/b x; }\n}', /site:2: include "mime.types"/],
  ['types {\n a/b x;\n include more;\n}', /site:3: include "more"/],
])('%j is read, with a warning', (text, warning) => {
  const { read, warnings } = withWarnings(text);
  expect(mappingsOf(read)).toEqual([['a/b', 'x']]);
  expect(warnings).toEqual([expect.stringMatching(warning)]);
});

test('warnings go to the console unless a logger is given', () => {
  const warn = jest.spyOn(console, 'warn').mockImplementation(() => {});
  Registry.parse('include a;', { logger: null });
  Registry.parse('include b;');
  expect(warn.mock.calls).toEqual([[expect.stringContaining('(text):1: include "b"')]]);
  warn.mockRestore();
});

test("Ruby's references, replacements and signatures are read", () => {
  expect([...load('ruby-references.types')]).toMatchObject([
    {
      registered: true,
      urls: [
        `${IANA}text/csv`,
        `${IANA}media-types.xhtml#ExampleCorp`,
        `${IANA}media-types.xhtml#Acme,_Inc.`,
        'https://example.org/iso',
      ],
    },
    {
      extensions: ['acm', 'acme'],
      registered: false,
      obsolete: false,
      useInstead: undefined,
      replacements: [],
      urls: ['http://www.ltsw.se/knbase/internet/application.htp'],
    },
    {
      essence: 'audio/acme',
      subtype: 'ACME',
      useInstead: 'audio/one',
      replacements: ['audio/one', 'audio/two', 'audio/three'],
      signature: false,
    },
    { signature: true },
  ]);
});

test("mime-db's JSON is read, and ranked as the built-in types are", () => {
  const read = load('db.json');
  expect([...read]).toMatchObject([
    { registered: true, charset: 'UTF-8', compressible: true },
    { registered: false, extensions: ['acme', 'acm'] },
    { essence: 'image/x-thing', complete: false },
  ]);
  expect(
    Registry.parse('{"a/x-a":{"extensions":["x"]},"a/z":{"extensions":["x"]}}').lookup('x'),
  ).toBe('a/z');
  expect(Registry.parse('{"a/b":{"source":" IANA","charset":null}}').get('a/b').registered).toBe(
    true,
  );
});

test("Ruby's JSON is read", () => {
  expect([...load('ruby.json')]).toMatchObject([
    {
      subtype: 'vnd.Acme+json',
      extensions: ['acme', 'acm'],
      friendlyNames: { en: 'Acme résumé' },
      encoding: '8bit',
      registered: true,
      urls: [
        `${IANA}application/vnd.Acme+json`,
        'https://www.rfc-editor.org/rfc/rfc8259',
        `${IANA}media-types.xhtml#Acme_Corp`,
      ],
    },
    { obsolete: true, useInstead: 'application/vnd.acme+json', signature: true },
  ]);
});

describe('a legacy code page', () => {
  const bytes = Buffer.from(
    readFileSync(pathOf('ruby.json'), 'utf8').replace('Acme r', '\x80 r'),
    'latin1',
  );

  test('is named as the cause', () => {
    expect(() => Registry.parse(bytes)).toThrow(/:4: This line is not UTF-8.*encoding/);
    expect(() => Registry.parse(Buffer.from('a/b café', 'latin1'))).toThrow(/not UTF-8/);
    expect(() => Registry.parse(Buffer.from("a/b '[Café]", 'latin1'))).toThrow(/not UTF-8/);
  });

  test('is read when it is named, unless the file has a byte-order mark', () => {
    const options = { encoding: 'windows-1252' };
    expect([...Registry.parse(bytes, options)][0].friendlyNames.en).toBe('€ résumé');
    expect(Registry.parse(Buffer.from('\ufeffa/b café'), options).lookup('café')).toBe('a/b');
    expect(() => Registry.parse('', { encoding: 'ansi' })).toThrow(/not a known encoding/);
  });

  test('is not suspected of a replacement character that was saved as one', () => {
    const saved = JSON.stringify(new Registry().add({ essence: 'a/b', docs: '\ufffd' }));
    expect(Registry.parse(Buffer.from(saved)).get('a/b').docs).toBe('\ufffd');
  });
});

test.each([
  ['---\n- content-type: a/b', 1, /is YAML/],
  ['# Ours\n\na/b:\n  - x', 3, /is YAML/],
  ['<?xml version="1.0"?>\n<mime-info/>', 1, /is XML/],
  ['<!DOCTYPE html>', 1, /is HTML/],
  ['50:a/b:*.x', 1, /globs/],
  ['type=a/b exts="x"', 1, /Netscape/],
  ['mimetype.assign = (\n".x" => "a/b"\n)', 1, /lighttpd/],
  ['x=a/b', 1, /properties/],
  ['a/b; viewer %s', 1, /mailcap/],
  ['Name,Template,Reference', 1, /is CSV/],
  ['a/b,x', 1, /is CSV/],
  ['x  a/b  base64', 1, /extension first/],
  [gzipSync('a/b x'), undefined, /binary/],
  ['Our types\na/b x', 1, /"our" is not a media type/],
  ["a/b 'IANA,[Acme Corp", 1, /not closed/],
  ['Options None\nAddType a/b', 2, /no extension/],
  ['Options None\nAddType .x a/b', 2, /".x" is not a media type/],
  ['Options None\nAddType a/b; charset=utf-8 .x', 2, /in quotes/],
  ['Options \\\n None\na/b x', 3, /not a directive/],
  ['http {\n type { a/b x; }\n}', 2, /Expected "types {" before "a\/b"/],
  ['http {\n sendfile on\n types { a/b x; }\n}', 3, /Expected "types {"/],
  ['http {\n include mime.types\n sendfile on;\n}', 2, /ends in ";"/],
  ['types {\n "a/b; v" x;\n}', 2, /with parameters/],
  ['types {\n "a/b x;\n}', 2, /quote is not closed/],
  ['types { }\n}', 2, /closes no block/],
  ['{"a/b":{},\n"a/c":{"source":"iana."}}', 2, /not a source/],
  ['{"a/b":{"extensions":["x","y"]},\n"c":{}}', 2, /"c" is not a media type/],
  ['// Ours\n{\n"a/b": {}\n}', 1, /JSON/],
  ['[{"content-type":"a/b"},\n{"extensions":["x"]}]', 2, /"content-type"/],
  ['[\n{"content-type":"a/b","friendly":"A"}]', 2, /by language/],
])('%j is refused at line %s', (content, line, reason) => {
  const parse = () => Registry.parse(content);
  expect(parse).toThrow(RegistryFileError);
  expect(parse).toThrow(expect.objectContaining({ line, reason: expect.stringMatching(reason) }));
});
