import { readFileSync } from 'node:fs';
import { Registry } from '@conneg/mime';

function warningsOf(content) {
  const warnings = [];
  Registry.parse(content, { file: 'site', logger: { warn: (text) => warnings.push(text) } });
  return warnings;
}

const pretty = (document) => JSON.stringify(document, undefined, 1);
const own = (types, rest) => pretty({ format: 'conneg-registry', version: 1, types, ...rest });
const lineWith = (text, part) => text.split('\n').findIndex((line) => line.includes(part)) + 1;

test.each(['AddTyp', 'AddTpye', 'addtypes', 'Add-Type', 'Add Type'])(
  '%s is taken for AddType',
  (name) => {
    expect(warningsOf(`AddType a/b x\n${name} c/d .y`)).toEqual([
      expect.stringContaining(`site:2: "${name}" is not read. Did you mean "AddType"?`),
    ]);
  },
);

test.each([
  [pretty({ 'a/b': { source: 'iana', extension: ['x'] } }), 'extension', 'extensions'],
  [pretty({ 'a/b': { source: 'iana', Extensions: ['x'] } }), 'Extensions', 'extensions'],
  [pretty({ 'a/b': {}, 'c/d': { ext: 'x' } }), 'ext', 'extensions'],
  [pretty([{ 'content-type': 'a/b', extension: ['x'] }]), 'extension', 'extensions'],
  [
    pretty([{ 'content-type': 'a/b', preferred_extension: 'x' }]),
    'preferred_extension',
    'preferred-extension',
  ],
  [own([], { pin: {} }), 'pin', 'pins'],
])('a misspelt field is warned of in %j', (text, name, meant) => {
  const line = lineWith(text, `"${name}"`);
  expect(warningsOf(text)).toEqual([
    expect.stringContaining(`site:${line}: "${name}" is not read. Did you mean "${meant}"?`),
  ]);
});

describe.each([
  ['x\u200by', 'invisible character U+200B'],
  ['xy\u00ad', 'invisible character U+00AD'],
  ['\uff58y', 'full-width character U+FF58'],
  ['x\uff0cy', 'full-width character U+FF0C'],
])('the extension %j', (extension, cause) => {
  const extensions = ['a', extension];
  test.each([
    ['mime.types', `a/b a\nc/d ${extension}`],
    ["Ruby's lines", `a/b @a\nc/d @c,${extension}`],
    ['.htaccess', `AddType a/b .a\nAddType c/d .${extension}`],
    ['nginx.conf', `types {\n a/b a\n ${extension};\n}`],
    ['db.json', pretty({ 'a/b': { extensions } })],
    ["Ruby's JSON", pretty([{ 'content-type': 'a/b', extensions }])],
    ['a saved registry', own([{ essence: 'a/b', extensions }])],
  ])('is warned of in %s', (_, text) => {
    const start = `site:${lineWith(text, extension)}: The extension "${extension}" has the ${cause}`;
    expect(warningsOf(text)).toEqual([expect.stringContaining(start)]);
  });
});

test('a type that db.json lists twice is warned of', () => {
  expect(warningsOf('{\n"a/b": {"extensions": ["x"]},\n"a/b": {}\n}')).toEqual([
    expect.stringContaining('site:2: "a/b" is given again'),
  ]);
});

test.each([
  ['other directives', 'AddType a/b x\nAddIcon a x\nAddAlt a x\nForceType a/b\nAddHandler a/b .x'],
  ['an extension in another script', 'a/b 文書 données'],
  ['fields of your own', pretty({ 'a/b': { notes: 'n', owner: 'o' } })],
  ['mime-db itself', readFileSync(require.resolve('mime-db/db.json'))],
])('there is no warning for %s', (_, text) => {
  expect(warningsOf(text)).toEqual([]);
});

test.each([
  [pretty({ 'a/b': {}, 'c/d': { source: 'iana', extensions: ['x', 'y', 'b d', 'z'] } }), 'b d'],
  [pretty({ 'a/b': { extensions: ['x'], compressible: 'yes', source: 'iana' } }), 'yes'],
  [pretty({ 'a/b': { extensions: ['x'] }, 7: { extensions: ['y'] } }), '"7"'],
  [pretty({ 'a/b': { extensions: ['x', 17, 'y'] } }), '17'],
  [pretty([{ extensions: ['x', 'y'], 'content-type': 'a b' }]), 'a b'],
  [pretty([{ 'content-type': 'a/b', docs: '{[",', xrefs: { rfc: ['rfc1'], uri: 17 } }]), '17'],
  [own([{ essence: 'a/b' }, { extensions: ['x'], encoding: '9bit', essence: 'c/d' }]), '9bit'],
  [own([{ essence: 'a/b', charset: 'utf-8', extension: ['x'] }]), '"extension"'],
  [own([{ essence: 'a/b', extensions: ['x'] }], { pins: { x: 'a/b', y: 'a/b' } }), '"y"'],
])('the error for %j cites the line of %s', (text, value) => {
  expect(() => Registry.parse(text)).toThrow(`(text):${lineWith(text, value)}: `);
});
