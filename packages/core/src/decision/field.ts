import { HeaderMemo } from '../cache/header-memo.js';
import type { OfferSpec } from '../matching/offer.js';
import { assess, best, isRefused, type Assessment } from '../matching/ranking.js';
import { TypeMatcher } from '../matching/type.js';
import type { Dimension } from './dimensions.js';
import type { OverrideSources, RequestLine } from './options.js';
import { overrideName } from './override.js';
import { pickOf, type Offered, type Pick } from './pick.js';
import { Ranker } from './ranker.js';
import { readHeader, type RequestHeaders } from './request.js';
import type { Refusal } from './result.js';
import type { Settings } from './settings.js';

/** A refusal that does not know its Vary yet. */
export type Objection = Omit<Refusal, 'vary'>;

/** What a request says of each offer, or why it cannot be read. */
export type Verdict = readonly Assessment[] | Objection;

export const isObjection = (verdict: Verdict): verdict is Objection => !Array.isArray(verdict);

const NOT_OFFERED = -1;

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
      const label = isShorthand ? type.toString() : spec.value;
      return { order, spec, type, label, sharedPicks: [] };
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

  /**
   * The place of the offer that the request names, or empty if it names nothing. It is text to be
   * part of a cache key, and not the name itself, whose meaning may change with the registry.
   */
  overrideOf(headers: RequestHeaders, request: RequestLine): string {
    const { override, ranker } = this;
    const name = override ? overrideName(override, ranker.shorthands, headers, request) : '';
    return name && String(ranker.matcher.find(name) ?? NOT_OFFERED);
  }

  verdict(header: string, override: string): Verdict {
    return override === '' ? this.verdicts.get(header) : this.overridden(override);
  }

  pick(header: string, override: string): Pick | Objection {
    return override === '' ? this.picks.get(header) : this.pickFrom(this.overridden(override));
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
    const scan = ranker.scan(header);
    const { fault } = scan;
    if (fault === undefined || !this.rejectsMalformed) return ranker.assess(scan);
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
    return pickOf(offered, winner);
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

  private overridden(place: string): Assessment[] {
    const named = Number(place);
    return this.offered.map(({ order }) => {
      const unmatched = assess({ order, quality: 1 }, undefined);
      return order === named ? { ...unmatched, via: 'override', score: 1 } : unmatched;
    });
  }
}
