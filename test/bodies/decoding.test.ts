// From the bytes that clients send to text: codings, charsets and the Content-Type that names them.
import { brotliCompressSync, gzipSync } from 'node:zlib';
import { csv } from '@conneg/formats/csv';
import { inAdapters } from './servers';

const plain = { type: 'text/x-plain', parse: (body) => body.text() };
const app = { formats: [csv(), plain] };
const CSV = 'name\nZoë\n';
const ROWS = [{ name: 'Zoë' }];
const hex = (digits) => Buffer.from(digits, 'hex');
const utf16be = (text) => Buffer.from(text, 'utf16le').swap16();

inAdapters(/./, (serve) => {
  test('reads Brotli, and a gzip of several members, within the limit', async () => {
    const { post } = await serve({ app: { ...app, bodyLimit: 1000 } });
    const send = (coding, body) => post('text/csv', body, { 'content-encoding': coding });
    const members = (...texts) => Buffer.concat(texts.map((text) => gzipSync(text)));
    expect((await send('br', brotliCompressSync(CSV))).json).toEqual({ body: ROWS });
    expect((await send('gzip', members('name\n', 'Zoë\n'))).json).toEqual({ body: ROWS });
    expect((await send('br', brotliCompressSync('x'.repeat(1001)))).status).toBe(413);
    expect((await send('gzip', members('x'.repeat(600), 'x'.repeat(600)))).status).toBe(413);
    for (const body of [brotliCompressSync(CSV).subarray(0, -2), '3d\n1\n']) {
      expect((await send('br', body)).json.detail).toBe('The body is not valid br.');
    }
  });

  test('passes over what is no parameter, and still heeds the charset', async () => {
    const { post } = await serve({ app: { ...app, consumes: ['csv'] } });
    for (const [type, charset] of [
      ['text/csv; utf-8', 'utf8'],
      ['text/csv;', 'utf8'],
      ['text/csv; charset=', 'utf8'],
      ['text/csv; name=my file.csv; charset = latin1', 'latin1'],
      ['text/csv; latin1; charset="latin1"; charset=utf-8', 'latin1'],
    ]) {
      const { json } = await post(type, Buffer.from(CSV, charset));
      expect([type, json]).toEqual([type, { body: ROWS }]);
    }
  });
});

inAdapters(/Express 5|Fetch/, (serve, adapter) => {
  const read = async (charset, bytes) => {
    const { post } = await serve({ app });
    const { status, json } = await post(`text/x-plain${charset && `; charset=${charset}`}`, bytes);
    return json.body ?? status;
  };

  test.each(['имя\nx\n', '一,二\n', '\u3000a\n', 'name'])(
    '%j in UTF-16 with no mark',
    async (text) => {
      expect(await read('utf-16', utf16be(text))).toBe(text);
      expect(await read('UCS-2', utf16be(text))).toBe(text);
      expect(await read('utf-16', Buffer.from(text, 'utf16le'))).toBe(text);
    },
  );

  // As Chromium decodes them.
  test.each([
    ['windows-1252', '8093e9', '€“é'],
    ['iso-8859-1', '80', '€'],
    ['us-ascii', 'e980', 'é€'],
    ['us-ascii', 'c3a9', 'é'],
    ['iso-8859-16', '41aaba80a0ff', 'AȘș\x80\xa0ÿ'],
    ['koi8-u', 'aebea4', 'ўЎє'],
    ['cp866', '801a', 'А\x1a'],
    ['windows-1255', 'ca', '\u05ba'],
    ['x-user-defined', '4180', 'A\uf780'],
    ['gb2312', 'd6d0a2e381308130', '中€\x80'],
    ['ks_c_5601-1987', '8c63b9e641a2e6c652', '똠방A€힣'],
    ['shift_jis', '82a01a', 'あ\x1a'],
    ['iso-2022-jp', '1b244224221b2842', 'あ'],
    ['big5', 'a4a4', '中'],
    ['windows-874', 'db', 400],
    ['windows-1253', 'aa', 400],
    ['euc-kr', 'b9', 400],
    ['euc-jp', '8140', 400],
    ['big5', '8140', 400],
    ['iso-2022-kr', '41', 415],
  ])('%s: %s', async (charset, bytes, text) => {
    expect(await read(charset, hex(bytes))).toBe(text);
  });

  test('a character of Hong Kong is read or refused, and never mistaken', async () => {
    const text = await read('big5-hkscs', hex('8740a4a4'));
    expect(adapter === 'Fetch' ? ['䏰中', 400] : ['䏰中']).toContain(text);
  });

  test('a body that is cut within a character leaves nothing for the next', async () => {
    expect(await read('', hex('41c3'))).toBe(400);
    expect(await read('', hex('a9'))).toBe(400);
    expect(await read('', hex('41'))).toBe('A');
  });
});

