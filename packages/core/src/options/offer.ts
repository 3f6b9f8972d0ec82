import { detach } from '../syntax/detach.js';
import {
  expected,
  fieldsOf,
  isFields,
  listOf,
  mistake,
  oneOf,
  readBoolean,
  readFields,
  readQuality,
  readText,
  type Reader,
  type Readers,
} from './mistakes.js';

/**
 * How a parameter of the client's range is compared with the offer's.
 *
 * A function is called when a range has the parameter. It gives `true` for a match, `false` for
 * none, or `'ignore'` to go on as if the range lacked it. It must be pure: answers are cached.
 */
export type ParameterRule =
  | 'exact'
  | 'ignore'
  | 'list'
  | ((requested: string, offered: string | undefined) => boolean | 'ignore');

export interface DetailedOffer<Value extends string = string> {
  readonly value: Value;
  /** The server's weight, from 0 to 1. */
  readonly quality?: number;
  /** Serve it only to a client that names it. */
  readonly explicit?: boolean;
  /** Other names for the same representation. */
  readonly aliases?: readonly string[];
  /** Media types: a rule per parameter name. `'*'` stands for all that the offer lacks. */
  readonly parameters?: Readonly<Record<string, ParameterRule>>;
  /** Media types: the value that a range means when it omits a parameter. */
  readonly defaults?: Readonly<Record<string, string>>;
  /**
   * Media types: a client that names this type must name it in a way that some offer fits, or its
   * wildcards count for nothing. Rules also get `*`, as a value like any other.
   */
  readonly strict?: boolean;
  /** Media types: parameters that the label repeats from the range, and the values allowed. */
  readonly echo?: Readonly<Record<string, readonly string[]>>;
}

/** Something the server can send: a media type, language, encoding or charset. */
export type Offer<Value extends string = string> = Value | DetailedOffer<Value>;

/** The text of an offer, which is what negotiation gives back. */
export type OfferValue<Given> = Given extends { readonly value: infer Value } ? Value : Given;

/** A checked copy of an offer, safe from later changes by the caller. */
export interface OfferSpec {
  readonly value: string;
  readonly quality: number;
  readonly explicit: boolean;
  readonly aliases: readonly string[];
  readonly parameters: ReadonlyMap<string, ParameterRule> | undefined;
  readonly defaults: ReadonlyMap<string, string> | undefined;
  readonly strict: boolean;
  readonly echo: ReadonlyMap<string, readonly string[]> | undefined;
  /** Where the caller wrote it, for messages. */
  readonly place: string;
}

function byParameterName<Value>(read: Reader<Value>): Reader<Map<string, Value>> {
  return (value, place) =>
    new Map(
      fieldsOf(value, place).map(([name, item]) => [
        name.toLowerCase(),
        read(item, `${place}.${name}`),
      ]),
    );
}

const readNamedRule = oneOf('exact', 'ignore', 'list');
const readOwnText: Reader<string> = (value, place) => detach(readText(value, place));

/** Has every field, so that all specs have one shape. */
const PLAIN_OFFER: Omit<OfferSpec, 'place'> = {
  value: '',
  quality: 1,
  explicit: false,
  aliases: [],
  parameters: undefined,
  defaults: undefined,
  strict: false,
  echo: undefined,
};

export const OFFER_READERS: Readers<Omit<OfferSpec, 'place'>> = {
  value: readOwnText,
  quality: readQuality,
  explicit: readBoolean,
  aliases: listOf(readOwnText, "['text/xml']"),
  parameters: byParameterName((rule, place) =>
    typeof rule === 'function' ? (rule as ParameterRule) : readNamedRule(rule, place),
  ),
  defaults: byParameterName(readOwnText),
  strict: readBoolean,
  echo: byParameterName(listOf(readOwnText, "['a']")),
};

export const readOffer: Reader<OfferSpec> = (offer, place) => {
  if (typeof offer !== 'string' && !isFields(offer)) {
    const hint = Array.isArray(offer) ? ' (spread a list of offers with ...)' : '';
    throw expected(place, `a string or { value, … }${hint}`, offer);
  }
  const fields: Partial<OfferSpec> =
    typeof offer === 'string'
      ? { value: readOwnText(offer, place) }
      : readFields(offer, place, OFFER_READERS);
  if (fields.value === undefined) throw mistake(`${place} has no value. Write { value: '…' }.`);
  return { ...PLAIN_OFFER, place, ...fields };
};
