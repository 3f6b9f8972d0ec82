import * as conneg from '@conneg/core';
import cases from './cases.json';

const FIELDS = {
  type: ['accept', 'types', conneg.preferredType, conneg.preferredTypes],
  language: ['accept-language', 'languages', conneg.preferredLanguage, conneg.preferredLanguages],
  encoding: ['accept-encoding', 'encodings', conneg.preferredEncoding, conneg.preferredEncodings],
  charset: ['accept-charset', 'charsets', conneg.preferredCharset, conneg.preferredCharsets],
};

test.each(cases)('$field: $why', ({ field, header, offers, options, expect: wanted }) => {
  const [name, list, one, all] = FIELDS[field];
  expect(one(header, offers, options) ?? null).toBe(wanted);
  expect(all(header, offers, options)[0] ?? null).toBe(wanted);

  const variants = offers.map((offer) => ({ [field]: offer }));
  for (const offered of [{ [list]: offers }, { variants }]) {
    const negotiator = conneg.createNegotiator({ ...offered, ...options, fallback: false });
    expect(negotiator.negotiate({ [name]: header })[field] ?? null).toBe(wanted);
  }
});
