import iconv from 'iconv-lite';
import { TextWriter } from '../../packages/core/src/response/text';

const hexOf = (charset, ...pieces) => {
  const writer = new TextWriter(charset, iconv);
  return Buffer.concat(pieces.map((piece) => writer.write(piece))).toString('hex');
};

test.each([
  ['iso-8859-1', 'né 5 € ☃', 'U+20AC'],
  ['shift_jis', '日本 🚀', 'U+1F680'],
  ['iso-8859-1', 'a\ufeffb', 'U+FEFF'],
])('the character that %s lacks in %j is named', (charset, text, name) => {
  expect(() => hexOf(charset, text)).toThrow(`has ${name}, which ${charset} lacks`);
});

test.each([
  ['windows-1252', '61'],
  ['utf-8', 'efbbbf61'],
  ['utf-16le', 'fffe6100'],
  ['utf-16', 'fffe6100'],
])('a text with a byte-order mark is, in %s, %s', (charset, hex) => {
  expect(hexOf(charset, '\ufeffa')).toBe(hex);
  expect(hexOf(charset, '', '\ufeff', 'a')).toBe(hex);
});
