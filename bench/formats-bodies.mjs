// Bodies for each reader, of about a given size: usual ones, and awkward ones.
import { msgpack } from '@conneg/formats/msgpack';

/** `make` gives a part from its number, and parts are joined until they fill the size. */
const filled =
  (start, make, end = '') =>
  (size) => {
    const parts = [start];
    for (let length = 0; length < size;) length += parts[parts.push(make(parts.length)) - 1].length;
    return Buffer.from(parts.join('') + end);
  };

const packed =
  (bytesEach, make, wrap = (items) => items) =>
  (size) =>
    msgpack().serialize(wrap(Array.from({ length: size / bytesEach }, (_, at) => make(at))));

export const BODIES = {
  csv: {
    rows: filled('id,name,orbit.days\n', (id) => `${id},"Star, ${id}",1.5\r\n`),
    columns: filled('a', (id) => `,c.k${id}`, '\n'),
    'blank rows': filled('a,b\n1,2\n', () => ',\n'),
    'one cell': filled('a\n"', () => '""\r\n', '"'),
  },
  yaml: {
    rows: filled('', (id) => `- id: ${id}\n  name: Star ${id}\n  orbit:\n    days: 1.5\n`),
    keys: filled('', (id) => `k${id}: 1\n`),
    aliases: filled('', (id) => `- &a${id} x\n- *a${id}\n`),
    faults: filled('[', () => ',', ']'),
  },
  xml: {
    rows: filled('<a>', (id) => `<b><id type="number">${id}</id><c>Star ${id}</c></b>\r\n`, '</a>'),
    attributes: filled('<a', (id) => ` k${id}=""`, '/>'),
    references: filled('<a>', () => '&amp;😀\r\n', '</a>'),
  },
  msgpack: {
    rows: packed(44, (id) => ({ id, name: `Star ${id}`, orbit: { days: 1.5 } })),
    keys: packed(8, (id) => [`k${id}`, 1], Object.fromEntries),
    'empty maps': packed(1, () => ({})),
  },
  ndjson: {
    rows: filled('', (id) => `{"id":${id},"name":"Star ${id}","orbit":{"days":1.5}}\n`),
    'short lines': filled('', () => '1\n'),
  },
};
