import { MimeType, Registry, registry } from '@conneg/mime';

function after(...sources) {
  const own = registry.clone();
  own.logger = null;
  return own.add(
    ...sources.map((each) => (typeof each === 'string' ? Registry.parse(each) : each)),
  );
}

const reopened = (from) => Registry.parse(JSON.stringify(from), { logger: null });

const inEachFormat = (type, extension) => [
  `${type} ${extension}`,
  `${type} @${extension}`,
  `AddType ${type} .${extension}`,
  `types { ${type} ${extension}; }`,
  JSON.stringify({ [type]: { extensions: [extension] } }),
  JSON.stringify([{ 'content-type': type, extensions: [extension] }]),
  JSON.stringify({
    format: 'conneg-registry',
    version: 1,
    types: [{ essence: type, extensions: [extension] }],
  }),
  JSON.stringify(Registry.parse(`${type} ${extension}`)),
];

describe("a file's mappings", () => {
  test.each(inEachFormat('audio/x-wav', 'wav'))('win in %s', (text) => {
    expect(after(text).lookup('a.wav')).toBe('audio/x-wav');
    expect(reopened(after(text)).lookup('a.wav')).toBe('audio/x-wav');
  });

  test("win over an earlier file's, also once that is saved", () => {
    expect(after('a/a x', 'z/z x').lookup('x')).toBe('z/z');
    expect(after('z/z x', 'a/a x').lookup('x')).toBe('a/a');
    expect(after('audio/x-wav wav', 'audio/wav wav').lookup('wav')).toBe('audio/wav');
    expect(reopened(after('audio/x-wav wav')).add(Registry.parse('z/z wav')).lookup('wav')).toBe(
      'z/z',
    );
  });

  test('give way to a registered extension', () => {
    const own = after().register('a/mine', 'x');
    expect(own.add(Registry.parse('a/a x\nz/z x')).lookup('x')).toBe('a/mine');
  });

  test('move no extension that the file does not list', () => {
    const own = after('text/xml mine');
    expect([own.lookup('mine'), own.lookup('xml'), own.extensionFor('text/xml')]).toEqual([
      'text/xml',
      'application/xml',
      'xml',
    ]);
    expect(own.size).toBe(registry.size);
  });

  test('in no order leave an answer that is among them', () => {
    expect(after('*a/new @mp4\napplication/mp4 @mp4\nvideo/mp4 @mp4').lookup('mp4')).toBe(
      'video/mp4',
    );
    expect(after('video/mp4 mp4\napplication/mp4 mp4').lookup('mp4')).toBe('application/mp4');
  });

  test('go with their type', () => {
    const own = after('audio/x-wav wav');
    own.delete('audio/x-wav');
    expect(own.lookup('wav')).toBe('audio/wav');
  });
});

describe('what is known of a type', () => {
  const fhir = registry.get('application/fhir+json').toJSON();

  test.each(inEachFormat('application/fhir+json', 'fhir'))('stays after %s', (text) => {
    const own = after(text);
    expect(own.find(fhir.essence).map((type) => type.toJSON())).toEqual([
      { ...fhir, extensions: ['fhir'] },
    ]);
    expect(own.contentType('fhir')).toBe('application/fhir+json; charset=utf-8');
  });

  test('stays after an object in code, whose mapping wins too', () => {
    const own = after({ essence: fhir.essence, extensions: ['fhir'] }, registry.get('audio/x-wav'));
    expect(own.get(fhir.essence).toJSON()).toEqual({ ...fhir, extensions: ['fhir'] });
    expect(own.lookup('wav')).toBe('audio/x-wav');
  });

  test('gives way to what a file states', () => {
    expect(after("*!image/png :8bit 'RFC1 =use-instead:image/next").get('image/png')).toMatchObject(
      {
        registered: false,
        useInstead: 'image/next',
        encoding: '8bit',
        compressible: false,
        extensions: ['png'],
        urls: [...registry.get('image/png').urls, 'https://www.rfc-editor.org/rfc/rfc1'],
      },
    );
  });

  test('does not give way to what a format only assumes', () => {
    const name = 'application/x-www-form-urlencoded';
    expect(after(`${name} :7bit`).get(name).registered).toBe(true);
  });

  test('does not give way to a replacement that would lead in a circle', () => {
    const own = after('!text/javascript =use-instead:application/javascript');
    expect(own.get('text/javascript')).toMatchObject({ obsolete: false, useInstead: undefined });
  });
});

