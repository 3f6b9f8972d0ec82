import { HeaderMemo } from '../../cache/header-memo.js';
import type { Dimension } from '../../matching/matcher.js';
import { checkOffered } from '../../matching/named-offers.js';
import { Ranker } from '../../matching/ranker.js';
import { best, isRefused, lowestScore, type Assessment } from '../../matching/ranking.js';
import { noteMismatches } from '../../matching/type/mismatch.js';
import type { OfferSpec } from '../../options/offer.js';
import type { RequestLine } from '../../options/options.js';
import type { OverrideSettings, Settings } from '../../options/settings.js';
import { NAMED } from '../../syntax/entry.js';
import type { MediaType } from '../../syntax/media-type.js';
import { isFault, scanSingle, type Scan } from '../../syntax/scanner.js';
import { CharsetPairs, offeredCharsets, type ByCharset } from './charset-pairs.js';
import { Override, RANGE_OF_NO_OFFER, SOURCES, type OverrideSource } from '../request/override.js';
import { readHeader, type RequestHeaders } from '../request/request.js';
import type { Refusal, RefusalDraft } from '../results/result.js';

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
 * All that a decision knows of a request on one header: the header's text, or a mark, the digit of
 * an override's source, and the range that it stands for. Not a short name, whose meaning may change
 * with the registry.
 */
export type Input = string;

// No header starts with a line break.
const OVERRIDDEN = '\n';
const SETTLED_BY_URL = '\r';
const isMarked = (input: Input): boolean => input[0] === OVERRIDDEN || input[0] === SETTLED_BY_URL;

/** What one request says of each offer on one header. */
export interface AssessedHeader {
  readonly ok: true;
  readonly plan: HeaderPlan;
  readonly assessments: readonly Assessment[];
  /** Types only, where a range names an offered charset. */
  readonly byCharset?: ByCharset | undefined;
  readonly isOverridden?: boolean;
  readonly source?: OverrideSource | undefined;
  /** Whether the path names an offer, so that neither the header nor a cookie can count. */
  readonly isSettledByUrl?: boolean;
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
  readonly #available: readonly string[];
  readonly override: Override | undefined;
  readonly #pairs: CharsetPairs | undefined;
  readonly #namedFallback: number | undefined;
  readonly isIgnored: boolean;
  readonly #rejectsMalformed: boolean;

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
    this.#available = Object.freeze([...new Set(this.offers.map(({ label }) => label))]);

    const fallback = settings.fallback?.[dimension.name] ?? dimension.fallsBack;
    this.fallsBack = fallback !== false;
    this.#namedFallback = typeof fallback === 'string' ? matcher.find(fallback) : undefined;
    const charsets = matcher.types && offeredCharsets(settings);
    this.#pairs = charsets?.size ? new CharsetPairs(this.ranker, charsets, settings) : undefined;
    const sources = settings.override?.[dimension.name];
    this.override = sources && this.#compileOverride(sources);
    this.isIgnored = settings.ignore?.includes(dimension.lowerCaseHeader) ?? false;
    this.#rejectsMalformed = settings.malformed === 'reject';

