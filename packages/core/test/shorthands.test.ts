import { createNegotiator, preferredType } from '@conneg/core';
import { Registry, registry } from '@conneg/mime';

test.each([
  ['ndjson', 'application/x-ndjson', 'application/x-ndjson'],
  ['ndjson', 'application/jsonl', 'application/x-ndjson'],
  ['jsonl', 'application/x-ndjson', 'application/jsonl'],
  ['msgpack', 'application/x-msgpack', 'application/vnd.msgpack'],
  ['.msgpack', 'application/msgpack', 'application/vnd.msgpack'],
  ['cbor', 'application/cbor', 'application/cbor'],
  ['yaml', 'application/yaml', 'text/yaml; charset=utf-8'],
  ['xml', 'text/xml', 'application/xml'],
  ['yml', 'application/x-yaml', 'text/yaml; charset=utf-8'],
])('%s answers %s with %s', (type, accept, contentType) => {
  const { negotiate } = createNegotiator({ types: ['json', type], registry });
  expect(negotiate({ accept })).toMatchObject({ type, contentType });
});

test('xml has one key under both names, and takes no wildcard from a text type', () => {
  const keyOf = (type, accept) =>
    createNegotiator({ types: [type], registry }).negotiate({ accept }).key;
  expect(keyOf('xml', 'text/xml')).toBe(keyOf('application/xml', 'application/xml'));
  expect(keyOf('xml', 'application/xml')).toBe(keyOf('application/xml', 'application/xml'));
  expect(preferredType('text/*', ['xml', 'txt'], { registry })).toBe('txt');
  expect(preferredType('text/xml', ['xml', 'text/xml'], { registry })).toBe('text/xml');
});

test('they need no registry, and add nothing to one', () => {
  expect(preferredType('application/cbor', ['ndjson', 'cbor'])).toBe('cbor');
  expect(registry.lookup('ndjson')).toBeUndefined();
});

test('a name that is offered itself goes to its own offer', () => {
  expect(preferredType('application/jsonl', ['ndjson', 'jsonl'])).toBe('jsonl');
  const offers = ['yaml', 'application/yaml'];
  expect(preferredType('application/yaml', offers, { registry })).toBe('application/yaml');
});

test('a type that is spelled out has no other names', () => {
  expect(preferredType('application/yaml', ['text/yaml'], { registry })).toBeUndefined();
});

test('a registration wins, also a later one', () => {
  const own = new Registry();
  const { negotiate } = createNegotiator({ types: ['msgpack'], registry: own });
  expect(negotiate({}).contentType).toBe('application/vnd.msgpack');
  own.register('application/x-msgpack', 'msgpack');
  expect(negotiate({ accept: 'application/msgpack' }).contentType).toBe('application/x-msgpack');
  own.register('application/vnd.acme', 'msgpack');
  expect(negotiate({ accept: 'application/msgpack' }).status).toBe(406);
});

test.each([
  ['urlencoded', 'application/x-www-form-urlencoded'],
  ['multipart', 'multipart/form-data; boundary=a'],
  ['+json', 'application/merge-patch+json'],
])('%s takes a body in %s, and is no offer', (name, type) => {
  const { negotiate } = createNegotiator({ consumes: [name], registry });
  expect(negotiate({ 'content-length': '1', 'content-type': type }).ok).toBe(true);
  expect(negotiate({ 'content-length': '1', 'content-type': 'text/plain' }).status).toBe(415);
  expect(() => createNegotiator({ types: [name], registry })).toThrow(/not a known media type/);
});
