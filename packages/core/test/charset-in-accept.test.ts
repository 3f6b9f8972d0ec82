import { createNegotiator } from '@conneg/core';

const LATIN = 'iso-8859-1';
const types = ['text/csv', 'text/html', 'application/json'];

const asLists = (charsets) => ({ types, charsets });
const asVariants = (charsets) => ({
  variants: types.flatMap((type) => charsets.map((charset) => ({ type, charset }))),
});

describe.each([
  ['lists', asLists],
  ['variants', asVariants],
])('among %s', (_, offer) => {
  describe.each([[['utf-8', LATIN]], [[LATIN, 'utf-8']]])('of %j', (charsets) => {
    const { negotiate } = createNegotiator(offer(charsets));

    test.each([
      ['text/csv;charset=iso-8859-1', 'text/csv', LATIN],
      ['text/csv;charset=UTF-8', 'text/csv', 'utf-8'],
      ['text/html;charset="Latin1"', 'text/html', LATIN],
      ['text/*;charset=latin1', 'text/csv', LATIN],
      ['text/csv, text/csv;charset=latin1', 'text/csv', LATIN],
      ['text/csv;charset=latin1, text/csv;charset=utf-8', 'text/csv', LATIN],
      ['text/csv;charset=latin1;q=0.5, text/csv;charset=utf-8', 'text/csv', 'utf-8'],
      ['text/csv;charset=utf-8;q=0.5, text/csv', 'text/csv', LATIN],
      ['text/csv;charset=utf-8;q=0, text/csv', 'text/csv', LATIN],
      ['text/csv;charset=latin1;q=0.5, text/html;charset=utf-8', 'text/html', 'utf-8'],
      ['text/html, text/csv;charset=latin1', 'text/html', charsets[0]],
      ['application/json;charset=utf-8, text/csv;charset=utf-8', 'application/json', 'utf-8'],
    ])('%s gets %s in %s', (accept, type, charset) => {
      const contentType = type === 'application/json' ? type : `${type}; charset=${charset}`;
      expect(negotiate({ accept })).toMatchObject({ type, charset, contentType });
    });

    test.each(['text/csv;charset=koi8-r', 'application/json;charset=latin1'])(
      '%s is refused',
      (accept) => expect(negotiate({ accept }).status).toBe(406),
    );

    test('the range comes before Accept-Charset, which settles what it leaves open', () => {
      const of = (accept, charset) => negotiate({ accept, 'accept-charset': charset }).charset;
      expect(of('text/csv;charset=latin1', 'utf-8')).toBe(LATIN);
      expect(of('text/csv;charset=latin1', 'utf-8, latin1;q=0.1')).toBe(LATIN);
      expect(of('text/csv, text/html;charset=utf-8;q=0.5', 'latin1')).toBe(LATIN);
      expect(of('text/csv;charset=latin1, text/csv;q=0.5', 'latin1;q=0, *')).toBe('utf-8');
    });

    test('the key is that of the same representation asked for by Accept-Charset', () => {
      const { key } = negotiate({ accept: 'text/csv', 'accept-charset': LATIN });
      expect(negotiate({ accept: 'text/csv;charset=latin1' }).key).toBe(key);
    });
  });

  test('an override of the type may name a charset, and one of the charset comes first', () => {
    const override = { type: { query: 'format' }, charset: { query: 'charset' } };
    const { negotiate } = createNegotiator({ ...offer(['utf-8', LATIN]), override });
    const of = (url, accept?) => negotiate({ accept }, { url }).contentType;
    expect(of('/?format=html;charset=latin1')).toBe(`text/html; charset=${LATIN}`);
    expect(of('/?charset=utf-8', 'text/csv;charset=latin1')).toBe('text/csv; charset=utf-8');
  });

  test('with no fallback, headers that contradict each other are refused', () => {
    const { negotiate } = createNegotiator({ ...offer(['utf-8', LATIN]), fallback: false });
    const headers = { accept: 'text/csv;charset=latin1', 'accept-charset': 'utf-8' };
    expect(negotiate(headers)).toMatchObject({ status: 406, header: 'Accept-Charset' });
  });
});

test('only a pair that exists is chosen', () => {
  const variants = [
    { type: 'text/csv', charset: 'utf-8' },
    { type: 'text/html', charset: LATIN },
  ];
  const { negotiate } = createNegotiator({ variants });
  expect(negotiate({ accept: 'text/csv;charset=latin1' }).status).toBe(406);
  expect(negotiate({ accept: 'text/*;charset=latin1' }).variant).toBe(variants[1]);
});

test('Accept is in Vary even where the type is certain', () => {
  const options = { types: ['text/csv'], charsets: ['utf-8', LATIN], fallback: true };
  expect(createNegotiator(options).negotiate({}).vary).toContain('Accept');
  const ignoring = createNegotiator({ ...options, ignore: ['accept'] });
  expect(ignoring.negotiate({}).vary).toEqual(['Accept-Charset']);
});

test('the range names an explicit charset, and explain tells why the other lost', () => {
  const { explain } = createNegotiator(asLists(['utf-8', { value: LATIN, explicit: true }]));
  const { result, offers } = explain({ accept: 'text/csv;charset=latin1' });
  expect(result).toMatchObject({ charset: LATIN, matches: { charset: { via: 'named' } } });
  expect(offers.at(-2)).toMatchObject({
    offer: 'utf-8',
    reason: 'Accept asks for another charset',
  });
});
