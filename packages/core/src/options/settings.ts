// Checks options and copies them, so that later changes by the caller have no effect.
import { isToken } from '../syntax/characters.js';
import { detach } from '../syntax/detach.js';
import { MATCH_READERS, perHeader, type MatchSettings } from './match-settings.js';
import {
  expected,
  functionOf,
  isFields,
  listOf,
  mistake,
  nonEmptyListOf,
  oneOf,
  readBoolean,
  readFields,
  readQuality,
  readText,
  type Reader,
  type Readers,
} from './mistakes.js';
import { readOffer, type OfferSpec } from './offer.js';
import type {
  OverrideReader,
  OverrideSources,
  PerHeader,
  RequestLine,
  Variant,
} from './options.js';

export interface VariantSpec extends PerHeader<OfferSpec> {
  readonly source: Variant;
  readonly quality: number;
  readonly href: string | undefined;
}

export interface OverrideSettings extends Omit<OverrideSources, 'path'> {
  /** The function is that of `languagePaths`, which knows the language that a URL stands for. */
  readonly path?: boolean | string | OverrideReader<RequestLine>;
}

export interface Settings extends MatchSettings {
  readonly types?: readonly OfferSpec[];
  readonly languages?: readonly OfferSpec[];
  readonly encodings?: readonly OfferSpec[];
  readonly charsets?: readonly OfferSpec[];
  readonly variants?: readonly VariantSpec[];
  readonly fallback?: PerHeader<boolean | string>;
  /** In lower case. */
  readonly ignore?: readonly string[];
  readonly override?: PerHeader<OverrideSettings>;
  readonly consumes?: readonly OfferSpec[];
  readonly malformed?: 'ignore' | 'reject';
  readonly vary?: boolean;
}

export const readHeaderName: Reader<string> = (value, place) => {
  if (typeof value === 'string' && isToken(value)) return value;
  throw expected(place, 'a name without spaces or separators', value);
};

const readNegotiatedHeader: Reader<string> = (value, place) =>
  oneOf(
    'accept',
    'accept-language',
    'accept-encoding',
    'accept-charset',
  )(typeof value === 'string' ? value.toLowerCase() : value, place);

export const readBasePath: Reader<string> = (value, place) => {
  if (typeof value === 'string' && /^\/[^?#]*$/.test(value)) return value;
  throw expected(place, "a path such as '/app'", value);
};

const OVERRIDE_READERS: Readers<OverrideSettings> = {
  read: functionOf('a function of the request'),
  path(value, place) {
    if (typeof value === 'function') return value as OverrideReader<RequestLine>;
    return (typeof value === 'string' ? readBasePath : readBoolean)(value, place);
  },
  extension(value, place) {
    if (typeof value === 'boolean' || value === 'offered') return value;
    throw expected(place, "'offered', true or false", value);
  },
  query: readText,
  cookie: readHeaderName,
  vary: listOf(readHeaderName, "['X-Format']"),
};

const readOverride: Reader<OverrideSettings> = (value, place) => {
  if (typeof value !== 'function' && !isFields(value)) {
    throw expected(place, "a function or sources such as { query: 'format' }", value);
  }
  const given = typeof value === 'function' ? { read: value } : value;
  const sources = readFields(given, place, OVERRIDE_READERS);
  if (sources.extension && !place.endsWith('.type')) {
    throw mistake(`${place}: only a type can be named by extension. Use query, cookie or read.`);
  }
  if (sources.path && !place.endsWith('.language')) {
    throw mistake(`${place}: only a language can be named by path. Use query, cookie or read.`);
  }
  return sources;
};

const readHref: Reader<string> = (value, place) => {
  const href = readText(value, place);
  if (/[\p{Cc}\p{Cs}]/u.test(href)) throw expected(place, 'a URL without control characters', href);
  return detach(href.replace(/[^!-~]|["<>\\]/gu, encodeURIComponent));
};

const readVariant: Reader<VariantSpec> = (value, place) => {
  if (!isFields(value)) throw expected(place, "an object such as { type: 'text/html' }", value);
  const field = <Value>(name: string, read: Reader<Value>): Value | undefined =>
    value[name] === undefined ? undefined : read(value[name], `${place}.${name}`);
  return {
    source: value,
    type: field('type', readOffer),
    language: field('language', readOffer),
    encoding: field('encoding', readOffer),
    charset: field('charset', readOffer),
    quality: field('quality', readQuality) ?? 1,
    href: field('href', readHref),
  };
};

export const READERS: Readers<Settings> = {
  types: nonEmptyListOf(readOffer, "['application/json']"),
  languages: nonEmptyListOf(readOffer, "['en']"),
  encodings: listOf(readOffer, "['gzip']"),
  charsets: nonEmptyListOf(readOffer, "['utf-8']"),
  variants: nonEmptyListOf(readVariant, "[{ type: 'text/html', language: 'en' }]"),
  fallback: perHeader<boolean | string>(
    (value, place) => (typeof value === 'boolean' ? value : readText(value, place)),
    (value, place) => {
      if (typeof value === 'boolean') return value;
      throw expected(place, "true, false or per header, such as { language: 'en' }", value);
    },
  ),
  ignore: listOf(readNegotiatedHeader, "['accept']"),
  override: perHeader(readOverride),
  consumes: nonEmptyListOf(readOffer, "['application/json']"),
  malformed: oneOf('ignore', 'reject'),
  vary: readBoolean,
  ...MATCH_READERS,
};
