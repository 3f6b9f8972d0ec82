// Where a request names its choice outside the header.
import { normalLanguageName } from '../../matching/language/names.js';
import { namesOf, type MatchedOffers } from '../../matching/matcher.js';
import type { RequestLine } from '../../options/options.js';
import type { OverrideSettings } from '../../options/settings.js';
import { baseOf, pathBelow } from './base-path.js';
import {
  cookieValue,
  firstSegment,
  pathExtension,
  pathOf,
  queryValue,
  type RequestHeaders,
} from './request.js';
import { resolveShortName } from './short-names.js';

/** No offer has a longer name, and look-ups need not see more. */
const MAX_LENGTH = 512;
export const RANGE_OF_NO_OFFER = '';

/** In the order in which they are asked. */
export const SOURCES = ['read', 'path', 'extension', 'query', 'cookie'] as const;
export type OverrideSource = (typeof SOURCES)[number];

interface Found {
  readonly source: OverrideSource;
  readonly range: string;
}

const from = (source: OverrideSource, range: string | undefined): Found | undefined =>
  range === undefined ? undefined : { source, range };

/** The sources of one header's override, compiled. */
export class Override {
  readonly #segments: ReadonlySet<string> | undefined;

  constructor(
    readonly sources: OverrideSettings,
    private readonly offered: MatchedOffers,
    private readonly findsOffer: (range: string) => boolean,
    /** Whether a URL or `read` that names nothing on offer gives way, as a cookie always does. */
    private readonly givesWay: boolean,
  ) {
    if (!sources.path) return;
    // Only as written: `/de-luxe` is no German page, and `/in` no Indonesian one.
    this.#segments = new Set(namesOf(offered.offers).map(({ text }) => normalLanguageName(text)));
  }

  /** The language that the path names. */
  inPath(request: RequestLine): string | undefined {
    const segments = this.#segments;
    const { path: source } = this.sources;
    if (segments === undefined) return undefined;
    if (typeof source === 'function') return source(request) ?? undefined;
    // Routers cut their prefix off `url`, and the language is often that prefix.
    const { originalUrl } = request as { originalUrl?: unknown };
    const path = pathOf(typeof originalUrl === 'string' ? originalUrl : (request.url ?? ''));
    for (const base of typeof source === 'string' ? [source] : ['', baseOf(request)]) {
      const segment = normalLanguageName(firstSegment(pathBelow(base, path) ?? ''));
      if (segments.has(segment)) return segment;
    }
    return undefined;
  }

  /** The range that stands in for the header. Undefined leaves the choice to the header. */
  rangeIn(headers: RequestHeaders, request: RequestLine, inPath?: string): Found | undefined {
    const { read, query, cookie } = this.sources;
    const url = request.url ?? '';
    return (
      from('read', this.#demanded(read?.(request))) ??
      from('path', inPath) ??
      from('extension', this.#inExtension(url)) ??
      from('query', this.#demanded(query && queryValue(url, query))) ??
      from('cookie', this.#resolve(cookie && cookieValue(headers, cookie)))
    );
  }

  /** The dot in `/users/jo.doe` or `/v1.2` starts no extension. */
  #inExtension(url: string): string | undefined {
    const { extension } = this.sources;
    const name = extension && pathExtension(url);
    if (!name) return undefined;
    const isKnown = extension === true && this.offered.matcher.shorthands?.registry?.lookup(name);
    return isKnown ? this.#demanded(name) : this.#resolve(name);
  }

  #demanded(name: unknown): string | undefined {
    return this.#resolve(name) ?? (name && !this.givesWay ? RANGE_OF_NO_OFFER : undefined);
  }

  /** `name` is unknown, because a function may pass on whatever a query parser has made. */
  #resolve(name: unknown): string | undefined {
    if (typeof name !== 'string' || name === '' || name.length > MAX_LENGTH) return undefined;
    if (this.offered.matcher.types) return resolveShortName(name, this.offered, this.findsOffer);
    return this.findsOffer(name) ? name : undefined;
  }
}
