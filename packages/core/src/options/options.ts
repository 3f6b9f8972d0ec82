import type { Offer } from './offer.js';

/** Whose order settles equal weights. */
export type TieBreak = 'client' | 'server';

/** Resolves shorthands such as `'json'` or `'.xlsx'`. A `Registry` of `@conneg/mime` is one. */
export interface TypeRegistry {
  lookup(name: string): string | false | null | undefined;
  /** Every type that a name may have, best first. Overrides try each, as a string. */
  typesFor?(name: string): Iterable<unknown>;
  /** Changes whenever an answer may have. Without it, shorthands are looked up on each use. */
  readonly revision?: number;
}

export interface PerHeader<Value> {
  readonly type?: Value | undefined;
  readonly language?: Value | undefined;
  readonly encoding?: Value | undefined;
  readonly charset?: Value | undefined;
}

/** A representation that really exists. It may carry fields of your own. */
export interface Variant extends PerHeader<Offer> {
  /** The server's weight, from 0 to 1. */
  readonly quality?: number | undefined;
  /** Its own address, for Content-Location and for the links in a 406. */
  readonly href?: string | undefined;
}

/** What `override` and `consumes` read beside the headers. Node's and Fetch's requests fit. */
export interface RequestLine {
  readonly method?: string | undefined;
  readonly url?: string | undefined;
}

export type OverrideReader<Request> = (request: Request) => string | null | undefined;

/** Where a request may name its choice. The sources are tried in the order listed here. */
export interface OverrideSources<Request = RequestLine> {
  /** A function of the request. Name the request headers that it reads in `vary`. */
  readonly read?: OverrideReader<Request>;
  /**
   * Languages only: the first segment of the path, as in `/de/about`, or the first below the router
   * that holds the mount, if it is an offer. A base path such as `'/app'` says where to look.
   */
  readonly path?: boolean | string;
  /**
   * Types only: the extension of the path, as in `/report.csv`. With `'offered'` it counts only if
   * it finds an offer; with `true`, also if the registry knows it.
   */
  readonly extension?: boolean | 'offered';
  /** The name of a query parameter. */
  readonly query?: string;
  /** The name of a cookie. */
  readonly cookie?: string;
  readonly vary?: readonly string[];
}

/** The options that shape a ranking; all that `preferredType` and its kin take. */
export interface MatchOptions {
  /** Whose order settles equal weights. Default: `'server'` for encodings, else `'client'`. */
  readonly tieBreak?: TieBreak | PerHeader<TieBreak> | undefined;
  /** What a range's parameter does when the offer lacks it. Default: `'reject'`. */
  readonly unknownParameters?: 'reject' | 'ignore' | undefined;
  /** The offer that a wildcard means: `{ 'text/*': 'text/xml' }`. */
  readonly wildcards?: Readonly<Record<string, string>> | undefined;
  /**
   * `'best'` (the default); `'nearest'`, which at last also tries a language that the visitor is
   * likely to read; or RFC 4647's `'basic'` or `'lookup'`.
   */
  readonly languageMatching?: 'best' | 'nearest' | 'basic' | 'lookup' | undefined;
  /** A longer header is not read. Default: 8192. */
  readonly maxHeaderLength?: number | undefined;
  /** Resolves shorthands such as `'json'`. */
  readonly registry?: TypeRegistry | undefined;
}

export interface NegotiatorOptions<
  Type extends Offer = Offer,
  Language extends Offer = Offer,
  Encoding extends Offer = Offer,
  Charset extends Offer = Offer,
  Existing extends Variant = Variant,
  Request = RequestLine,
> extends MatchOptions {
  /** Media types, in the server's order of preference. */
  readonly types?: readonly Type[] | undefined;
  readonly languages?: readonly Language[] | undefined;
  /** `identity` is implied after these. */
  readonly encodings?: readonly Encoding[] | undefined;
  readonly charsets?: readonly Charset[] | undefined;
  /** Instead of the four lists: the combinations that exist. */
  readonly variants?: readonly Existing[] | undefined;
  /** When nothing is acceptable. Default: type and encoding refuse, the others fall back. */
  readonly fallback?: boolean | PerHeader<boolean | string> | undefined;
  /** Request headers to treat as absent and leave out of Vary. */
  readonly ignore?: readonly string[] | undefined;
  /** Lets the request name an offer outside the header. */
  readonly override?: PerHeader<OverrideSources<Request> | OverrideReader<Request>> | undefined;
  /** The request body types to take, ranges and presets included. Others get 415. */
  readonly consumes?: readonly Offer[] | undefined;
  /** Whether an unreadable header entry is dropped (the default) or gets 400. */
  readonly malformed?: 'ignore' | 'reject' | undefined;
  /** `false` leaves Vary alone. */
  readonly vary?: boolean | undefined;
}