    const hasOneOutcome =
      this.fallbacksAmong(this.offers, []).length === 1 && specs.length === 1 && !hasNeutral;
    const isConstant = this.isIgnored || (hasOneOutcome && !this.#rejectsMalformed);
    this.vary = [
      ...(isConstant ? [] : [dimension.header]),
      ...(sources?.cookie === undefined ? [] : ['Cookie']),
      ...(sources?.vary ?? []),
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
    const { override } = this;
    if (override === undefined) return this.textOf(headers);
    const inPath = override.inPath(request);
    const found = override.rangeIn(headers, request, inPath);
    const mark = inPath ? SETTLED_BY_URL : OVERRIDDEN;
    if (found) return `${mark}${SOURCES.indexOf(found.source)}${found.range}`;
    const text = this.textOf(headers);
    return isMarked(text) ? ` ${text}` : text;
  }

  textOf(headers: RequestHeaders): string {
    const { lowerCaseHeader, header } = this.dimension;
    return this.isIgnored ? '' : readHeader(headers, lowerCaseHeader, header);
  }

  /** Refuses only a header that it cannot read. With `onlyBest`, only `winnerOf` may read it. */
  assess(input: Input, onlyBest = false): AssessedHeader | RefusalDraft {
    const { ranker } = this;
    const { header } = this.dimension;
    if (this.override && isMarked(input)) {
      return {
        ...this.#assessOverride(input.slice(2)),
        source: SOURCES[Number(input[1])],
        isSettledByUrl: input[0] === SETTLED_BY_URL,
      };
    }
    const limit = ranker.maxHeaderLength;
    if (input.length > limit) {
      return this.#refusal(431, `The ${header} header is over ${limit} characters long.`);
    }
    const scan = ranker.scan(input);
    if (scan.fault && this.#rejectsMalformed) {
      const { position, reason } = scan.fault;
      const message = `The ${header} header cannot be read at position ${position}: ${reason}.`;
      return { ...this.#refusal(400, message), position };
    }
    return this.#assessRanges(scan, onlyBest);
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
    const isNamed = ({ order }: CompiledOffer): boolean => order === this.#namedFallback;
    const eligible = offers.filter(
      (each) => isNamed(each) || (!each.spec.explicit && each.spec.quality > 0),
    );
    const unrefused = eligible.filter(({ order }) => !isRefused(assessments[order]));
    const left = unrefused.length > 0 ? unrefused : eligible;
    return left.some(isNamed) ? left.filter(isNamed) : left;
  }

  /** `assessed` has this header, and may have others. */
  notAcceptable(assessed: readonly AssessedHeader[]): RefusalDraft {
    const own = assessed.find(({ plan }) => plan === this);
    const missed = own?.assessments.find(({ mismatch }) => mismatch)?.mismatch;
    const message = missed
      ? `The type ${missed.essence} is available, but not with the parameters that this request asks for.`
      : `No available ${this.dimension.name} is acceptable to this request.`;
    return this.#refusal(406, message);
  }

  #refusal(status: Refusal['status'], message: string): RefusalDraft {
    return {
      ok: false,
      status,
      header: this.dimension.header,
      message,
      available: this.#available,
    };
  }

  #assessRanges(scan: Pick<Scan, 'entries' | 'count'>, onlyBest = false): AssessedHeader {
    const assessments = this.ranker.assess(scan, onlyBest);
    const paired = this.#pairs?.assess(scan, assessments);
    const { targets } = this.ranker.matcher;
    if (targets) noteMismatches(paired?.assessments ?? assessments, scan.entries, targets);
    return paired ? { ok: true, plan: this, ...paired } : { ok: true, plan: this, assessments };
  }

  #compileOverride(sources: OverrideSettings): Override {
    const finds = new HeaderMemo((range) =>
      this.#assessOverride(range).assessments.some(({ via }) => via === 'override'),
    );
    return new Override(sources, this.ranker, (range) => finds.get(range), this.fallsBack);
  }

  /** As a header of one entry, except that an offer named outright comes first at any quality. */
  #assessOverride(text: string): AssessedHeader {
    const named = this.ranker.matcher.find(text);
    const entry = scanSingle(text, this.dimension.grammar);
    const entries = isFault(entry) || entry.level !== NAMED ? [] : [entry];
    const { assessments, byCharset } = this.#assessRanges({ entries, count: 1 });
    const overridden = (own: Assessment): Assessment => {
      if (own.order === named) return { ...own, via: 'override', score: 1 };
      // Not even `identity`, which needs no range, answers a name that is not on offer.
      if (text === RANGE_OF_NO_OFFER) return { ...own, score: 0 };
      if (own.score === 0 || own.range === undefined) return own;
      // Among variants, the others stand in where the named offer does not exist.
      const score = named === undefined ? own.score : lowestScore(own.score);
      return { ...own, via: 'override', score };
    };
    return {
      ok: true,
      plan: this,
      assessments: assessments.map(overridden),
      byCharset:
        byCharset && new Map(Array.from(byCharset, ([name, each]) => [name, each.map(overridden)])),
      isOverridden: true,
    };
  }
}
