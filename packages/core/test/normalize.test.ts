import fc from 'fast-check';
import { activityPub, createNegotiator, dicom, jsonApi, openMetrics } from '@conneg/core';

const normalize = (options, headers, request = {}) =>
  createNegotiator(options).normalize(headers, request);

test('names the chosen offer on each negotiated header, and no other header', () => {
  const options = {
    types: ['application/json', 'text/html'],
    languages: ['en', 'pt-BR'],
    encodings: ['br'],
  };
  const sent = {
    accept: 'text/*',
    'accept-language': 'pt-PT,pt;q=0.9',
    'accept-charset': 'a',
    cookie: 'a=1',
  };
  const wanted = { accept: 'text/html', 'accept-language': 'pt-BR', 'accept-encoding': 'identity' };
  expect(normalize(options, sent)).toEqual(wanted);
  expect(normalize(options, new Headers(sent))).toEqual(wanted);
  expect(Object.isFrozen(normalize(options, sent))).toBe(true);
  expect(normalize({ ...options, ignore: ['accept'] }, sent)).not.toHaveProperty('accept');
});

test.each([
  [
    'an offer that its name alone would not get',
    { types: ['a/b;v=1', 'a/b'], tieBreak: 'server' },
    { accept: '*/*, a/*;v=1;q=0.1' },
    { accept: 'a/b, a/b; v=1;q=0' },
  ],
  [
    'a neutral variant',
    { variants: [{ type: 'a/b', language: 'en' }, { type: 'a/b' }] },
    { 'accept-language': 'fr' },
    { accept: 'a/b', 'accept-language': '*;q=0' },
  ],
  [
    'an echoed parameter',
    { types: openMetrics() },
    { accept: 'text/plain;escaping=DOTS;q=0.5' },
    { accept: 'text/plain; version=0.0.4; charset=utf-8; escaping=dots' },
  ],
  [
    'a cookie',
    { languages: ['en', 'de'], override: { language: { cookie: 'lang' } } },
    { 'accept-language': 'en', cookie: 'lang=de-AT' },
    { 'accept-language': 'de' },
  ],
  [
    'a 406',
    { types: ['a/b'], languages: ['en'] },
    { accept: 'c/d' },
    { accept: '*/*;q=0', 'accept-language': '*' },
  ],
  [
    'a 406 that a charset in Accept brings about',
    {
      variants: [
        { type: 'text/csv', charset: { value: 'koi8-r', explicit: true } },
        { type: 'text/csv' },
      ],
    },
    { accept: 'text/*;charset=koi8-r' },
    { accept: 'text/csv; charset=koi8-r', 'accept-charset': '*;q=0' },
  ],
  ['a 415', { types: ['a/b'], consumes: ['a/b'] }, { 'content-length': '1' }, { accept: 'a/b' }],
  ['a 400', { types: ['a/b'], malformed: 'reject' }, { accept: 'c/d;q=x' }, { accept: ',,,*;q' }],
  ['a 431', { types: ['a/b'], maxHeaderLength: 4 }, { accept: 'a/b, c/d' }, { accept: 'xxxxx' }],
])('has a form for %s', (_, options, headers, wanted) => {
  expect(normalize(options, headers)).toEqual(wanted);
});

test("gives the client's own headers where no form would get the same answer", () => {
  // Only a value that the offers do not have satisfies this rule.
  const offer = {
    value: 'a/b; v=2',
    explicit: true,
    defaults: { v: '0' },
    parameters: { v: (asked) => asked === 'new' },
  };
  expect(normalize({ types: [offer] }, { accept: 'a/b;v=new' })).toEqual({ accept: 'a/b;v=new' });
});

test('follows a change of the registry, and needs the request as negotiate does', () => {
  const types = { doc: 'a/a' };
  const negotiator = createNegotiator({
    types: ['doc'],
    registry: { lookup: (name) => types[name] },
  });
  expect(negotiator.normalize({})).toEqual({ accept: 'a/a' });
  types.doc = 'b/b';
  expect(negotiator.normalize({})).toEqual({ accept: 'b/b' });

  const override = { type: { query: 'format' } };
  expect(() => createNegotiator({ types: ['a/a'], override }).normalize({})).toThrow(
    /needs the request/,
  );
});

