import { HeaderMemo } from '../cache/header-memo.js';
import type { OfferSpec } from '../matching/offer.js';
import { assess, best, isRefused, type Assessment } from '../matching/ranking.js';
import { TypeMatcher } from '../matching/type.js';
import { IMPLIED, NO_PARAMETERS } from '../syntax/entry.js';
import type { MediaType } from '../syntax/media-type.js';
import { parameterRecord } from '../syntax/parameters.js';
import { scanList } from '../syntax/scanner.js';
import type { Dimension } from './dimensions.js';
import type { OverrideSources, RequestLine } from './options.js';
import { Ranker } from './ranker.js';
import {
  cookieValue,
  pathExtension,
  queryValue,
  readHeader,
  type RequestHeaders,
} from './request.js';
import type { Match, Refusal } from './result.js';
import type { Settings } from './settings.js';

/** An offer as a response needs it. */
export interface Offered {
  readonly order: number;
  readonly spec: OfferSpec;
  /** The value, with a shorthand spelled out. */
  readonly label: string;
  readonly type: MediaType | undefined;
}

export interface Pick {
  readonly ok: true;
  readonly offered: Offered;
  readonly match: Match;
}

/** A refusal that does not know its Vary yet. */
export type Objection = Omit<Refusal, 'vary'>;

/** What a request says of each offer, or why it cannot be read. */
export type Verdict = readonly Assessment[] | Objection;

export const isObjection = (verdict: Verdict): verdict is Objection => !Array.isArray(verdict);

/** No offer has a longer name, and look-ups need not see more. */
const MAX_OVERRIDE_LENGTH = 512;

const constantMatch = (via: Match['via'], quality: number): Match =>
  Object.freeze({ quality, range: undefined, parameters: parameterRecord(NO_PARAMETERS), via });

export const FALLBACK_MATCH = constantMatch('fallback', 0);
const OVERRIDE_MATCH = constantMatch('override', 1);
const ABSENT_MATCH = constantMatch('absent', 1);

export function matchOf({ range, via }: Assessment): Match {
  if (via === 'override') return OVERRIDE_MATCH;
  if (range === undefined || range.position === IMPLIED) return ABSENT_MATCH;
  const parameters = parameterRecord(range.parameters);
  return Object.freeze({ quality: range.quality, range: range.text, parameters, via });
}

/** One header under all its options: where its text comes from, and what to do with no match. */
export class Field {
  readonly ranker: Ranker;
  readonly offered: readonly Offered[];
  readonly available: readonly string[];
  /** The request headers that can change its outcome. */
  readonly vary: readonly string[];
  readonly override: OverrideSources | undefined;
  readonly fallsBack: boolean;
  private readonly namedFallback: number | undefined;
  private readonly isIgnored: boolean;
  private readonly rejectsMalformed: boolean;
  private readonly picks = new HeaderMemo((header) => this.pickFrom(this.judge(header)));
  private readonly verdicts: HeaderMemo<Verdict>;

  constructor(
    readonly dimension: Dimension,
    offers: readonly OfferSpec[],
    settings: Settings,
    /** Whether some variant has no value on this header, which is one more possible outcome. */
    hasNeutral = false,
  ) {
    this.ranker = new Ranker(dimension, offers, settings);
    const { matcher } = this.ranker;
    this.offered = offers.map((spec, order) => {
      const type = matcher instanceof TypeMatcher ? matcher.typeAt(order) : undefined;
      const isShorthand = type !== undefined && !spec.value.includes('/');
      return { order, spec, type, label: isShorthand ? type.toString() : spec.value };
    });
    this.available = Object.freeze([...new Set(this.offered.map(({ label }) => label))]);
    this.verdicts = new HeaderMemo((header) => this.judge(header), offers.length);

    const fallback = settings.fallback?.[dimension.name] ?? dimension.fallsBack;
    this.fallsBack = fallback !== false;
    this.namedFallback = typeof fallback === 'string' ? matcher.find(fallback) : undefined;
    this.override = settings.override?.[dimension.name];
    this.isIgnored = settings.ignore?.includes(dimension.lowerCaseHeader) ?? false;
    this.rejectsMalformed = settings.malformed === 'reject';

    const hasOneOutcome =
      this.fallbacksAmong(this.offered, []).length === 1 && offers.length === 1 && !hasNeutral;
    const isConstant = this.isIgnored || (hasOneOutcome && !this.rejectsMalformed);
    this.vary = [
      ...(isConstant ? [] : [dimension.header]),
      ...(this.override?.cookie === undefined ? [] : ['Cookie']),
      ...(this.override?.vary ?? []),
    ];
  }

