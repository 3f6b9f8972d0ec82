import { msgpack } from '@conneg/formats/msgpack';
import { ndjson } from '@conneg/formats/ndjson';
import { xml } from '@conneg/formats/xml';
import { yaml } from '@conneg/formats/yaml';

const rowsWith = (key, count) => Array(count).fill({ [key]: 'x' });

test.each([
  ['a long key', 'k'.repeat(100_000), {}],
  ['a key that is long once it is escaped', 'ก'.repeat(64), {}],
  ['an attribute', `@${'k'.repeat(100_000)}`, { attributes: true }],
  ['the namespace of a prefix', `${'一'.repeat(60)}:a`, { attributes: true }],
])('XML does not write a huge document of %s', (_, key, options) => {
  expect(() => xml(options).serialize(rowsWith(key, 100_000))).toThrow('repeats long keys');
});

test.each(Object.entries({ yaml, xml, ndjson, msgpack }))(
  '%s writes a large survey, whose keys are whole questions',
  (_, create) => {
    const rows = rowsWith('How do you like it? '.repeat(20), 21_000);
    expect(create().serialize(rows).length).toBeGreaterThan(8_000_000);
  },
);