describe('for any offers and requests', () => {
  /** A range in each header that is sent. No offer has it, so no form may. */
  const MARK = 'zz';
  const FIELDS = {
    type: {
      header: 'accept',
      offers: [
        'text/html',
        'text/html;level=1',
        'text/csv',
        'text/plain;charset=utf-8',
        'application/json',
        'image/webp',
      ],
      presets: [jsonApi(), jsonApi({ ext: 'u:a' }), activityPub(), dicom(), openMetrics()[1]],
      ranges: `*/* text/* text/csv;charset=latin1 text/*;charset=utf-8 text/html;charset=koi8-r
        application/vnd.api+json application/vnd.api+json;ext="u:a" application/vnd.api+json;a=1
        application/ld+json multipart/related application/openmetrics-text;escaping=dots`,
      mark: `${MARK}/${MARK}`,
    },
    language: {
      header: 'accept-language',
      offers: ['en', 'en-US', 'en-GB', 'es', 'es-419', 'zh-TW', 'no', 'nl'],
      ranges: '* en-AU es-MX zh zh-HK nn af fr',
    },
    encoding: {
      header: 'accept-encoding',
      offers: ['br', 'gzip', 'identity'],
      ranges: '* x-gzip zstd',
    },
    charset: {
      header: 'accept-charset',
      offers: ['utf-8', 'iso-8859-1', 'koi8-r'],
      ranges: '* latin1',
    },
  };
  const names = Object.keys(FIELDS);
  const byField = (make, keyOf = (name) => name) =>
    Object.fromEntries(names.map((name) => [keyOf(name), make(FIELDS[name])]));
  const some = (fields) => fc.record(fields, { requiredKeys: [] });
  const rarely = (arbitrary) =>
    fc.oneof({ weight: 3, arbitrary: fc.constant(undefined) }, { weight: 1, arbitrary });

  const offerOf = ({ offers, presets = [] }) =>
    fc
      .tuple(
        fc.constantFrom(...offers.map((value) => ({ value })), ...presets),
        fc.constantFrom({}, {}, {}, {}, { explicit: true }, { quality: 0.5 }, { quality: 0 }),
      )
      .map(([offer, extra]) => ({ ...offer, ...extra }));
  const listOf = (field) =>
    fc.uniqueArray(offerOf(field), { minLength: 1, maxLength: 4, selector: ({ value }) => value });
  const lists = some(byField(listOf, (name) => `${name}s`));
  // A few offers in many combinations, as on a site.
  const variants = fc.record(byField(listOf)).chain((pool) => {
    const from = (name) => fc.constantFrom(...pool[name]);
    const variant = fc.record(
      {
        ...Object.fromEntries(names.map((name) => [name, from(name)])),
        quality: fc.constantFrom(1, 0.5),
      },
      { requiredKeys: ['type'] },
    );
    return fc.record({ variants: fc.array(variant, { minLength: 1, maxLength: 6 }) });
  });
  const rules = fc.record({
    fallback: fc.oneof(fc.constant(undefined), fc.boolean(), some(byField(() => fc.boolean()))),
    tieBreak: rarely(fc.constantFrom('client', 'server')),
    languageMatching: rarely(fc.constantFrom('nearest', 'basic', 'lookup')),
    unknownParameters: rarely(fc.constant('ignore')),
    malformed: rarely(fc.constant('reject')),
    maxHeaderLength: rarely(fc.constant(400)),
    ignore: rarely(
      fc.subarray(
        names.map((name) => FIELDS[name].header),
        { maxLength: 1 },
      ),
    ),
    consumes: rarely(fc.constant(['a/b'])),
    override: rarely(
      fc.constant({
        type: { query: 'format', extension: 'offered' },
        language: { path: true, query: 'lang', cookie: 'lang' },
        charset: { cookie: 'charset' },
      }),
    ),
  });

  const headerOf = ({ offers, ranges, mark = MARK }) =>
    fc
      .tuple(
        fc.array(
          fc.tuple(
            fc.constantFrom(...offers, ...ranges.split(/\s+/)),
            fc.constantFrom('', '', '', ';q=0', ';q=0.3', ';q=0.8'),
          ),
          { maxLength: 5 },
        ),
        rarely(
          rarely(
            fc.constantFrom(
              '@',
              '*/a',
              'a/',
              'a',
              'a/b;c',
              '*;c="',
              '*;q=',
              '*;c=',
              '*;',
              '*;@',
              ' '.repeat(400),
            ),
          ),
        ),
      )
      .map(([entries, junk]) =>
        [...entries.map((entry) => entry.join('')), mark, junk ?? ''].join(),
      );
  const requests = fc.array(
    fc.record({
      headers: some({
        ...byField(headerOf, (name) => FIELDS[name].header),
        cookie: fc.constantFrom('lang=es-MX', 'lang=xx', 'lang=en; charset=latin1'),
        'content-length': rarely(fc.constant('1')),
      }),
      url: fc.constantFrom(
        '/',
        '/',
        '/?format=html',
        '/?format=pdf',
        '/a.csv',
        '/en/a',
        '/?lang=en-AU',
        '/?lang=xx',
      ),
    }),
    { minLength: 20, maxLength: 20 },
  );

  /** A named fallback must be on offer, so it is added last. */
  const withNamedFallback = (options) =>
    options.languages
      ? { ...options, fallback: { language: options.languages.at(-1).value } }
      : options;

  function check(options, visits) {
    const { negotiate, normalize } = createNegotiator(options);
    const formByOutcome = new Map();
    for (const request of visits) {
      const result = negotiate(request.headers, request);
      const form = normalize(request.headers, request);
      const again = negotiate({ ...request.headers, ...form }, request);
      if (result.ok)
        expect([again.key, again.contentType]).toEqual([result.key, result.contentType]);
      else expect(again).toEqual(result);
      expect(normalize({ ...request.headers, ...form }, request)).toEqual(form);
      expect(Object.values(form).join()).not.toContain(MARK);

      // An override takes part in the outcome, so a form may have to allow for it.
      if (options.override || result.status === 415) continue;
      const outcome = result.ok ? result.key : result.header + result.message;
      expect(form).toEqual(formByOutcome.get(outcome) ?? form);
      formByOutcome.set(outcome, form);
    }
    // Another process, which meets the requests in another order, must agree.
    const other = createNegotiator(options);
    for (const request of visits.toReversed()) {
      expect(other.normalize(request.headers, request)).toEqual(
        normalize(request.headers, request),
      );
    }
  }

  test.each([
    ['lists', lists.filter((offered) => Object.keys(offered).length > 0)],
    ['variants', variants],
  ])('among %s, each outcome has one form, made of offers, that leads to it', (_, offered) => {
    fc.assert(
      fc.property(offered, rules, fc.boolean(), requests, (offers, given, isNamed, visits) => {
        const options = { ...offers, ...given };
        check(isNamed ? withNamedFallback(options) : options, visits);
      }),
      { seed: 20261220, numRuns: 60 },
    );
  });
});
