// Small pieces of each format, from which the search puts bodies together. Each grammar begins at `body`.
//
//   ‹rule›  one of that rule's pieces      ⟦…⟧  repeated until the body is full
//   №       another name in each repeat    ℕ    another integer in each repeat
//   ∑       how often the next ⟦…⟧ is repeated, in four bytes

const LONG = 'k'.repeat(500);

const nested = (open, inner, close = '') => open.repeat(60) + inner + close.repeat(60);

const many = (count, piece, between = '') =>
  Array.from({ length: count }, (_, at) => piece(at)).join(between);

/** Bodies that are mostly malformed, for the work that comes before a refusal. */
const NOISE = ['‹any›⟦‹any›‹any›⟧‹any›', '⟦‹any›⟧‹any›⟦‹any›⟧', '‹any›‹any›⟦‹any›‹any›‹any›⟧'];

const csv = {
  body: [
    '‹name›\n⟦‹cell›‹end›⟧',
    '‹name›,‹name›\n⟦‹cell›,‹cell›‹end›⟧',
    '‹name›;‹name›;‹name›\n⟦‹cell›;‹cell›;‹cell›‹end›⟧',
    '⟦‹column›,⟧z\n',
    '⟦‹column›,⟧z\n⟦‹cell›,⟧',
    `${many(200, (at) => `k${at}`, ',')}\n⟦‹cell›${','.repeat(199)}\n⟧`,
    `${many(200, (at) => `${at * 5}.a`, ',')}\n⟦${many(200, () => 'x', ',')}\n⟧`,
    `${many(200, (at) => `${'!'.repeat(7)}k${at}`, ',')}\n⟦x${','.repeat(199)}\n⟧‹cell›${','.repeat(199)}`,
    'a\n"⟦‹any›⟧"',
    ...NOISE,
  ],
  name: [
    'a',
    'b',
    '0',
    '1000',
    '4294967294',
    'я',
    'k'.repeat(64),
    '!'.repeat(64),
    'ก'.repeat(64),
    '\x01'.repeat(64),
    LONG,
    '‹name›.‹name›',
    nested('a.', 'a'),
    nested('0.', '0'),
    nested('999.', 'a'),
  ],
  column: ['№', 'ℕ', '‹name›.‹column›', '‹column›.‹name›', ''],
  cell: ['', 'x', '1', 'я', '№', '""', '"x"', '""""', '"\n"', "'=", '=', ' '],
  end: ['\n', '\r', '\r\n', '\n\n'],
  any: [...',;\t|"\n\r .x1=\'я', '""', 'sep=', '№', 'ℕ'],
};

const yaml = {
  body: [
    '‹large›',
    '‹large›',
    '[&a ‹large›, *a]',
    '[&a ‹value›, ⟦*a,⟧]',
    '[&a {‹key›: ‹value›}, ⟦{<<: *a},⟧]',
    '⟦- ‹value›\n⟧',
    '⟦- ‹key›: ‹value›\n⟧',
    '⟦‹unique›: ‹value›\n⟧',
    '⟦? ‹unique›\n⟧',
    `⟦${nested('- ', '‹value›')}\n⟧`,
    'a: ‹header›\n⟦ ‹any›\n⟧',
    '%YAML 1.1\n⟦%TAG !№! x\n⟧--- a\n⟦---\n⟧',
    '%YAML 1.1\n--- ‹large›',
    ...NOISE,
  ],
  large: [
    '[⟦‹value›,⟧]',
    '[⟦‹key›: ‹value›,⟧]',
    '[⟦‹key›:,⟧]',
    '{⟦‹unique›,⟧}',
    '{⟦‹unique›: ‹value›,⟧}',
    '[{⟦№,⟧}, ⟦{‹key›},⟧]',
    '{‹key›: ‹large›}',
    '{<<: [⟦{‹key›},⟧]}',
    '"⟦‹any›⟧"',
    '‹tag›‹digit›⟦‹digit›⟧‹any›',
    nested('[', '‹large›', ']'),
    nested('{a: ', '‹large›', '}'),
    nested('{<<: ', '‹large›', '}'),
    nested('&a {b, <<: ', '‹large›', '}'),
  ],
  value: [
    ...'1ay~я',
    '""',
    '"\\n"',
    '1.5',
    '2001-01-01',
    '9'.repeat(17),
    '[]',
    '{}',
    '[‹value›]',
    '[‹key›:]',
    '{‹key›}',
    '{‹key›,‹key›}',
    '{‹key›: ‹value›}',
    '&№ 1',
    '‹tag›""',
    nested('[', '', ']'),
    nested('{9: ', '', '}'),
  ],
  key: ['', 'a', '0', '1000', '"\\0"', LONG, '‹unique›'],
  unique: ['№', 'ℕ', 'ℕ000', 'a.№'],
  tag: ['', '! ', '!!binary ', '!!float ', '!!int ', '!!timestamp '],
  digit: [...'019_.:e', '0x', '0b'],
  header: ['|', '>', '|+', '>-'],
  any: [...'[]{},:?-#&*!|>"\'%\\\n\t a1я', '- ', ': ', '? ', '\n ', '---\n', '...\n', '&a ', '\\n'],
};

