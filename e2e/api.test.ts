// The example API, as its clients use it. api-exports.test.ts has what goes wrong on the way.
import { parse as parseYaml } from 'yaml';
import { inEveryApi, SECRET } from './example-api';

const PRODUCTS = [
  { id: 1, name: 'Lamp', price: 19.9, active: true, released: null, owner: null, tags: [] },
  {
    id: 2,
    name: 'Größe "24", wide',
    price: 0.07,
    active: false,
    released: '2024-02-29',
    owner: { name: 'Ada', email: 'ada@example.com' },
    tags: ['new', 'sale'],
  },
];
const BROWSER = 'text/html,application/xhtml+xml,application/xml;q=0.9,image/avif,*/*;q=0.8';
const PROBLEM = 'application/problem+json';

const READERS = {
  'application/json': JSON.parse,
  'application/yaml': parseYaml,
  'application/x-ndjson': (text) =>
    text
      .trim()
      .split('\n')
      .map((line) => JSON.parse(line)),
};

inEveryApi((api) => {
  beforeEach(() => api.fill(PRODUCTS));

  async function ask(path, accept = '*/*', init = {}) {
    const response = await fetch(api.url + path, { ...init, headers: { accept, ...init.headers } });
    const { status, headers } = response;
    const [type] = headers.get('content-type').split(';');
    return { status, type, vary: headers.get('vary'), text: await response.text() };
  }
  const put = (type, body) =>
    ask('/products', '*/*', { method: 'PUT', headers: { 'content-type': type }, body });
  const stored = async () => JSON.parse((await ask('/products')).text);

  test.each(Object.keys(READERS))('the list is the same in %s', async (accept) => {
    const { text, ...labels } = await ask('/products', accept);
    expect(labels).toEqual({ status: 200, type: accept, vary: 'Accept' });
    expect(READERS[accept](text)).toEqual(PRODUCTS);
  });

  test('a page follows an id, and a product is found by one', async () => {
    expect(JSON.parse((await ask('/products?after=1')).text)).toEqual([PRODUCTS[1]]);
    expect(parseYaml((await ask('/products/2', 'application/yaml')).text)).toEqual(PRODUCTS[1]);
  });

  test('a browser gets JSON, and CSV from a link that names it', async () => {
    expect((await ask('/products', BROWSER)).type).toBe('application/json');
    expect((await ask('/products?format=csv', BROWSER)).type).toBe('text/csv');
  });

  test.each(['/products', '/products/2'])('no format of %s shows the supplier', async (path) => {
    for (const accept of [...Object.keys(READERS), 'text/csv']) {
      const { text } = await ask(path, accept);
      expect(text).toContain('ada@example.com');
      expect(text).not.toMatch(/supplier/);
    }
  });

  test.each(Object.keys(READERS))('a list in %s is uploaded as it was sent', async (type) => {
    const { text } = await ask('/products', type);
    await api.fill([{ ...PRODUCTS[0], name: 'Old' }]);
    expect(await put(type, text)).toMatchObject({ status: 200, text: '{"saved":2}' });
    expect(await stored()).toEqual(PRODUCTS);
  });

  test('an upload cannot change the supplier', async () => {
    await put('application/json', JSON.stringify([{ ...PRODUCTS[0], supplier: 'Mine' }]));
    const { rows } = await api.database.query('SELECT supplier FROM products WHERE id = 1');
    expect(rows).toEqual([{ supplier: SECRET }]);
  });

  test.each([
    ['price', { price: 0.001 }],
    ['name', { name: 'a\0' }],
    ['name', { name: '\ud800' }],
    ['released', { released: '0000-01-01' }],
    ['released', { released: '2023-02-29' }],
    ['id', { id: 2 ** 31 }],
    ['twice', { id: 1 }],
  ])('a 400 names %s for %j, and nothing is saved', async (word, change) => {
    const rows = [
      { ...PRODUCTS[0], name: 'New' },
      { ...PRODUCTS[1], ...change },
    ];
    const { status, type, text } = await put('application/json', JSON.stringify(rows));
    expect([status, type]).toEqual([400, PROBLEM]);
    expect(JSON.stringify(JSON.parse(text).errors)).toContain(word);
    expect(await stored()).toEqual(PRODUCTS);
  });

  test.each([
    [400, 'application/json', '[{'],
    [400, 'application/yaml', 'a: ['],
    [415, 'image/png', 'x'],
  ])('a %d is the problem of a body in %s', async (status, type, body) => {
    expect(await put(type, body)).toMatchObject({ status, type: PROBLEM });
  });

  test('a browser is shown the line and the column of a bad cell', async () => {
    const body = (await ask('/products', 'text/csv')).text.replace('19.9', 'cheap');
    const init = { method: 'PUT', headers: { 'content-type': 'text/csv' }, body };
    const { status, text } = await ask('/products', BROWSER, init);
    expect([status, text]).toEqual([400, expect.stringContaining('<li>Line 2, column price: ')]);
  });

  test('what is missing is a problem, or a page in a browser', async () => {
    const { status, type, text } = await ask('/products/9', 'text/csv');
    expect([status, type]).toEqual([404, PROBLEM]);
    expect(JSON.parse(text).detail).toBe('There is no such product.');
    expect(await ask('/nowhere', BROWSER)).toMatchObject({ status: 404, type: 'text/html' });
    expect(await ask('/products/x')).toMatchObject({ status: 400, type: PROBLEM });
  });

  test('none of this is worth a warning', () => {
    // Koa prints its body parser's error for broken JSON, with or without conneg.
    const log = api.log().replace(/^ {2}SyntaxError: .*JSON.*(\n +at .*)+/m, '');
    const lines = log.split('\n');
    expect(lines.filter((line) => line && !/ LOG |^Listening/.test(line))).toEqual([]);
  });
});
