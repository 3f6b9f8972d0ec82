import { MimeType, Registry, registry } from '@conneg/mime';

describe('look-up', () => {
  test.each([
    ['json', 'application/json'],
    ['.JSON', 'application/json'],
    ['/srv/a.b/c.tar.gz', 'application/gzip'],
    ['C:\\a.b\\Report.PDF', 'application/pdf'],
    ['dir/json', undefined],
    ['dir.json\\file', undefined],
    ['dir/.json', undefined],
    ['a.', undefined],
    ['', undefined],
    ['constructor', undefined],
    ['__proto__', undefined],
    [undefined, undefined],
  ])('%j is %s', (name, type) => {
    expect(registry.lookup(name)).toBe(type);
    expect(registry.lookup(name, 'x/y')).toBe(type ?? 'x/y');
  });

  test('all candidates come best first, once each', () => {
    expect(registry.typesFor(['a.xml', 'b.XML', 'c.none', 'png']).map(String)).toEqual([
      'application/xml',
      'text/xml',
      'image/png',
    ]);
  });

  test('from a type to its extension', () => {
    expect(registry.extensionFor('Text/HTML; charset=utf-8')).toBe('html');
    expect(registry.extensionFor('__proto__', 'bin')).toBe('bin');
    expect(registry.get('constructor')).toBeUndefined();
  });

  test.each([
    ['pages/a.html', 'text/html; charset=utf-8'],
    ['png', 'image/png'],
    ['text/x-new;v=1', 'text/x-new; v=1; charset=utf-8'],
    ['text/html; charset=latin1', 'text/html; charset=latin1'],
    ['text/html\r\nX: y', undefined],
    ['text/*', undefined],
  ])('the Content-Type of %j is %s', (name, type) => {
    expect(registry.contentType(name)).toBe(type);
  });

  test('find takes a range or a pattern, and filters', () => {
    expect(registry.find('font/*', { complete: false }).map(String)).toEqual(['font/sfnt']);
    expect(
      registry.find(/^image\/(x-)?icon$|microsoft.icon/g, { registered: false }).map(String),
    ).toEqual(['image/x-icon']);
    expect(() => registry.find('a/b', { compete: true })).toThrow(/"compete" is not an option/);
    expect([...registry]).toHaveLength(registry.size);
  });

  test('definitions of one type come back in priority order', () => {
    const complete = { essence: 'a/b', extensions: ['b'], registered: true };
    const ordered = [
      complete,
      { ...complete, useInstead: 'a/c' },
      { ...complete, obsolete: true },
      { ...complete, platform: process.platform },
      { ...complete, registered: false },
      { ...complete, extensions: [] },
    ].map((init) => new MimeType(init));
    const own = new Registry({ logger: null }).add(ordered.toReversed());
    expect(own.find('a/b').map((type) => ordered.indexOf(type))).toEqual([0, 1, 2, 3, 4, 5]);
    expect(own.get('A/B')).toBe(ordered[0]);
    expect(own.find('a/b', { platform: true })).toEqual([ordered[3]]);
    expect([own.delete(ordered[0]), own.size, own.delete('a/b'), own.size]).toEqual([
      true,
      5,
      true,
      0,
    ]);
  });
});

describe('the built-in details', () => {
  test('follow RFC 9239', () => {
    expect(registry.get('text/javascript').toJSON()).toMatchObject({
      obsolete: false,
      useInstead: undefined,
    });
    expect(registry.get('application/javascript').toJSON()).toMatchObject({
      registered: true,
      obsolete: true,
      useInstead: 'text/javascript',
    });
  });

  test('give signatures, encodings, addresses and versions', () => {
    expect(registry.get('application/pgp-signature').signature).toBe(true);
    expect(registry.get('application/json').urls).toEqual([
      'https://www.iana.org/assignments/media-types/application/json',
      'https://www.rfc-editor.org/rfc/rfc8259',
    ]);
    expect(registry.get('text/html').encoding).toBe('8bit');
    expect(registry.versions).toEqual({
      mimeDb: expect.stringMatching(/^1\./),
      mimeTypesData: '3.2022.0105',
    });
  });

  test('load only when asked for', () => {
    jest.isolateModules(() => {
      const loaded = [];
      for (const name of ['mime-db', '../src/details.generated']) {
        jest.doMock(name, () => loaded.push(name) && jest.requireActual(name));
      }
      const fresh = jest.requireActual('@conneg/mime').registry.clone();
      expect(loaded).toEqual([]);
      fresh.register('text/html', 'page').contentType('xml');
      expect(fresh.typesFor('xml')[0].extensions).toContain('xsl');
      expect(loaded).toEqual(['mime-db']);
      expect(fresh.get('text/html').obsolete).toBe(false);
      expect(loaded).toHaveLength(2);
    });
  });
});

