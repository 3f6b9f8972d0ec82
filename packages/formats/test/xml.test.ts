import { xml } from '@conneg/formats/xml';
import { read, refusalOf, streamed, write } from './bodies';

const DECLARATION = '<?xml version="1.0" encoding="utf-8"?>\n';

describe('writing', () => {
  test.each([
    [{ a: 'x', b: 1, c: null }, '<a>x</a><b type="number">1</b><c type="null"/>'],
    [{ a: ['x'], b: {} }, '<a type="array"><item>x</item></a><b type="object"/>'],
    [{ größe: '<&>\r' }, '<größe>&lt;&amp;&gt;&#13;</größe>'],
    [{ '1 a:b': '\0\ud800' }, '<_x0031__x0020_a_x003A_b>_x0000__xD800_</_x0031__x0020_a_x003A_b>'],
    [{ '': '_x0041_' }, '<_x_>_x0041_</_x_>'],
  ])('%j', async (value, content) => {
    expect(await write(xml(), value)).toBe(`${DECLARATION}<response>${content}</response>\n`);
  });

  test('root and item name the elements, whole or streamed', async () => {
    const format = xml({ root: 'moons', item: 'moon' });
    const text = `${DECLARATION}<moons type="array"><moon>Io</moon></moons>\n`;
    expect(await write(format, ['Io'])).toBe(text);
    expect(await write(format, streamed(['Io']))).toBe(text);
  });

  test('item does not name the members of an inner list', async () => {
    const format = xml({ item: 'order' });
    const orders = [{ tags: ['gift'] }];
    for (const value of [orders, streamed(orders)]) {
      const text = await write(format, value);
      expect(text).toContain('<order><tags type="array"><item>gift</item></tags></order>');
      expect(await read(format, text)).toEqual(orders);
    }
  });

  test('declares the charset that was chosen', async () => {
    expect(await write(xml(), 1, 'application/xml; charset=iso-8859-1')).toContain('"iso-8859-1"');
  });
});

describe('reading', () => {
  test.each([
    ['<a>\r\n <b>1</b>\r\n <c>x\r\ny</c>\r\n</a>', { b: '1', c: 'x\ny' }],
    ['<a><b>1</b><c/><b>2</b></a>', { b: ['1', '2'], c: '' }],
    [
      '<a xmlns="urn:x" id="1"><b unit="km">2</b></a>',
      { '@id': '1', b: { '@unit': 'km', '#text': '2' } },
    ],
    ['<a type="number">age</a>', { '@type': 'number', '#text': 'age' }],
    ['<a><b xsi:nil="true"/></a>', { b: null }],
    ['<!-- <!DOCTYPE --><a>&#x41;&amp;<![CDATA[<!DOCTYPE &amp;]]></a>', 'A&<!DOCTYPE &amp;'],
    [Buffer.from('<?xml version="1.0" encoding="ISO-8859-1"?><a>é</a>', 'latin1'), 'é'],
    ['<?xml version="1.0" encoding="utf-16"?><a>é</a>', 'é'],
  ])('%j', async (body, value) => {
    expect(await read(xml(), body)).toEqual(value);
  });

  test('the charset parameter wins over the declaration', async () => {
    const body = '<?xml version="1.0" encoding="ISO-8859-1"?><a>é</a>';
    expect(await read(xml(), body, '; charset=utf-8')).toBe('é');
  });

  test.each([
    ['<a>\n<b>\n</a>', /^400 Line 3: Missing end tag for element b\.$/],
    ['<a/>\n<b/>', /^400 Line 2: Extra content/],
    ['<a>\n&nbsp;</a>', /^400 Line 2: Named entity isn't defined/],
    ['<a>&constructor;</a>', /^400 Line 1: Named entity isn't defined/],
    ['<?xml version="1.0"?>\n<!DOCTYPE a [<!ENTITY b "c">]><a>&b;</a>', /^400 Line 2: A DOCTYPE/],
    ['<!-- x -->\n<!DOCTYPE a SYSTEM "a.dtd"><a/>', /^400 Line 2: A DOCTYPE/],
    ['<a>😀\n<__proto__/></a>', /^400 Line 2: The key "__proto__"/],
    ['<a><_x005F__proto__/></a>', /^400 Line 1: The key "__proto__"/],
    ['<?xml version="1.0" encoding="ebcdic"?><a/>', /^415 The charset "ebcdic"/],
  ])('refuses %j', async (body, refusal) => {
    expect(await refusalOf(xml(), body)).toMatch(refusal);
  });
});
