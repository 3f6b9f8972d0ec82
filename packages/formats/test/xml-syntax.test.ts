// Which documents are XML, and which characters are escaped.
import { xml } from '@conneg/formats/xml';
import fc from 'fast-check';
import { read, refusalOf, write } from './bodies';

const XSI = 'http://www.w3.org/2001/XMLSchema-instance';
const contentOf = async (value) => /<response>(.*)<\/response>/s.exec(await write(xml(), value))[1];

test.each([
  ["<?xml version='1.1' standalone='no' ?><?xml-stylesheet a?><!----><a>b</a >\n<?p?>", 'b'],
  ['<a>b<!-- c -->d<?e f?><![CDATA[<]]]]><![CDATA[>]]></a>', 'bd<]]>'],
  ['<a b = \'"\t>\n&#10;\' c="&apos;"/>', { '@b': '" > \n', '@c': "'" }],
  ['<a>&#128512;&#x0000041;&quot;&gt;&#13;</a>', '😀A">\r'],
  ['<a><𐐀·.-1/><x:y/></a>', { '𐐀·.-1': '', 'x:y': '' }],
  ['<a>b<c/>d</a>', { '#text': 'bd', c: '' }],
  ['<a><b type="array"/><b/><toString/></a>', { b: [[], ''], toString: '' }],
  ['<a><_x0031_000>b</_x0031_000><_x0037_/><_x0037_/></a>', { 1000: 'b', 7: ['', ''] }],
  [`<a xmlns:i="${XSI}"><b><c i:nil="true"/></b><d i:nil="1"/></a>`, { b: { c: null }, d: null }],
  [`<a p2:nil="true" xmlns:p2="${XSI}"/>`, null],
  ['<a xmlns:i="urn:other" i:nil="true"/>', { '@i:nil': 'true' }],
  ['<a nil="true"/>', { '@nil': 'true' }],
])('reads %j', async (body, value) => {
  expect(await read(xml(), body)).toEqual(value);
});

test.each([
  ['\n<?xml version="1.0"?><a/>', /very start/],
  ['\n{"a":1}', /Root element/],
  ['<a>\n1 < 2</a>', /&lt;/],
  ['<a>\nR&D</a>', /&amp;/],
  ['<a>\n]]></a>', /]]&gt;/],
  ['<a>\n\x01</a>', /forbids/],
  ['<a>\n&#0;</a>', /forbids/],
  ['<a>\n&#xD800;</a>', /forbids/],
  ['<a>\n&#x110000;</a>', /forbids/],
  ['<a\nb=1/>', /in quotes/],
  ['<a\nb="1/><c d=""/>', /closing quote/],
  ['<a b=""\nb=""/>', /Duplicate/],
  ['<a\nb=""c=""/>', /Unclosed start tag/],
  ['<a>\n</ab>', /Missing end tag/],
  ['<a>\nb', /Missing end tag/],
  ['<a>\n</a b>', /Unclosed end tag/],
  ['<a>\n<!-- b -- c --></a>', /"--"/],
  ['<a>\n<![CDATA[b</a>', /Unclosed CDATA/],
  ['<a>\n<? b?></a>', /instruction/],
])('refuses %j', async (body, reason) => {
  const refusal = await refusalOf(xml(), body);
  expect(refusal).toMatch(/^400 Line 2: /);
  expect(refusal).toMatch(reason);
});

describe('escapes', () => {
  test.each(['scan_x1080_final.png', 'a_x0041_b', 'a_x0031_', 'a_x0020', '_x1920_x1080_'])(
    '%s stays as it is, in a name and in a text',
    async (text) => {
      expect(await contentOf({ [text]: text })).toBe(`<${text}>${text}</${text}>`);
      expect(await read(xml(), `<a><${text}>${text}</${text}></a>`)).toEqual({ [text]: text });
    },
  );

  test.each([
    [{ a: '_x0020_ _x005F_' }, '<a>_x0020_ _x005F_</a>'],
    [{ a: '_x0000_' }, '<a>_x005F_x0000_</a>'],
    [{ a_x0020_b: '' }, '<a_x005F_x0020_b></a_x005F_x0020_b>'],
    [{ '€\u1080': '' }, '<_x20AC__x00001080_></_x20AC__x00001080_>'],
  ])('%j', async (value, content) => {
    expect(await contentOf(value)).toBe(content);
  });

  test('an underscore that was escaped without need is read as one', async () => {
    expect(await read(xml(), '<a>scan_x005F_x1080_</a>')).toBe('scan_x1080_');
  });

  test('whatever looks like one comes back', () => {
    const codes = ['0000', '005F', '005f', '0031', '0041', '1080', 'D83D', '0020'];
    const unit = fc.constantFrom(
      ...codes.flatMap((code) => [code, `_x${code}`, `x${code}_`]),
      ...['_', '_x', 'x', '1', ' ', '\0', '\r', '\u1080', '\ud83d', '\ude00'],
    );
    const text = fc.string({ unit, maxLength: 6 });
    const rows = fc.array(
      fc.tuple(text, text).map(([key, value]) => ({ [key]: value })),
      { minLength: 50, maxLength: 50 },
    );
    return fc.assert(
      fc.asyncProperty(rows, async (given) => {
        expect(await read(xml(), await write(xml(), given))).toEqual(given);
      }),
      { seed: 5, numRuns: Number(process.env.RUNS ?? 100) },
    );
  });
});
