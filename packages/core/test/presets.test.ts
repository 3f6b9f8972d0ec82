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

  test('a bad option throws', () => {
    expect(() => dicom({ transferSyntax: '*' })).toThrow(/must be a UID/);
    expect(() => dicom({ type: 'image/png' })).toThrow(/Pass transferSyntax/);
  });
});

test.each([
  [
    'application/openmetrics-text;version=1.0.0;escaping=allow-utf-8;q=0.6,application/openmetrics-text;version=0.0.1;q=0.5,text/plain;version=1.0.0;escaping=allow-utf-8;q=0.4,text/plain;version=0.0.4;q=0.3,*/*;q=0.2',
    'application/openmetrics-text; version=1.0.0; charset=utf-8',
  ],
  [
    'application/openmetrics-text; version=0.0.1,text/plain;version=0.0.4;q=0.5,*/*;q=0.1',
    'text/plain; version=0.0.4; charset=utf-8',
  ],
  ['*/*', 'text/plain; version=0.0.4; charset=utf-8'],
])('openMetrics: %s gets %s', (accept, wanted) => {
  expect(contentType(openMetrics(), accept)).toBe(wanted);
});
