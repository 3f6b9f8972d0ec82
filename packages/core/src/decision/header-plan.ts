import type { Dimension } from '../matching/matcher.js';
import { checkOffered } from '../matching/named-offers.js';
import { Ranker } from '../matching/ranker.js';
import { assess, best, isRefused, type Assessment } from '../matching/ranking.js';
import type { OfferSpec } from '../options/offer.js';
import type { OverrideSources, RequestLine } from '../options/options.js';
import type { Settings } from '../options/settings.js';
import type { MediaType } from '../syntax/media-type.js';
import { overrideName } from './override.js';
import { readHeader, type RequestHeaders } from './request.js';
import type { Refusal, RefusalDraft } from './result.js';

/** An offer as a response needs it. */
export interface CompiledOffer {
  /** Its place in the server's list. */
  readonly order: number;
  readonly spec: OfferSpec;
  /** The value, with a shorthand spelled out. */
  readonly label: string;
  readonly type: MediaType | undefined;
}

/**
 * All that a decision knows of a request on one header: the header's text, or the place of the
 * offer that an override names. Not the name itself, whose meaning may change with the registry.
 */
export type Input = string | number;

const NOT_OFFERED = -1;

/** What one request says of each offer on one header. */
export interface AssessedHeader {
  readonly ok: true;
  readonly plan: HeaderPlan;
  readonly assessments: readonly Assessment[];
}

/** The offer that won on one header. Without an assessment, it is a fallback. */
export interface Winner {
  readonly offer: CompiledOffer;
  readonly assessment: Assessment | undefined;
}

/** One header under all its options: where its text comes from, and what to do with no match. */
export class HeaderPlan {
  readonly ranker: Ranker;
  readonly offers: readonly CompiledOffer[];
  /** The request headers that can change its outcome. */
  readonly vary: readonly string[];
  readonly fallsBack: boolean;
  private readonly available: readonly string[];
  readonly override: OverrideSources | undefined;
  private readonly namedFallback: number | undefined;
  private readonly isIgnored: boolean;
  private readonly rejectsMalformed: boolean;

  constructor(
    readonly dimension: Dimension,
    specs: readonly OfferSpec[],
    settings: Settings,
    /** Whether some variant has no value on this header, which is one more possible outcome. */
    hasNeutral = false,
  ) {
    this.ranker = new Ranker(dimension, specs, settings);
    const { matcher } = this.ranker;
    this.offers = specs.map((spec, order) => {
      const type = matcher.types?.[order];
      const isShorthand = type !== undefined && !spec.value.includes('/');
      return { order, spec, type, label: isShorthand ? type.toString() : spec.value };
    });
    this.available = Object.freeze([...new Set(this.offers.map(({ label }) => label))]);

    const fallback = settings.fallback?.[dimension.name] ?? dimension.fallsBack;
    this.fallsBack = fallback !== false;
    this.namedFallback = typeof fallback === 'string' ? matcher.find(fallback) : undefined;
    this.override = settings.override?.[dimension.name];
    this.isIgnored = settings.ignore?.includes(dimension.lowerCaseHeader) ?? false;
    this.rejectsMalformed = settings.malformed === 'reject';

    const hasOneOutcome =
      this.fallbacksAmong(this.offers, []).length === 1 && specs.length === 1 && !hasNeutral;
    const isConstant = this.isIgnored || (hasOneOutcome && !this.rejectsMalformed);
    this.vary = [
      ...(isConstant ? [] : [dimension.header]),
      ...(this.override?.cookie === undefined ? [] : ['Cookie']),
      ...(this.override?.vary ?? []),
    ];
  }

  /** Throws if one of these options names an offer that is not there. */
  checkNamedOffers(given: Settings): void {
    const { name } = this.dimension;
    const fallback = given.fallback?.[name];
    this.dimension.check?.(this.ranker, given);
    if (typeof fallback === 'string') checkOffered(this.ranker, fallback, `fallback.${name}`);
  }

  inputOf(headers: RequestHeaders, request: RequestLine): Input {
    const { override, ranker } = this;
    const name = override && overrideName(override, ranker.matcher.shorthands, headers, request);
    return name ? (ranker.matcher.find(name) ?? NOT_OFFERED) : this.textOf(headers);
  }

  textOf(headers: RequestHeaders): string {
    const { lowerCaseHeader, header } = this.dimension;
    return this.isIgnored ? '' : readHeader(headers, lowerCaseHeader, header);
  }

  /** Refuses only a header that it cannot read. */
  assess(input: Input): AssessedHeader | RefusalDraft {
    const { ranker } = this;
    const { header } = this.dimension;
    if (typeof input === 'number') {
      return { ok: true, plan: this, assessments: this.assessOverride(input) };
    }
    const limit = ranker.maxHeaderLength;
    if (input.length > limit) {
      return this.refusal(431, `The ${header} header is over ${limit} characters long.`);
    }
    const scan = ranker.scan(input);
    if (scan.fault && this.rejectsMalformed) {
      const { position, reason } = scan.fault;
      const message = `The ${header} header cannot be read at position ${position}: ${reason}.`;
      return { ...this.refusal(400, message), position };
    }
    return { ok: true, plan: this, assessments: ranker.assess(scan) };
  }

  /** The best offer, or else the fallback, if there is one. */
  winnerOf(assessments: readonly Assessment[]): Winner | undefined {
    const { offers } = this;
    const assessment = best(assessments, this.ranker.tieBreak);
    const offer = assessment
      ? offers[assessment.order]
      : this.fallbacksAmong(offers, assessments)[0];
    return offer && { offer, assessment };
  }

  /** The offers to fall back on when none of these is acceptable. */
  fallbacksAmong(
    offers: readonly CompiledOffer[],
    assessments: readonly Assessment[],
  ): CompiledOffer[] {
    if (!this.fallsBack) return [];
    const isNamed = ({ order }: CompiledOffer): boolean => order === this.namedFallback;
    const eligible = offers.filter(
      (each) => isNamed(each) || (!each.spec.explicit && each.spec.quality > 0),
    );
    const unrefused = eligible.filter(({ order }) => !isRefused(assessments[order]));
    const left = unrefused.length > 0 ? unrefused : eligible;
    return left.some(isNamed) ? left.filter(isNamed) : left;
  }

  notAcceptable(): RefusalDraft {
    return this.refusal(406, `No available ${this.dimension.name} is acceptable to this request.`);
  }

  private refusal(status: Refusal['status'], message: string): RefusalDraft {
    return { ok: false, status, header: this.dimension.header, message, available: this.available };
  }

  private assessOverride(named: number): Assessment[] {
    return this.offers.map(({ order }) => {
      const unmatched = assess({ order, quality: 1 }, undefined);
      return order === named ? { ...unmatched, via: 'override', score: 1 } : unmatched;
    });
  }
}
