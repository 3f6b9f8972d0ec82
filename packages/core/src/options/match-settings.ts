// The checked form of the options that shape a ranking.
import { NAMED } from '../syntax/entry.js';
import { isFault, scanSingle } from '../syntax/scanner.js';
import {
  expected,
  fieldsOf,
  isFields,
  mistake,
  oneOf,
  readFields,
  readText,
  show,
  type Reader,
  type Readers,
} from './mistakes.js';
import type { PerHeader, TieBreak, TypeRegistry } from './options.js';

export interface MatchSettings {
  readonly tieBreak?: PerHeader<TieBreak>;
  readonly unknownParameters?: 'reject' | 'ignore';
  readonly wildcards?: ReadonlyMap<string, string>;
  readonly languageMatching?: 'best' | 'nearest' | 'basic' | 'lookup';
  readonly maxHeaderLength?: number;
  readonly registry?: TypeRegistry;
}

const forEachHeader = <Value>(value: Value): Record<keyof PerHeader<Value>, Value> => ({
  type: value,
  language: value,
  encoding: value,
  charset: value,
});

/** Reads `{ type, language, … }`, or with `readShared` also one value for all four. */
export function perHeader<Value>(
  read: Reader<NonNullable<Value>>,
  readShared?: Reader<Value>,
): Reader<PerHeader<Value>> {
  return (value, place) =>
    readShared && !isFields(value)
      ? forEachHeader(readShared(value, place))
      : readFields<PerHeader<Value>>(value, place, forEachHeader(read));
}

const readWildcards: Reader<Map<string, string>> = (value, place) =>
  new Map(
    fieldsOf(value, place, "an object such as { 'text/*': 'text/xml' }").map(([key, offer]) => {
      const range = scanSingle(key, 'media-range');
      if (isFault(range) || range.level === NAMED || range.text !== key) {
        throw mistake(`${place}: ${show(key)} is not a wildcard. Use a key such as 'text/*'.`);
      }
      return [range.name, readText(offer, `${place}[${show(key)}]`)];
    }),
  );

const readTieBreak = oneOf('client', 'server');

export const MATCH_READERS: Readers<MatchSettings> = {
  tieBreak: perHeader(readTieBreak, readTieBreak),
  unknownParameters: oneOf('reject', 'ignore'),
  wildcards: readWildcards,
  languageMatching: oneOf('best', 'nearest', 'basic', 'lookup'),
  maxHeaderLength(value, place) {
    if (Number.isSafeInteger(value) && (value as number) > 0) return value as number;
    throw expected(place, 'a whole number above 0', value);
  },
  registry(value, place) {
    if (isFields(value) && typeof value.lookup === 'function') return value as never;
    throw expected(place, 'an object with lookup(name), such as a Registry', value);
  },
};
