import { activityPub, createNegotiator, dicom, jsonApi, openMetrics } from '@conneg/core';

const contentType = (types, accept, options = {}) =>
  createNegotiator({ types, ...options }).negotiate({ accept }).contentType;

describe('jsonApi', () => {
  const TYPE = 'application/vnd.api+json';
  const types = [jsonApi(), jsonApi({ ext: ['urn:a', 'urn:b'] }), jsonApi({ profile: 'urn:p' })];

  test.each([
    [TYPE, TYPE],
    ['*/*', TYPE],
    [`${TYPE};charset=utf-8`, undefined],
    [`${TYPE};q=0.9;other=1`, undefined],
    [`${TYPE};other=1, ${TYPE};q=0.1`, TYPE],
    [`${TYPE};ext="urn:b"`, `${TYPE}; ext="urn:a urn:b"`],
    [`${TYPE};ext="urn:a urn:unknown"`, undefined],
    [`${TYPE};ext="URN:A"`, undefined],
    [`${TYPE};profile="urn:unknown"`, TYPE],
    [`${TYPE};profile="urn:unknown urn:p"`, `${TYPE}; profile="urn:p"`],
  ])('%s gets %s', (accept, wanted) => {
    expect(contentType(types, accept)).toBe(wanted);
    const lenient = { unknownParameters: 'ignore', charsets: ['latin1'] };
    expect(contentType(types, accept, lenient)).toBe(wanted);
  });

  // The cases below are model-labelled, from the specification's "Server Responsibilities".
  test.each([
    [`${TYPE};foo=bar, */*;q=0.1`, undefined],
    [`application/*, ${TYPE};ext="urn:unknown", ${TYPE};charset=utf-8`, undefined],
    [`${TYPE};ext=*`, undefined],
    [`${TYPE};ext="*", */*`, undefined],
    [`${TYPE};profile=*`, TYPE],
    [`${TYPE};foo=bar, ${TYPE};ext="urn:a", */*;q=0.1`, `${TYPE}; ext="urn:a urn:b"`],
    [`${TYPE};foo=bar, text/html;q=0.5`, 'text/html; charset=utf-8'],
    [`${TYPE};q=0, */*`, 'text/html; charset=utf-8'],
    ['text/html;foo=bar, */*', TYPE],
  ])('beside HTML, %s gets %s', (accept, wanted) => {
    expect(contentType([...types, 'text/html'], accept)).toBe(wanted);
    const variants = [...types, 'text/html'].map((type) => ({ type }));
    expect(contentType(undefined, accept, { variants })).toBe(wanted);
  });

  test.each([
    ['u:a u:b', 'u:a u:b'],
    ['u:c u:b u:a u:unknown', 'u:a u:b u:c u:d'],
    ['u:a u:a u:a u:c u:d', 'u:a u:b u:c u:d'],
    ['u:a u:unknown', 'u:a'],
  ])('the profiles %s get the offer with most of them, %s', (asked, wanted) => {
    const offers = ['', 'u:a', 'u:a u:b', 'u:a u:b u:c u:d'].map((profile) => jsonApi({ profile }));
    const [accept, label] = [asked, wanted].map((list) => `${TYPE}; profile="${list}"`);
    expect(contentType(offers, accept)).toBe(label);
    expect(contentType(offers.toReversed(), accept)).toBe(label);
    expect(contentType(offers, accept, { tieBreak: 'server' })).toBe(label);
  });
});

test.each([
  ['application/activity+json', 'application/activity+json'],
  [
    'application/ld+json; profile="https://www.w3.org/ns/activitystreams"',
    'application/activity+json',
  ],
  [
    'application/ld+json; profile="urn:x https://www.w3.org/ns/activitystreams"',
    'application/activity+json',
  ],
  [
    'application/activity+json;q=0.1, application/ld+json, text/html;q=0.5',
    'application/activity+json',
  ],
  ['application/ld+json; profile="urn:other"', undefined],
  ['text/html, */*;q=0.8', 'text/html; charset=utf-8'],
])('activityPub: %s gets %s', (accept, wanted) => {
  expect(contentType(['text/html', activityPub()], accept)).toBe(wanted);
});

