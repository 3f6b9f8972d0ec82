import fc from 'fast-check';
import * as conneg from '@conneg/core';
import { DIMENSIONS } from '../src/decision/headers/dimensions';
import { compileRanker } from '../src/matching/ranker';
import { scanList } from '../src/syntax/scanner';
import { OPEN_SIEVE } from '../src/syntax/sieve';

const check = (...parts) => fc.assert(fc.property(...parts), { seed: 20261220, numRuns: 400 });

const PIECES = [
  ...',;="\\/*+-_. \t\n\0é\ud800',
  'q',
  'q=',
  '0',
  '1',
  'en',
  'a/b',
  'gzip',
  '__proto__',
];
const anyText = fc.oneof(
  fc.string({ unit: 'binary' }),
  fc.string({ unit: fc.constantFrom(...PIECES), maxLength: 40, size: 'max' }),
);

const FIELDS = [
  {
    list: 'types',
    header: 'accept',
    rank: conneg.preferredTypes,
    names: ['a/a', 'a/b+x', 'a/b+x;v=1', 'c/c'],
    wider: ['*/*', 'a/*', 'a/*+x'],
  },
  {
    list: 'languages',
    header: 'accept-language',
    rank: conneg.preferredLanguages,
    names: ['en', 'en-GB', 'en-US', 'zh-TW', 'de'],
    wider: ['*', 'zh', 'en-AU'],
  },
  {
    list: 'encodings',
    header: 'accept-encoding',
    rank: conneg.preferredEncodings,
    names: ['gzip', 'br', 'identity'],
    wider: ['*'],
  },
  {
    list: 'charsets',
    header: 'accept-charset',
    rank: conneg.preferredCharsets,
    names: ['utf-8', 'koi8-r'],
    wider: ['*'],
  },
];

describe.each(FIELDS)('$header', ({ list, header, rank, names, wider }) => {
  const offers = fc.shuffledSubarray(names, { minLength: 1 });
  const entries = fc.array(
    fc.tuple(fc.constantFrom(...names, ...wider), fc.constantFrom('', ';q=0', ';q=0.3', ';q=0.8')),
    { maxLength: 5 },
  );
  const format = (pairs) => pairs.map((pair) => pair.join('')).join(', ');

  test('no text throws, and the result is always an offer', () => {
    check(fc.oneof(anyText, entries.map(format)), offers, (text, offered) => {
      expect(offered).toEqual(expect.arrayContaining(rank(text, offered)));
      const { result } = conneg
        .createNegotiator({ [list]: offered, fallback: true })
        .explain({ [header]: text });
      expect([...offered, 'identity']).toContain(result[list.slice(0, -1)]);
    });
  });

  test('an offer refused with q=0 never wins', () => {
    check(entries, offers, (pairs, offered) => {
      const [refused] = offered;
      const text = format([...pairs.filter(([name]) => name !== refused), [refused, ';q=0']]);
      expect(rank(text, offered)).not.toContain(refused);
    });
  });

  test('the ranges that the scanner leaves out would have changed nothing', () => {
    const dimension = DIMENSIONS.find((each) => `${each.name}s` === list);
    const spellings = ['x-gzip', 'UTF8', 'cskoi8r', 'EN_gb', 'cmn-TW', 'de-x-a', 'A/B+X', 'other'];
    const text = fc
      .tuple(entries, fc.subarray(spellings))
      .map(([pairs, more]) => `${format(pairs)},${more}`);
    const scheme = fc.constantFrom('best', 'basic', 'lookup');
    check(text, offers, scheme, (header, offered, languageMatching) => {
      const ranker = compileRanker(dimension, offered, { languageMatching });
      const whole = scanList(header, dimension.grammar, OPEN_SIEVE);
      expect(ranker.assess(ranker.scan(header))).toEqual(ranker.assess(whole));
    });
  });

  test('cached answers equal fresh ones, also after the offers are changed in place', () => {
    const shared = [];
    check(
      entries.map(format),
      offers,
      fc.constantFrom('client', 'server'),
      (text, offered, tieBreak) => {
        shared.splice(0, shared.length, ...offered.map((value) => ({ value })));
        // A header this long is never cached, and neither is anything of a new negotiator's.
        const padded = text.padEnd(600);
        const make = () => conneg.createNegotiator({ [list]: offered, tieBreak, fallback: false });
        const fresh = make().negotiate({ [header]: padded });
        const used = make();
        for (let round = 0; round < 3; round++) {
          expect(used.negotiate({ [header]: text })).toEqual(fresh);
          const ranking = rank(text, shared, { tieBreak });
          expect(ranking).toEqual(rank(padded, offered, { tieBreak }));
          if (list !== 'encodings') expect(ranking[0]).toBe(fresh[list.slice(0, -1)]);
        }
      },
    );
  });
});

test('a header outside Vary never changes the variant, which always exists', () => {
  const variant = fc.record(
    {
      type: fc.constantFrom('a/a', 'c/c'),
      language: fc.constantFrom('en', 'de'),
      encoding: fc.constant('br'),
    },
    { requiredKeys: ['type'] },
  );
  const headers = fc.record({
    accept: fc.constantFrom('', 'a/a', 'c/*, a/a;q=0.5', 'x/x'),
    'accept-language': fc.constantFrom('', 'de', 'en;q=0', 'fr'),
    'accept-encoding': fc.constantFrom('', 'br', '*;q=0'),
  });
  check(
    fc.array(variant, { minLength: 1, maxLength: 4 }),
    fc.constantFrom(true, false, undefined),
    headers,
    headers,
    (variants, fallback, first, second) => {
      const { negotiate } = conneg.createNegotiator({ variants, fallback });
      const result = negotiate(first);
      for (const name of result.vary) second[name.toLowerCase()] = first[name.toLowerCase()];
      expect(negotiate(second).variant).toBe(result.variant);
      if (result.ok) expect(result.variant).toMatchObject({ type: result.type });
    },
  );
});

test('whatever is read prints as a valid header that reads the same', () => {
  check(anyText, (text) => {
    const printed = String(conneg.Accept.parse(text));
    expect(String(conneg.Accept.parse(printed, { strict: true }))).toBe(printed);
  });
});

test('a media type round-trips with any parameter value', () => {
  check(fc.string({ unit: fc.constantFrom(...'a"\\;, =é\t') }), (value) => {
    const printed = String(conneg.MediaType.parse('a/b', { p: value }));
    expect(conneg.MediaType.parse(printed).parameters.p).toBe(value);
  });
});
