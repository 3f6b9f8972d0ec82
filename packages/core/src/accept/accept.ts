import { compileRanker } from '../matching/ranker.js';
import { best } from '../matching/ranking.js';
import { TYPE } from '../matching/type/dimension.js';
import { specificityOf } from '../matching/type/fit.js';
import { readBoolean, readFields, readQuality } from '../options/mistakes.js';
import type { Offer, OfferValue } from '../options/offer.js';
import type { MatchOptions } from '../options/options.js';
import { headerText, NAMED, type Entry, type HeaderValue } from '../syntax/entry.js';
import { MediaType } from '../syntax/media-type.js';
import type { ParameterRecord } from '../syntax/parameters.js';
import { ParseError } from '../syntax/parse-error.js';
import { isFault, scanList, scanSingle } from '../syntax/scanner.js';
import { OPEN_SIEVE } from '../syntax/sieve.js';
import {
  EntryRange,
  fitAmong,
  readAskedType,
  type Extensions,
  type MediaRange,
} from './media-range.js';

/** All that ranks a type: compare `quality`, then `specificity`, then the lower `position`. */
export interface Weight {
  readonly quality: number;
  /** Higher for a more specific range. Only its order has a meaning. */
  readonly specificity: number;
  /** The place of the governing range in the header, from 0. */
  readonly position: number;
}

const specificityOfEntry = ({ level, parameters }: Entry): number =>
  specificityOf(level, parameters.filter(({ extension }) => !extension).length);

function readRange(range: string | MediaType | MediaRange): Entry {
  const entry = scanSingle(range.toString(), 'media-range');
  if (isFault(entry)) throw new ParseError('the media range', entry);
  return entry;
}

function typeOf({ type, subtype, parameters }: MediaRange): MediaType {
  return MediaType.parse(`${type}/${subtype}`, parameters);
}

/** Whether they differ in nothing but weight and spelling. */
function areAlike(one: MediaRange, other: MediaRange): boolean {
  const extensions = Object.entries(one.extensions);
  return (
    typeOf(one).equals(typeOf(other)) &&
    extensions.length === Object.keys(other.extensions).length &&
    extensions.every(
      ([name, value]) => name in other.extensions && other.extensions[name] === value,
    )
  );
}

/**
 * An immutable Accept header, to read or to build.
 *
 * @example
 * Accept.parse('text/*;q=0.5, text/html').quality('text/plain'); // 0.5
 * Accept.from('application/json').with('text/*', 0.1).toString(); // 'application/json, text/*;q=0.1'
 */
export class Accept {
  /** Accepts anything, as an absent header does. */
  static readonly ANY: Accept = new Accept([readRange('*/*')]);
  /** Accepts nothing: the start for building a header. */
  static readonly NONE: Accept = new Accept([]);

  /** In order of precedence: the more specific first, then by weight, then as written. */
  readonly ranges: readonly MediaRange[];
  readonly #entries: readonly Entry[];

  private constructor(entries: readonly Entry[]) {
    this.#entries = entries.map((entry, position) => ({ ...entry, position }));
    this.ranges = Object.freeze(
      entries
        .map((entry) => ({ entry, specificity: specificityOfEntry(entry) }))
        .sort((a, b) => b.specificity - a.specificity || b.entry.quality - a.entry.quality)
        .map(({ entry }) => new EntryRange(entry)),
    );
    Object.freeze(this);
  }

  /** Drops unreadable entries. With `strict`, throws a `ParseError` at anything the RFC forbids. */
  static parse(header: HeaderValue, options: { readonly strict?: boolean } = {}): Accept {
    const { strict = false } = readFields(options, 'options', { strict: readBoolean });
    const { entries, fault } = scanList(headerText(header), 'media-range', OPEN_SIEVE, strict);
    if (strict && fault) throw new ParseError('the Accept header', fault);
    return entries.length > 0 ? new Accept(entries) : Accept.ANY;
  }

  /** Accepts just this type or pattern. */
  static from(type: string | MediaType): Accept {
    return new Accept([readRange(type)]);
  }

  /** The weight of the most specific range that covers a type or a whole pattern; else 0. */
  quality(type: string | MediaType): number {
    return this.weight(type)?.quality ?? 0;
  }

  /** Undefined if no range covers the type. */
  weight(type: string | MediaType): Weight | undefined {
    const fit = fitAmong(this.#entries, type);
    if (fit === undefined) return undefined;
    const { quality, position } = fit.range;
    return Object.freeze({ quality, specificity: fit.specificity, position });
  }

  /** Whether the type is asked for by name, not through a wildcard and not with `q=0`. */
  names(type: string | MediaType): boolean {
    const range = fitAmong(this.#entries, type)?.range;
    return range?.level === NAMED && range.quality > 0;
  }

  /** The types that are asked for by name, once each, the heaviest first. */
  namedTypes(): MediaType[] {
    const types = this.#wanted(({ level }) => level === NAMED).map(typeOf);
    return [...new Map(types.map((type) => [type.toString(), type])).values()];
  }

  /** The parameters of each acceptable range with this type and subtype, the heaviest first. */
  parameterSets(type: string | MediaType): ParameterRecord[] {
    return this.#wantedAs(type).map(({ parameters }) => parameters);
  }

  /** As `parameterSets`, for the parameters after `q`. */
  extensionSets(type: string | MediaType): Extensions[] {
    return this.#wantedAs(type).map(({ extensions }) => extensions);
  }

  /** The best of the offers, as `preferredType` ranks them. */
  best<const Given extends Offer>(
    offers: readonly Given[],
    options?: MatchOptions,
  ): OfferValue<Given> | undefined {
    const ranker = compileRanker(TYPE, offers, options);
    const entries = this.#entries;
    if (entries.length === 0) return undefined;
    const winner = best(ranker.assess({ entries, count: entries.length }), ranker.tieBreak);
    return (winner && ranker.offers[winner.order]?.value) as OfferValue<Given> | undefined;
  }

  /** A copy with this range last, in place of any with the same type, parameters and extensions. */
  with(range: string | MediaType | MediaRange, quality?: number): Accept {
    const entry = readRange(range);
    const weight = quality === undefined ? entry.quality : readQuality(quality, 'quality');
    return new Accept([...this.without(range).#entries, { ...entry, quality: weight }]);
  }

  /** A copy without the ranges that have this type, these parameters and these extensions. */
  without(range: string | MediaType | MediaRange): Accept {
    const unwanted = new EntryRange(readRange(range));
    return new Accept(this.#entries.filter((each) => !areAlike(unwanted, new EntryRange(each))));
  }

  /** A valid header, in the order written. */
  toString(): string {
    // An empty header would mean anything.
    return this.#entries.map((entry) => new EntryRange(entry).toString()).join(', ') || '*/*;q=0';
  }

  toJSON(): string {
    return this.toString();
  }

  #wanted(isSought: (entry: Entry) => boolean): MediaRange[] {
    return this.#entries
      .filter((entry) => entry.quality > 0 && isSought(entry))
      .sort((a, b) => b.quality - a.quality)
      .map((entry) => new EntryRange(entry));
  }

  #wantedAs(type: string | MediaType): MediaRange[] {
    const { essence } = readAskedType(type);
    return this.#wanted(({ name }) => name === essence);
  }
}
