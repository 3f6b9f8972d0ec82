import assert from 'node:assert/strict';
import { MediaType } from '@conneg/core';
import { BodyError, bodyText, faultOfValue } from '@conneg/core/features/bodies';
import { csv } from '@conneg/formats/csv';
import { msgpack } from '@conneg/formats/msgpack';
import { ndjson } from '@conneg/formats/ndjson';
import { xml } from '@conneg/formats/xml';
import { yaml } from '@conneg/formats/yaml';

const ROWS = [
  { id: 1, name: 'Zoë, "Z"\n=1', orbit: { days: -1.5, at: new Date(0) }, tags: ['a', 'no'] },
  { id: 2 ** 40, name: '', orbit: null, tags: [], data: Uint8Array.of(1, 2), 'a b': true },
];

const COMMON_WORDS = [...' \t\r\n\0"\'\\,\ufeff', '__proto__', 'constructor', 'prototype', '1e999'];

const utf8 = (text) => Buffer.from(text);
const latin1 = (text) => Buffer.from(text, 'latin1');
const TEXT_FORMS = [utf8, utf8, utf8, latin1, (text) => Buffer.from(`\ufeff${text}`, 'utf16le')];

/** The parser is called directly, since an adapter would turn any error of it into a 400. */
function parse(format, bytes) {
  const type = MediaType.parse(format.type);
  return format.parse({ type, bytes, text: (declared) => bodyText(bytes, declared) });
}

const asJson = (value) =>
  JSON.stringify(value, (_, each) => (typeof each === 'bigint' ? Number(each) : each));

/** `isExact` if what was read must come back the same when it is written and read again. */
function target(format, { seeds = [], words, forms = TEXT_FORMS, isExact = true }) {
  const written = Buffer.from(format.serialize(ROWS));
  return {
    seeds: [written.toString(forms === TEXT_FORMS ? 'utf8' : 'latin1'), ...seeds],
    words: [...COMMON_WORDS, ...words],
    check(text, below) {
      let value;
      try {
        value = parse(format, forms[below(forms.length)](text));
      } catch (error) {
        if (!(error instanceof BodyError)) throw error;
        assert.ok(error.message.length < 400);
        return error.message.replace(/["'`:].*["'`]|\d+/gs, '').slice(0, 30);
      }
      if (value === undefined) {
        assert.match(text, /^\ufeff*$/);
        return 'no body';
      }
      assert.equal(faultOfValue(value), undefined);
      assert.deepEqual(Object.keys(Object.prototype), []);
      if (isExact) {
        const again = parse(format, Buffer.from(format.serialize(value)));
        assert.deepEqual(JSON.parse(asJson(again)), JSON.parse(asJson(value)));
      }
      return asJson(value).replace(/[^[{]/g, '').slice(0, 8);
    },
  };
}

export const targets = {
  'CSV bodies': target(csv(), {
    seeds: ['sep=;\r\na;b.0;b.1\r\n"x\r\ny";1,5;\r\n;;\r\n', 'a\tb\n1\t2\n', 'a, b\n1, "2"\n'],
    words: [...';.=', '""', 'sep=', '.0', '\x1a'],
    isExact: false,
  }),
  'YAML bodies': target(yaml(), {
    seeds: ['%YAML 1.1\n---\na: &a {b: [1, c: 2]}\nd:\n  <<: *a\n? e\n: |+\n  f\n...\n'],
    words: [
      ...'[]{}#|>?',
      ...['- ', ': ', '&a ', '*a', '<<: ', '---\n', '.nan', '0x1f', '2020-01-02', '!x '],
      ...['set', 'omap', 'pairs', 'binary', 'timestamp', 'int', 'merge'].map((tag) => `!!${tag} `),
    ],
  }),
  'XML bodies': target(xml(), {
    seeds: ['<!-- c --><a xmlns="urn:a" b="1"><c>&#x41;<![CDATA[<]]></c><c/>d<?e f?></a>'],
    words: [...'<>&;/=', '<a>', '</a>', '<!DOCTYPE a [', ' type="array"', '_x0000_', ']]>', '&#'],
  }),
  'MessagePack bodies': target(msgpack(), {
    words: Array.from({ length: 0x62 }, (_, at) => String.fromCharCode(0x7f + at)),
    forms: [latin1],
  }),
  'NDJSON bodies': target(ndjson(), { words: [...'[]{}:', 'null', '\\u0000'] }),
};
