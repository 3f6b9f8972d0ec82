// The cases are model-labelled, from the protocols' texts.
import { activityPub, createNegotiator, dicom, jsonApi } from '@conneg/core';

const post = (consumes, type) =>
  createNegotiator({ consumes }).negotiate({ 'content-type': type, 'content-length': '2' });

const API = 'application/vnd.api+json';
const STREAMS = 'https://www.w3.org/ns/activitystreams';
const INSTANCES = 'multipart/related; type="application/dicom"';

describe.each([
  {
    name: 'JSON in UTF-8',
    consumes: ['application/json; charset=utf-8'],
    taken: ['application/json', 'application/json;charset=UTF8', 'application/json;other=1'],
    refused: [
      'application/json;charset=latin1',
      'application/json;charset=*',
      'application/json;charset=latin1;broken',
    ],
  },
  {
    name: 'a type with other parameters',
    consumes: ['text/csv; charset=latin1', 'a/b; v=1', 'multipart/related; type="image/*"'],
    taken: ['text/csv;charset=iso-8859-1', 'a/b;V=1;w=2', 'multipart/related;type="image/png"'],
    refused: ['text/csv', 'a/b', 'a/b;v=*', 'multipart/related', 'multipart/related;type="a/b"'],
  },
  {
    name: 'a plain type',
    consumes: ['text/*'],
    taken: ['text/plain; broken', 'text/plain; __proto__=1'],
    refused: ['text/plain, a/b', 'text/*', ''],
  },
  {
    name: 'JSON:API',
    consumes: [jsonApi(), 'application/*+json'],
    taken: [API, `${API};profile="urn:unknown"`, `${API};ext=""`, 'application/ld+json;a=1'],
    refused: [
      `${API};charset=utf-8`,
      `${API};q=1`,
      `${API};ext="urn:a"`,
      `${API};ext=*`,
      `${API};broken`,
    ],
  },
  {
    name: 'JSON:API with extensions',
    consumes: [jsonApi({ ext: ['urn:a', 'urn:b'], profile: 'urn:p' })],
    taken: [API, `${API};ext="urn:a"`, `${API};ext="urn:b urn:a";profile="urn:other"`],
    refused: [
      `${API};ext="urn:a urn:c"`,
      `${API};ext=*`,
      `${API};ext="urn:a";a=1`,
      'application/json',
    ],
  },
  {
    name: 'ActivityPub',
    consumes: [activityPub()],
    taken: [
      'application/activity+json; charset=utf-8',
      `application/activity+json; profile="${STREAMS}"`,
      `application/ld+json; profile="${STREAMS}"`,
      `application/ld+json; profile="urn:x ${STREAMS}"; charset=utf-8`,
    ],
    refused: [
      'application/ld+json',
      'application/ld+json; profile="urn:x"',
      'application/ld+json; profile=*',
    ],
  },
  {
    name: 'DICOM',
    consumes: [dicom(), dicom({ type: 'image/jls' })],
    taken: [
      `${INSTANCES}; boundary="a"`,
      `${INSTANCES}; boundary=--=_Part; transfer-syntax=1.2.840.10008.1.2.1`,
      'multipart/related; type=image/x-jls; boundary=a',
    ],
    refused: [
      `${INSTANCES}; transfer-syntax=1.2.3`,
      `${INSTANCES}; transfer-syntax=*`,
      'multipart/related; type="*/*"',
      'multipart/related',
    ],
  },
  {
    name: 'shorthands',
    consumes: ['urlencoded', 'multipart', '+json', 'msgpack'],
    taken: [
      'application/x-www-form-urlencoded',
      'multipart/form-data; boundary=a',
      API,
      'application/x-msgpack',
    ],
    refused: ['application/json', 'text/plain'],
  },
  {
    name: 'named rules',
    consumes: [
      {
        value: 'a/b; id=X; tags="a b"; note=1',
        parameters: { id: 'exact', tags: 'list', note: 'ignore' },
      },
    ],
    taken: ['a/b;id=X', 'a/b;id=X;tags=B;note=2'],
    refused: ['a/b', 'a/b;id=x', 'a/b;id=X;tags="a c"'],
  },
])('consumes with $name', ({ consumes, taken, refused }) => {
  test.each(taken)('takes %s', (type) => expect(post(consumes, type).ok).toBe(true));
  test.each(refused)('refuses %s', (type) => expect(post(consumes, type).status).toBe(415));
});

test('a 415 lists the value of each offer', () => {
  expect(post([activityPub(), 'image/*'], 'a/b').available).toEqual([
    'application/activity+json',
    'image/*',
  ]);
});

test('a bad alias throws with its place', () => {
  expect(() => post(['a/b', { value: 'a/c', aliases: ['a/'] }], '')).toThrow(/consumes\[1\]/);
});

describe.each([
  ['chunked', (headers, method) => [{ ...headers, 'transfer-encoding': 'chunked' }, { method }]],
  ['HTTP/2', (headers, method) => [headers, { method, stream: { endAfterHeaders: false } }]],
  ['Fetch', (headers, method) => [new Headers(headers), { method, body: new ReadableStream() }]],
])('a body of unknown length (%s)', (_, request) => {
  const { negotiate } = createNegotiator({ consumes: ['application/json'] });

  test.each(['GET', 'HEAD', 'DELETE', 'OPTIONS'])('counts in a %s only with a type', (method) => {
    expect(negotiate(...request({}, method)).ok).toBe(true);
    expect(negotiate(...request({ 'content-type': 'text/plain' }, method)).status).toBe(415);
  });

  test.each(['POST', 'PUT', 'PATCH', 'QUERY'])('always counts in a %s', (method) => {
    expect(negotiate(...request({}, method)).status).toBe(415);
  });
});

test('a DELETE whose length shows a body needs a type', () => {
  const { negotiate } = createNegotiator({ consumes: ['application/json'] });
  expect(negotiate({ 'content-length': '2' }, { method: 'DELETE' }).status).toBe(415);
});