describe('changes', () => {
  test('register takes an extension over, and delete gives it back', () => {
    const own = registry.clone();
    expect(own.lookup('json')).toBe('application/json');
    own.register('a/first', 'json').register('a/second', '.JSON', 'spdx.two');
    expect([own.lookup('json'), own.lookup('x.spdx.two'), own.lookup('two')]).toEqual([
      'a/second',
      'a/second',
      undefined,
    ]);
    own.delete('a/second');
    expect(own.lookup('json')).toBe('a/first');
    expect(own.reset().lookup('json')).toBe('application/json');
    expect(own.clear().size).toBe(0);
    expect(registry.get('a/first')).toBeUndefined();
  });

  test('registering a known type adds to it and moves no other extension', () => {
    const own = registry.clone().register('text/xml', 'mine');
    expect(own.find('text/xml').map(({ extensions }) => extensions)).toEqual([['mine', 'xml']]);
    expect(own.lookup('xml')).toBe('application/xml');
  });

  test('add warns once of duplicates, and is all or nothing', () => {
    const warn = jest.fn();
    const own = new Registry({ logger: { warn } }).add('a/b', { essence: 'c/d' });
    own.add(new Registry().add('a/b', { essence: 'c/d', extensions: ['d'] }));
    expect(warn.mock.calls).toEqual([['@conneg/mime: already defined: a/b, c/d.']]);
    expect(() => own.add('e/f', 'junk')).toThrow(/"junk" is not a media type/);
    expect(() => own.register('e/f', 'ok', 'not ok')).toThrow(/not a file extension/);
    expect([...own].map(String)).toEqual(['a/b', 'c/d', 'c/d']);
  });

  test('a registry that is added keeps its answers', () => {
    expect(new Registry().add(registry).lookup('mp4')).toBe('video/mp4');
  });
});

describe('MimeType', () => {
  const type = new MimeType({ essence: 'X-Chem/X-PDB', extensions: ['.PDB', 'ent', 'pdb'] });

  test('has raw and simplified names, and cannot be changed', () => {
    expect(type).toMatchObject({
      essence: 'x-chem/x-pdb',
      type: 'X-Chem',
      subtype: 'X-PDB',
      simplifiedType: 'chem',
      simplifiedSubtype: 'pdb',
      extensions: ['pdb', 'ent'],
      preferredExtension: 'pdb',
      complete: true,
    });
    expect([type.like('chem/pdb'), type.equals('chem/pdb'), type.equals('x-chem/x-pdb')]).toEqual([
      true,
      false,
      true,
    ]);
    expect([type, type.extensions, type.urls].every(Object.isFrozen)).toBe(true);
  });

  test('has a default encoding', () => {
    const text = new MimeType('text/x-a');
    expect([text.encoding, text.ascii, type.encoding, type.binary]).toEqual([
      'quoted-printable',
      true,
      'base64',
      true,
    ]);
  });

  test('copies and round-trips', () => {
    for (const copy of [new MimeType(type), new MimeType(JSON.parse(JSON.stringify(type)))]) {
      expect(copy.toJSON()).toEqual(type.toJSON());
    }
  });

  test.each([
    [{ essence: 'a/*' }, /not a media type/],
    [{ essence: 'a/b', extension: 'b' }, /"extension" is not a field/],
    [{ essence: 'a/b', extensions: 'b' }, /an array of strings/],
    [{ essence: 'a/b', encoding: 'binary' }, /not an encoding/],
    [{ essence: 'a/b', charset: 'x\r\n' }, /not a charset/],
    [{ essence: 'a/b', obsolete: 'yes' }, /must be a boolean/],
  ])('%j throws', (init, message) => {
    expect(() => new MimeType(init)).toThrow(message);
  });
});
