import { csv } from '@conneg/formats/csv';
import { read, write } from './bodies';

const text = { type: 'string' };
const bin = { type: 'object', properties: { code: text } };
const schema = {
  type: 'object',
  properties: {
    tags: { type: 'array', items: text },
    bins: { type: 'array', items: bin },
    home: { anyOf: [bin, { type: 'null' }] },
    either: { anyOf: [bin, text] },
    active: { type: 'boolean' },
  },
};

test.each([
  [{ columns: ['tags'] }, `"tags" holds a list. Add listSeparator: '|'`],
  [{ columns: { bins: 'Bins' }, listSeparator: '|' }, 'such as "bins.0.code"'],
  [{ columns: ['bins.1'] }, 'such as "bins.1.code"'],
  [{ columns: ['home'] }, '"home" holds an object. List its parts, such as "home.code"'],
])('a column that can never be one cell throws at set-up: %j', (options, message) => {
  expect(() => csv({ schema, ...options })).toThrow(message);
});

test('any other column is taken', async () => {
  const columns = ['tags', 'bins.0.code', 'either', 'unknown'];
  const row = { tags: ['a', 'b'], bins: [{ code: 'A' }], either: 'x' };
  expect(await write(csv({ schema, columns, listSeparator: '|' }), [row])).toBe(
    'tags,bins.0.code,either,unknown\na|b,A,x,\n',
  );
});

test.each([
  ['ja', 'Nein'],
  ['oui', 'non'],
  ['Sí', 'no'],
  ['sim', 'não'],
])('%s and %s are booleans', async (yes, no) => {
  const rows = await read(csv({ schema }), `active\n${yes}\n${no}\n`);
  expect(rows).toEqual([{ active: true }, { active: false }]);
});
