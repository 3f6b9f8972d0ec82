import { foldNames, type Matcher } from '../matching/matcher.js';
import type { OfferSpec } from '../matching/offer.js';
import type { Assessment, TieBreak } from '../matching/ranking.js';
import { Shorthands } from '../matching/shorthands.js';
import { mistake, show } from '../options/mistakes.js';
import { scanList, type Scan } from '../syntax/scanner.js';
import { TYPE, type Dimension } from './dimensions.js';
import type { Settings } from './settings.js';

const DEFAULT_MAX_HEADER_LENGTH = 8192;

/** One header's offers, compiled: turns its ranges into an assessment for each offer. */
export class Ranker {
  readonly shorthands: Shorthands;
  readonly matcher: Matcher;
  readonly tieBreak: TieBreak;
  readonly maxHeaderLength: number;
  private readonly needsFolding: boolean;

  constructor(
    readonly dimension: Dimension,
    readonly offers: readonly OfferSpec[],
    settings: Settings,
  ) {
    this.shorthands = new Shorthands(settings.registry);
    this.tieBreak = settings.tieBreak?.[dimension.name] ?? dimension.tieBreak;
    this.matcher = dimension.matcher(offers, settings, this.shorthands, this.tieBreak);
    this.maxHeaderLength = settings.maxHeaderLength ?? DEFAULT_MAX_HEADER_LENGTH;
    this.needsFolding = offers.some(({ explicit, aliases }) => explicit || aliases.length > 0);
  }

  scan(header: string): Scan {
    return scanList(header, this.dimension.grammar, this.matcher.sieve);
  }

  assess({ entries, count }: Pick<Scan, 'entries' | 'count'>): Assessment[] {
    const byName = this.matcher.assess(count > 0 ? entries : this.dimension.absent);
    return this.needsFolding ? foldNames(byName, this.offers) : byName;
  }

  /**
   * Throws if `given` names an offer that is not there. Only options given together with the
   * offers are held to this: an inherited one applies wherever its offer exists.
   */
  checkNamedOffers(given: Settings): void {
    const { dimension } = this;
    const fallback = given.fallback?.[dimension.name];
    const named = dimension === TYPE ? Array.from(given.wildcards ?? []) : [];
    const uses = named.map(([range, name]) => ({ place: `wildcards[${show(range)}]`, name }));
    if (typeof fallback === 'string') {
      uses.push({ place: `fallback.${dimension.name}`, name: fallback });
    }
    for (const { place, name } of uses) {
      if (this.matcher.find(name) !== undefined) continue;
      const values = this.offers.map(({ value }) => value).join(', ');
      throw mistake(`${place} is ${show(name)}, which is not offered. Use one of: ${values}.`);
    }
  }
}