describe('dicom', () => {
  const PLAIN = '1.2.840.10008.1.2.1';
  const JPEG_2000 = '1.2.840.10008.1.2.4.90';
  const RANGE = 'multipart/related; type="application/dicom"';
  const types = [dicom({ transferSyntax: JPEG_2000 }), dicom()];

  test.each([
    [RANGE, PLAIN],
    ['*/*', PLAIN],
    [`${RANGE}; transfer-syntax=*`, JPEG_2000],
    [`${RANGE}; transfer-syntax=${JPEG_2000}, ${RANGE};q=0.5`, JPEG_2000],
    [`${RANGE}; transfer-syntax=1.2.3, ${RANGE};q=0.5`, PLAIN],
  ])('%s gets %s', (accept, syntax) => {
    expect(contentType(types, accept)).toBe(`${RANGE}; transfer-syntax=${syntax}`);
  });

  test('an omitted syntax is the default of the part type, and no other', () => {
    expect(contentType([types[0]], RANGE)).toBeUndefined();
    const accept = 'multipart/related; type=image/jp2';
    expect(contentType([dicom({ type: 'image/jp2' })], accept)).toContain(JPEG_2000);
  });

  test.each([
    ['image/dicom-rle', 'image/x-dicom-rle', '1.2.840.10008.1.2.5'],
    ['image/jls', 'image/x-jls', '1.2.840.10008.1.2.4.80'],
    ['image/x-jls', 'image/jls', '1.2.840.10008.1.2.4.80'],
    ['image/jxl', 'image/jxl', '1.2.840.10008.1.2.4.110'],
    ['video/mpeg', 'video/mpeg2', '1.2.840.10008.1.2.4.101'],
    ['video/mpeg2', 'video/mpeg', '1.2.840.10008.1.2.4.101'],
    ['video/h265', 'video/H265', '1.2.840.10008.1.2.4.107'],
  ])('%s answers to %s, by default in %s', (type, asked, syntax) => {
    const range = `multipart/related; type="${asked}"`;
    const label = `multipart/related; type="${type}"; transfer-syntax=${syntax}`;
    const answer = (rest) => contentType([dicom(), dicom({ type })], range + rest);
    expect(['', `;transfer-syntax=${syntax}`, ';transfer-syntax=*'].map(answer)).toEqual([
      label,
      label,
      label,
    ]);
    expect(answer(';transfer-syntax=1.2.3')).toBeUndefined();
    expect(contentType([dicom({ type, transferSyntax: '1.2.3' })], range)).toBeUndefined();
  });

  test('deflated frames answer to their syntax, under the label that stored keys have', () => {
    const label = 'multipart/related; type="application/x-deflate"';
    const offers = [dicom({ type: 'application/x-deflate' })];
    for (const accept of [label, `${label};transfer-syntax=1.2.840.10008.1.2.8.1`, '*/*']) {
      expect(contentType(offers, accept)).toBe(label);
    }
  });

  test('data held only in lossy form stands in for the default, unless that is named', () => {
    const lossy = dicom({ transferSyntax: '1.2.840.10008.1.2.4.50', lossyOnly: true });
    expect(contentType([lossy], RANGE)).toBe(lossy.value);
    expect(contentType([lossy], `${RANGE}; transfer-syntax=${PLAIN}`)).toBeUndefined();
  });

  test('a bad option throws', () => {
    expect(() => dicom({ lossyOnly: true })).toThrow(/Pass transferSyntax/);
    expect(() => dicom({ transferSyntax: '*' })).toThrow(/must be a UID/);
    expect(() => dicom({ type: 'image/png' })).toThrow(/Pass transferSyntax/);
  });
});

test.each([
  [
    'application/openmetrics-text;version=1.0.0;escaping=allow-utf-8;q=0.6,application/openmetrics-text;version=0.0.1;q=0.5,text/plain;version=1.0.0;escaping=allow-utf-8;q=0.4,text/plain;version=0.0.4;q=0.3,*/*;q=0.2',
    'application/openmetrics-text; version=1.0.0; charset=utf-8; escaping=allow-utf-8',
  ],
  [
    'application/openmetrics-text; version=0.0.1,text/plain;version=0.0.4;q=0.5,*/*;q=0.1',
    'text/plain; version=0.0.4; charset=utf-8',
  ],
  ['*/*', 'text/plain; version=0.0.4; charset=utf-8'],
])('openMetrics: %s gets %s', (accept, wanted) => {
  expect(contentType(openMetrics(), accept)).toBe(wanted);
});

describe('openMetrics', () => {
  const [text, open] = openMetrics();
  const { negotiate } = createNegotiator({
    types: openMetrics(),
    fallback: { type: 'text/plain' },
  });
  const scrape = (escaping) =>
    negotiate({ accept: `application/openmetrics-text;version=1.0.0;escaping=${escaping}` });

  test.each(['allow-utf-8', 'underscores', 'dots', 'values'])('states escaping=%s', (scheme) => {
    const contentType = `${open.value}; escaping=${scheme}`;
    expect(scrape(scheme)).toMatchObject({ type: open.value, contentType });
    expect(scrape(`"${scheme.toUpperCase()}"`).contentType).toBe(contentType);
    expect(negotiate({ accept: `text/plain;escaping=${scheme}` }).contentType).toBe(
      `${text.value}; escaping=${scheme}`,
    );
  });

  test.each(['other', '*', '"dots, <b>"', '""'])('does not state escaping=%s', (scheme) => {
    expect(scrape(scheme).contentType).toBe(open.value);
  });

  test('each label has its key, and the plain one has that of its type', () => {
    const keys = ['other', 'dots', 'values', 'dots'].map((scheme) => scrape(scheme).key);
    expect(new Set(keys).size).toBe(3);
    expect(keys[0]).toBe(createNegotiator({ types: [open.value] }).negotiate({}).key);
  });

  test.each([
    'application/vnd.google.protobuf;proto=io.prometheus.client.MetricFamily;encoding=delimited',
    'application/openmetrics-text;version=0.0.1;q=0.5,*/*;q=0.0',
    'text/plain;version=1.0.0;escaping=dots',
  ])('with the fallback, %s gets text 0.0.4', (accept) => {
    expect(negotiate({ accept }).contentType).toBe(text.value);
  });
});

test('echo works on any offer, in variants too, and its values are checked at set-up', () => {
  const type = { value: 'text/csv', echo: { header: ['present', 'absent'] } };
  const options = { variants: [{ type, language: 'en' }] };
  expect(contentType(undefined, 'text/csv;header=absent', options)).toBe(
    'text/csv; header=absent; charset=utf-8',
  );
  expect(() => contentType([{ ...type, echo: { header: ['a\nb'] } }])).toThrow(
    /types\[0\].echo.header cannot stand in a header/,
  );
});
