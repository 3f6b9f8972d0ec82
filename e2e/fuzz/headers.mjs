import assert from 'node:assert/strict';
import * as conneg from '@conneg/core';
import { CLIENTS } from '../../examples/dist/playground/clients.js';

const { Accept, MediaType } = conneg;

export const seeds = [
  ...[...CLIENTS.values()].flatMap(Object.values),
  'multipart/related; type="application/dicom"; transfer-syntax=*, multipart/*;type=image/*;q=0,8',
  'application/vnd.api+json;ext="https://a.example/x https://a.example/y";profile=p;q=0.5;e',
  'application/ld+json; profile="https://www.w3.org/ns/activitystreams", */*+json;q=.1',
  'text/plain;version=0.0.4;charset="utf\\-8";escaping=allow-utf-8',
  'zh-Hant-HK, zh;q=0.9, iw, en_GB-oxendict;q=0, es-419, x-private, *;q=0.1',
  'x-gzip;q=1.0, identity;q=0, latin1, utf8;q=0.5',
];

export const words = [
  ...',;="\\/*+-_. \t\r\n\0',
  ';q=',
  ';q=0',
  '*/*',
  '__proto__',
  'constructor',
  ';type=',
  ';charset=',
];

const OFFERS = {
  types: [
    'text/html',
    { value: 'image/webp', explicit: true, quality: 0.9 },
    conneg.jsonApi({ ext: 'https://a.example/x' }),
    conneg.activityPub(),
    conneg.dicom(),
    ...conneg.openMetrics(),
  ],
  languages: ['en', 'en-GB', 'es-419', 'zh-TW', 'zh-CN', 'he', 'x-private'],
  encodings: ['br', 'gzip', 'identity'],
  charsets: ['utf-8', 'iso-8859-1'],
};

const FIELDS = [
  ['accept', 'type', conneg.preferredTypes],
  ['accept-language', 'language', conneg.preferredLanguages],
  ['accept-encoding', 'encoding', conneg.preferredEncodings],
  ['accept-charset', 'charset', conneg.preferredCharsets],
];

const lenient = conneg.createNegotiator({ ...OFFERS, fallback: false });
const strict = conneg.createNegotiator({
  ...OFFERS,
  malformed: 'reject',
  languageMatching: 'lookup',
});

export function check(text, below) {
  const outcomes = FIELDS.map(([header, name, rank]) => {
    const ranking = rank(text, OFFERS[`${name}s`]);
    const result = lenient.negotiate({ [header]: text });
    assert.equal(result[name], ranking[0]);
    // Padding changes nothing but that the header is too long to be cached.
    if (below(8) === 0)
      assert.deepEqual(lenient.explain({ [header]: text.padEnd(600) }).result, result);
    const { position = 0, message = '' } = strict.negotiate({ [header]: text });
    assert.ok(position >= 0 && position <= text.length);
    return `${ranking[0]} ${message.replace(/\d+/, '')}`;
  });

  const accept = Accept.parse(text);
  assert.equal(accept.best(OFFERS.types), conneg.preferredType(text, OFFERS.types));
  assert.equal(String(Accept.parse(String(accept), { strict: true })), String(accept));
  accept.namedTypes();
  const type = MediaType.tryParse(text);
  if (type) assert.ok(type.equals(String(type)) && type.contains(type));
  return outcomes.join();
}