describe('platforms', () => {
  const here = `${process.platform}:z/here @x`;

  test("this one's type comes first, then generic ones, then the rest", () => {
    const own = Registry.parse(`vms:a/elsewhere @x\nm/generic @x\n${here}`);
    expect(own.typesFor('x').map(String)).toEqual(['z/here', 'm/generic', 'a/elsewhere']);
    expect(after(here, 'a/later x').lookup('x')).toBe('z/here');
    expect(own.register('m/generic', 'x').lookup('x')).toBe('m/generic');
  });

  test("another's type does not displace a built-in one", () => {
    expect(after('vms:text/plain @doc').lookup('doc')).toBe('application/msword');
    expect(after('vms:text/plain @doc').get('text/plain').platform).toBeUndefined();
  });

  test("this one's extension is preferred to another's", () => {
    expect(Registry.parse(`vms:z/here @y\n${here}`).extensionFor('z/here')).toBe('x');
  });
});

describe('a type with parameters', () => {
  const LATIN = 'text/plain; charset=iso-8859-1';

  test.each([
    ['register', () => after().register('Text/Plain;Charset=iso-8859-1', 'latin')],
    ['a file', () => after(`AddType "${LATIN}" latin`)],
    [
      'an object',
      () =>
        after({
          essence: 'text/plain',
          parameters: { charset: 'iso-8859-1' },
          extensions: ['latin'],
        }),
    ],
    ['saved JSON', () => reopened(after().register(LATIN, 'latin'))],
  ])('from %s holds for its extension alone', (_, make) => {
    const own = make();
    expect([own.lookup('a.latin'), own.contentType('a.latin')]).toEqual([LATIN, LATIN]);
    expect(own.typesFor('latin')).toMatchObject([
      { essence: 'text/plain', charset: 'iso-8859-1', compressible: true },
    ]);
    expect(own.lookup('txt')).toBe('text/plain');
    for (const name of ['txt', 'text/plain'])
      expect(own.contentType(name)).toBe('text/plain; charset=utf-8');
    expect(own.extensionFor('text/plain')).toBe('txt');
  });

  test('can take an extension from the same type without them', () => {
    expect(after(`AddType "${LATIN}" txt`).contentType('txt')).toBe(LATIN);
  });

  test('gets the usual charset, and lends its own to no other', () => {
    const own = new Registry()
      .register(LATIN, 'latin')
      .register('text/plain; format=flowed', 'mail');
    expect(own.contentType('mail')).toBe('text/plain; format=flowed; charset=utf-8');
    expect(own.contentType('text/plain')).toBe('text/plain; charset=utf-8');
  });

  test('gives its extension to a type that has no other', () => {
    expect(after('application/fhir+json;v=4 r4').extensionFor('application/fhir+json')).toBe('r4');
  });

  test.each(['a/b;', 'a/b; v', 'a/b; v=1\r\nX: y'])('%j throws', (name) => {
    expect(() => new MimeType(name)).toThrow(/not a media type with parameters/);
  });
});

test.each([
  ['application/bzip2', {}, ['application/x-bzip2']],
  ['application/bzip2', { simplified: false }, []],
  ['application/gzip', {}, ['application/gzip']],
  ['application/X-gzip', { simplified: true }, ['application/gzip', 'application/x-gzip']],
  ['conference/*', { simplified: true }, ['x-conference/x-cooltalk']],
  [/^application\/bzip2$/, { simplified: true }, ['application/x-bzip2']],
])('find(%s, %j) gives %j', (sought, options, found) => {
  expect(registry.find(sought, options).map(String)).toEqual(found);
});