const xml = {
  body: [
    '‹large›',
    '‹large›',
    '‹large›',
    '<a⟦ ‹attribute›⟧/>',
    '<a⟦ xmlns:n№="u"⟧>⟦‹element›⟧</a>',
    '<a b="⟦‹text›⟧"/>',
    '<a><!--⟦‹any›⟧--></a>',
    '<a⟦‹any›⟧/>',
    ...NOISE.map((noise) => `<a>${noise}</a>`),
  ],
  large: [
    '<a>⟦‹element›⟧</a>',
    '<a type="array">⟦‹element›⟧</a>',
    '<a>⟦‹text›‹element›⟧</a>',
    '<a>⟦‹text›⟧</a>',
    '<a type="number">⟦9⟧</a>',
    `<${LONG}>‹large›</${LONG}>`,
    nested('<a>', '‹large›', '</a>'),
    nested('<a xmlns:b="u">', '‹large›', '</a>'),
  ],
  element: [
    '<‹name›/>',
    '<‹name› ‹attribute›/>',
    '<b>‹element›</b>',
    '<b>‹element›‹element›</b>',
    '<b>‹text›</b>',
    '<k№>‹element›</k№>',
    '<b type="array">‹element›</b>',
    nested('<b>', '', '</b>'),
  ],
  name: ['b', 'c', 'я', 'k№', '_x0031_000', '_x0031_ℕ', '_x0000_', 'b.c', LONG],
  attribute: ['‹name›=""', 'k№="‹text›"', 'type="array"', 'type="object"', 'xmlns:n№="u"'],
  text: [
    'x',
    ' ',
    'я',
    '\r',
    '\r\n',
    '&amp;',
    '&#9;',
    '_x0000_',
    '_x',
    '<![CDATA[]]>',
    '<!---->',
    '<?a?>',
    ']',
    '>',
  ],
  any: [...'<>&;/="\' \n]-:x_', '<a>', '</a>', '<![CDATA[', '<!--', '<?', '&#'],
};

const msgpack = {
  body: ['‹large›', '‹large›', '‹large›', '\xdd\xff\xff\xff\xff⟦‹value›⟧', ...NOISE],
  large: [
    '\xdd∑⟦‹value›⟧',
    '\xdd∑⟦‹value›⟧',
    '\xdf∑⟦‹unique›‹value›⟧',
    '\x92\xdf∑⟦‹unique›\x01⟧\xdd∑⟦‹value›⟧',
    '\x81‹key›‹large›',
    '\xdb∑⟦‹any›⟧',
    '\xc6∑⟦\x00⟧',
    nested('\x91', '‹large›'),
    nested('\x81\xa1a', '‹large›'),
  ],
  value: [
    ...'\x01\xff\xc0\xc2\x80\x90\xa0',
    '\xa1\n',
    '\xa2\xd1\x8f',
    '\xc4\x00',
    '\xd6\xff\x00\x00\x00\x01',
    '\xca\x00\x00\x00\x01',
    `\xcf${'\xff'.repeat(8)}`,
    '\x91‹value›',
    '\x81‹key›‹value›',
    '\x82‹key›‹value›‹key›‹value›',
    nested('\x91', '\x90'),
    nested('\x81\x7f', '\x80'),
    nested('\x81\xa0', '\x80'),
  ],
  key: [...'\x00\x7f\xff\xa0', '\xa1a', '\xcd\x03\xe8', `\xda\x01\xf4${LONG}`, '‹unique›'],
  unique: ['\xa4№', '\xceℕ', '\xcaℕ'],
  any: [...'\x00\x01\n "&<x\x80\x81\x90\x91\xa1\xc4\xd6\xdc\xde\xff'],
};

const ndjson = {
  body: ['⟦‹value›‹end›⟧', '⟦‹value›‹end›⟧', '‹large›', '‹large›\n⟦‹value›\n⟧', ...NOISE],
  large: [
    '[⟦‹value›,⟧‹value›]',
    '{⟦"‹unique›":‹value›,⟧"":‹value›}',
    '{"‹key›":‹large›}',
    '["⟦‹any›⟧",‹value›]',
    '1⟦9⟧',
    nested('[', '‹large›', ']'),
    nested('{"a":', '‹large›', '}'),
  ],
  value: [
    '1',
    '""',
    '"я"',
    '"\\n"',
    '1e9',
    '9'.repeat(16),
    '[]',
    '{}',
    '[‹value›]',
    '{"‹key›":‹value›}',
    '{"‹key›":‹value›,"‹key›":‹value›}',
    nested('[', '‹value›', ']'),
  ],
  key: ['', 'a', '0', '30', '1000', LONG, '‹unique›'],
  unique: ['№', 'ℕ', 'ℕ000', 'a.№'],
  end: ['\n', '\r', '\r\n', '\n\n'],
  any: [...'[]{},:"\n\r 1-x', '\\\\', '\\"', '\\u0000', '9'.repeat(16)],
};

export const GRAMMARS = { csv, yaml, xml, msgpack, ndjson };

/** Shapes that are costly for a reader built in the usual way. They are checked whatever the search finds. */
export const KNOWN = {
  csv: [
    '1000\n⟦x\n⟧',
    '9.9\n⟦x\n⟧',
    `${'k'.repeat(150)}\n⟦x\n⟧я`,
    `${'ก'.repeat(63)}\n⟦x\n⟧`,
    `${'\x01'.repeat(120)}\n⟦x\n⟧`,
  ],
  yaml: ['[⟦{1000},⟧]', '[&a [⟦0:,⟧], *a]', nested('{<<: ', '{⟦№,⟧}', '}')],
  xml: ['<a>⟦<b><_x0031_000/></b>⟧</a>'],
  msgpack: [`\xdd∑⟦${nested('\x81\x7f', '\x80')}⟧`, '\xdd∑⟦\x81\xcd\x03\xe8\x01⟧'],
  ndjson: [`{"${LONG}":[⟦1,⟧1]}`, `{${many(1000, (at) => `"k${at}":1`, ',')}}\n⟦{"k999":1}\n⟧`],
};
