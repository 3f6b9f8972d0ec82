import { msgpack } from '@conneg/formats/msgpack';
import { ndjson } from '@conneg/formats/ndjson';
import { xml } from '@conneg/formats/xml';
import { yaml } from '@conneg/formats/yaml';

const LONG = 'k'.repeat(100_000);

describe.each(Object.entries({ yaml, xml, ndjson, msgpack }))('%s', (_, create) => {
  test('does not write gigabytes of one key', () => {
    const rows = Array(100_000).fill({ [LONG]: 'x' });
    expect(() => create().serialize(rows)).toThrow('repeats long keys');
  });

  test('writes a large value whose keys are short, or are not repeated', () => {
    const rows = Array.from({ length: 1800 }, (_, at) => ({
      text: 'x'.repeat(5000),
      [`${at}${LONG.slice(-5000)}`]: 1,
    }));
    expect(create().serialize(rows).length).toBeGreaterThan(2 ** 24);
  });
});