  headerOf(headers: RequestHeaders): string {
    const { lowerCaseHeader, header } = this.dimension;
    return this.isIgnored ? '' : readHeader(headers, lowerCaseHeader, header);
  }

  verdict(headers: RequestHeaders, request: RequestLine): Verdict {
    return this.overridden(headers, request) ?? this.verdicts.get(this.headerOf(headers));
  }

  pick(headers: RequestHeaders, request: RequestLine): Pick | Objection {
    const overridden = this.overridden(headers, request);
    return overridden ? this.pickFrom(overridden) : this.picks.get(this.headerOf(headers));
  }

  judge(header: string): Verdict {
    const { ranker, dimension } = this;
    const limit = ranker.maxHeaderLength;
    if (header.length > limit) {
      return this.objection(
        431,
        `The ${dimension.header} header is over ${limit} characters long.`,
      );
    }
    const { entries, fault } = scanList(header, dimension.grammar);
    if (fault === undefined || !this.rejectsMalformed) return ranker.assess(entries);
    const { position, reason } = fault;
    const message = `The ${dimension.header} header cannot be read at position ${position}: ${reason}.`;
    return { ...this.objection(400, message), position };
  }

  pickFrom(verdict: Verdict): Pick | Objection {
    if (isObjection(verdict)) return verdict;
    const winner = best(verdict, this.ranker.tieBreak);
    const offered = winner
      ? this.offered[winner.order]
      : this.fallbacksAmong(this.offered, verdict)[0];
    if (offered === undefined) return this.notAcceptable();
    return { ok: true, offered, match: winner ? matchOf(winner) : FALLBACK_MATCH };
  }

  /** The offers to fall back on when none of these is acceptable. */
  fallbacksAmong(offers: readonly Offered[], verdict: readonly Assessment[]): readonly Offered[] {
    if (!this.fallsBack) return [];
    const isNamed = ({ order }: Offered): boolean => order === this.namedFallback;
    const eligible = offers.filter(
      (each) => isNamed(each) || (!each.spec.explicit && each.spec.quality > 0),
    );
    const unrefused = eligible.filter(({ order }) => !verdict[order] || !isRefused(verdict[order]));
    const left = unrefused.length > 0 ? unrefused : eligible;
    return left.some(isNamed) ? left.filter(isNamed) : left;
  }

  notAcceptable(): Objection {
    return this.objection(
      406,
      `No available ${this.dimension.name} is acceptable to this request.`,
    );
  }

  private objection(status: Refusal['status'], message: string): Objection {
    return { ok: false, status, header: this.dimension.header, message, available: this.available };
  }

  private overridden(headers: RequestHeaders, request: RequestLine): Assessment[] | undefined {
    const name = this.override && this.overrideName(this.override, headers, request);
    if (!name) return undefined;
    const isPlausible = typeof name === 'string' && name.length <= MAX_OVERRIDE_LENGTH;
    const named = isPlausible ? this.ranker.matcher.find(name) : undefined;
    return this.offered.map(({ order }) => {
      const unmatched = assess({ order, quality: 1 }, undefined);
      return order === named ? { ...unmatched, via: 'override', score: 1 } : unmatched;
    });
  }

  /** Unknown, because a function may pass on whatever a query parser made of the client's text. */
  private overrideName(
    { read, extension, query, cookie }: OverrideSources,
    headers: RequestHeaders,
    request: RequestLine,
  ): unknown {
    const url = request.url ?? '';
    return (
      read?.(request) ||
      (extension && this.knownExtension(url)) ||
      (query && queryValue(url, query)) ||
      (cookie && cookieValue(headers, cookie))
    );
  }

  /** The dot in `/users/jo.doe` or `/v1.2` starts no extension. */
  private knownExtension(url: string): string | undefined {
    const extension = pathExtension(url);
    return extension && this.ranker.shorthands.peek(extension) ? extension : undefined;
  }
}
