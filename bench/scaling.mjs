// How the cost grows with awkward input, and what a flood of one-off headers does to common ones.
import { createNegotiator } from '@conneg/core';
import { duration, fresh, machine, race } from './harness.mjs';
import { neverSeen, repeating } from './headers.mjs';

const numbered = (count, make) =>
  Array.from({ length: count }, (_, index) => make(index.toString(36).padStart(4, '0')));

const TYPES = {
  types: ['a/b', 'a/b;p=1', { value: 'multipart/related;type="a/b"', parameters: { p: 'list' } }],
};
const LANGUAGES = { languages: ['en', 'en-GB', 'zh-TW'] };

const header = (name, options, make) => (size) => {
  const { negotiate } = createNegotiator({ ...options, maxHeaderLength: 1e6 });
  const text = make(size);
  return { batch: 1, input: () => ({ [name]: fresh(text) }), call: negotiate };
};

/** The padding keeps the header out of the cache. */
const offers = (make) => (size) => {
  const { negotiate } = createNegotiator(make(size));
  const [accept, language] = ['a/*;q=0.5,a/0001', 'en-AU,en;q=0.5'].map((text) => text.padEnd(520));
  return { batch: 1, input: () => ({ accept, 'accept-language': language }), call: negotiate };
};

const SHAPES = {
  commas: header('accept', TYPES, (size) => ','.repeat(size * 8)),
  quotes: header('accept', TYPES, (size) => 'a/b;p="'.repeat(size)),
  'unclosed quotes': header('accept', TYPES, (size) => 'a/b;p="' + ',a/b;p=\\"'.repeat(size)),
  backslashes: header('accept', TYPES, (size) => `a/b;p="${'\\\\'.repeat(size * 4)}"`),
  parameters: header(
    'accept',
    TYPES,
    (size) => `a/b;q=1;${numbered(size, (id) => `p${id}=1`).join(';')}`,
  ),
  'matching ranges': header('accept', TYPES, (size) =>
    numbered(size, (id) => `*/*;profile=${id}`).join(),
  ),
  'digits of q': header('accept', TYPES, (size) => `a/b;q=0,${'1'.repeat(size * 8)}x`),
  subtags: header('accept-language', LANGUAGES, (size) => `en${'-abcdefg'.repeat(size)}`),
  'language ranges': header('accept-language', LANGUAGES, (size) =>
    numbered(size, (id) => `en-GB-x${id}`).join(),
  ),
  'offered types': offers((size) => ({ types: numbered(size, (id) => `a/${id}`) })),
  'offered languages': offers((size) => ({ languages: numbered(size, (id) => `en-GB-x${id}`) })),
  variants: offers((size) => ({
    variants: numbered(size, (id) => ({ type: `a/${id}`, language: 'en' })),
  })),
};

console.log(`${machine}.\n\nThe time for 100 and for 1,000 repeats`);
for (const [name, make] of Object.entries(SHAPES)) {
  const { small, large } = await race({ small: make(100), large: make(1000) });
  const times = [small, large].map((time) => duration(time).padStart(11)).join('');
  console.log(`  ${name.padEnd(20)}${times} ${(large / small).toFixed(1).padStart(6)}×`);
}

const { negotiate } = createNegotiator({ types: ['application/json', 'text/html', 'text/csv'] });
const [common, rare] = [repeating('accept'), neverSeen('accept')];
const BATCH = 200;

/** The flood comes before each batch: between its inputs, it would time the processor's cache. */
function amid(count) {
  let made = 0;
  function input() {
    const due = made++ % BATCH === 0 ? count * BATCH : 0;
    for (let sent = 0; sent < due; sent++) negotiate({ accept: rare() });
    return { accept: common() };
  }
  return { batch: BATCH, input, call: negotiate };
}

console.log('\nA common header');
for (const count of [0, 20]) {
  const { time } = await race({ time: amid(count) });
  console.log(
    `  with ${String(count).padStart(2)} new ones for each ${duration(time).padStart(11)}`,
  );
}
