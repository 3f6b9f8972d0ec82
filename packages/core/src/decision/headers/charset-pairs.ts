// A text type is sent in one of the offered charsets, so Accept speaks of each such pair.
import { Ranker } from '../../matching/ranker.js';
import { compare, type Assessment } from '../../matching/ranking.js';
import { specificityOf } from '../../matching/type/fit.js';
import type { OfferSpec } from '../../options/offer.js';
import type { Settings } from '../../options/settings.js';
import { charsetName } from '../../syntax/charset-names.js';
import type { Entry } from '../../syntax/entry.js';
import { isXml } from '../../syntax/essence.js';
import type { MediaType } from '../../syntax/media-type.js';
import type { Scan } from '../../syntax/scanner.js';

/** The assessments of the types, by the name of the charset that they would be sent in. */
export type ByCharset = ReadonlyMap<string | undefined, readonly Assessment[]>;

const SPECIFICITY_OF_A_PARAMETER = specificityOf(0, 1);

/** Whether a negotiated charset goes into its label. JSON defines none (RFC 8259, 11). */
export const takesCharset = ({ type, essence, parameters }: MediaType): boolean =>
  !('charset' in parameters) && (type === 'text' || isXml(essence));

export function charsetIn(range: Entry | undefined): string | undefined {
  const value = range?.parameters.find(({ name }) => name === 'charset')?.value;
  return value && charsetName(value);
}

export function offeredCharsets({ charsets = [], variants = [] }: Settings): Set<string> {
  const offers = [...charsets, ...variants.flatMap(({ charset }) => charset ?? [])];
  return new Set(
    offers.filter(({ quality }) => quality > 0).map(({ value }) => charsetName(value)),
  );
}

export class CharsetPairs {
  /** Few clients put a charset in Accept, so these are compiled for the first that does. */
  #rankers: (readonly [string, Ranker])[] | undefined;

  constructor(
    private readonly types: Ranker,
    private readonly charsets: ReadonlySet<string>,
    private readonly settings: Settings,
  ) {}

  /** Each type counts with its best pair. Undefined if no range names an offered charset. */
  assess(
    scan: Pick<Scan, 'entries' | 'count'>,
    plain: readonly Assessment[],
  ): { assessments: Assessment[]; byCharset: ByCharset } | undefined {
    if (!scan.entries.some((range) => this.charsets.has(charsetIn(range) ?? ''))) return undefined;
    this.#rankers ??= Array.from(this.charsets, (name) => [name, this.#rankerFor(name)] as const);
    const pairs = this.#rankers.map(
      ([name, ranker]) =>
        [name, ranker.assess(scan).map((each) => this.#levelled(each, name))] as const,
    );
    const assessments = pairs
      .map(([, each]) => each)
      .reduce((leaders, others) => leaders.map((leader, at) => better(leader, others[at])));
    return {
      assessments,
      byCharset: new Map([[undefined, plain], ...pairs] as [
        string | undefined,
        readonly Assessment[],
      ][]),
    };
  }

  #isPaired(order: number): boolean {
    const type = this.types.matcher.types?.[order];
    const hasOwnRule = this.types.offers[order]?.parameters?.has('charset') === true;
    return type !== undefined && takesCharset(type) && !hasOwnRule;
  }

  #rankerFor(charset: string): Ranker {
    const rule = (requested: string): boolean | 'ignore' =>
      requested === '*' || requested === '' ? 'ignore' : charsetName(requested) === charset;
    const withRule = (offer: OfferSpec, order: number): OfferSpec =>
      this.#isPaired(order)
        ? { ...offer, parameters: new Map(offer.parameters).set('charset', rule) }
        : offer;
    return new Ranker(this.types.dimension, this.types.offers.map(withRule), this.settings);
  }

  /** A charset tells which range governs a pair, but does not put its type before another. */
  #levelled(pair: Assessment, charset: string): Assessment {
    if (charsetIn(pair.range) !== charset || !this.#isPaired(pair.order)) return pair;
    return { ...pair, specificity: pair.specificity - SPECIFICITY_OF_A_PARAMETER };
  }
}

const better = (held: Assessment, other: Assessment | undefined): Assessment =>
  other && compare(other, held, 'client') < 0 ? other : held;