inAdapters(/Fetch|Hono/, (serve) => {
  const FORM = 'application/x-www-form-urlencoded';
  const MULTIPART = 'multipart/form-data; boundary=b';
  const part = (name, value, head = '') =>
    `--b\r\nContent-Disposition: form-data; name="${name}"\r\n${head}\r\n${value}\r\n`;
  const multipart = (...parts) => Buffer.from(`${parts.join('')}--b--\r\n`, 'latin1');
  const LATIN = 'Content-Type: text/plain; charset=ISO-8859-1\r\n';

  test('a form is read in its charset', async () => {
    const { post } = await serve({ app });
    for (const [type, sent, body] of [
      [`${FORM}; charset=iso-8859-1`, 'a=caf%E9&%FC=1+%2B', { a: 'café', ü: '1 +' }],
      [`${FORM}; charset=shift_jis`, 'a=%83A', { a: 'ア' }],
      [FORM, '_charset_=windows-1251&a=%FF', { _charset_: 'windows-1251', a: 'я' }],
      [FORM, 'a=%EF%BB%BFx&%EF%BB%BFa=y', { a: '\ufeffx', '\ufeffa': 'y' }],
      [`${FORM}; charset=ibm866`, `a=${'%EF'.repeat(9000)}`, { a: 'я'.repeat(9000) }],
      [FORM, 'a=é%&&b&=c=d', { a: 'é%', b: '', '': 'c=d' }],
      [`${MULTIPART}; charset=latin1`, multipart(part('ü', 'café')), { ü: 'café' }],
      [MULTIPART, multipart(part('a', 'é', LATIN), part('a', '\xc3\xa9')), { a: ['é', 'é'] }],
      ['application/json; utf-8', '["é"]', ['é']],
    ]) {
      expect((await post(type, sent)).json).toEqual({ body });
    }
  });

  test('a form that does not fit its charset is a 400, and an unknown charset a 415', async () => {
    const { post } = await serve({ app });
    for (const { json } of [
      await post(FORM, 'a=caf%E9'),
      await post(MULTIPART, multipart(part('a', 'café'))),
    ]) {
      expect([json.status, json.detail]).toEqual([400, expect.stringMatching(/"a" is not UTF-8/)]);
    }
    expect((await post(`${FORM}; charset=klingon`, 'a=1')).status).toBe(415);
    expect((await post(`${MULTIPART}; charset=klingon`, multipart(part('a', 1)))).status).toBe(415);
  });

  test('a runtime that has no zlib still inflates', async () => {
    const { post } = await serve({ app });
    const lookUp = jest.spyOn(process, 'getBuiltinModule').mockImplementation(() => {
      throw new Error('This is the edge.');
    });
    const { json } = await post('text/csv', gzipSync(CSV), { 'content-encoding': 'gzip' });
    expect(lookUp).toHaveBeenCalled();
    lookUp.mockRestore();
    expect(json).toEqual({ body: ROWS });
  });
});
