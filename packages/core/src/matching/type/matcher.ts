// Accept (RFC 9110, 12.5.1).
import type { MatchSettings } from '../../options/match-settings.js';
import type { OfferSpec } from '../../options/offer.js';
import { Shorthands } from '../../options/shorthands.js';
import { NAMED, type Entry } from '../../syntax/entry.js';
import { isMultipart } from '../../syntax/essence.js';
import type { MediaType } from '../../syntax/media-type.js';
import { sieveOf, type Sieve } from '../../syntax/sieve.js';
import { namesOf, type Matcher } from '../matcher.js';
import { assess, type Assessment, type Candidate } from '../ranking.js';
import { contradicts, governingFit, membersOf, omittedDefaults, type TypeTarget } from './fit.js';
import { heededRanges, shortfallOf } from './strict.js';

interface TypeCandidate extends Candidate, TypeTarget {
  readonly value: string;
  /** The parameters that set it apart from a bare offer of its type. */
  readonly distinctions: readonly string[];
}

export class TypeMatcher implements Matcher {
  readonly sieve: Sieve;
  readonly types: readonly MediaType[];
  readonly shorthands: Shorthands;
  readonly targets: readonly TypeCandidate[];
  readonly #strict: readonly TypeCandidate[];
  /** For a wildcard range, the place of the offer that it means. */
  readonly #meanings: ReadonlyMap<string, number | undefined> | undefined;

  constructor(
    offers: readonly OfferSpec[],
    { unknownParameters, wildcards, registry }: MatchSettings,
  ) {
    const shorthands = (this.shorthands = new Shorthands(registry));
    this.targets = namesOf(offers).map(({ order, quality, text, offer }) => {
      const type = shorthands.readType(text, offer.place);
      return {
        order,
        quality,
        value: text,
        type,
        rules: offer.parameters,
        defaults: offer.defaults,
        ignoresUnknown: unknownParameters === 'ignore',
        strict: offer.strict,
        echo: offer.echo,
        distinctions: distinctionsOf(type),
      };
    });
    this.#strict = this.targets.filter(({ strict }) => strict);
    this.types = this.targets.map(({ type }) => type);
    this.sieve = sieveOf(this.types.map(({ essence }) => essence));
    this.#meanings =
      wildcards &&
      new Map(
        Array.from(wildcards, ([range, name]) => {
          shorthands.readType(name, `wildcards[${JSON.stringify(range)}]`);
          return [range, this.find(name)];
        }),
      );
  }

  assess(given: readonly Entry[]): Assessment[] {
    const ranges =
      this.#strict.length > 0 ? heededRanges(given, this.#strict, this.targets) : given;
    return this.targets.map((candidate) => {
      const fit = governingFit(ranges, candidate);
      const assessment = assess(candidate, fit?.range);
      if (fit === undefined) return assessment;
      assessment.specificity = fit.specificity;
      if (fit.range.level === NAMED) assessment.surplus = surplusOf(candidate, fit.range);
      else assessment.distance = this.#distanceFromWildcard(candidate, fit.range);
      if (candidate.strict) {
        assessment.distance += shortfallOf(candidate, fit.range, this.#strict);
      }
      return assessment;
    });
  }

  find(name: string): number | undefined {
    const candidates = this.targets;
    const written = candidates.find(({ value }) => value === name);
    if (written) return written.order;
    const wanted = this.shorthands.peek(name);
    if (wanted === undefined || wanted.isPattern) return undefined;
    const found =
      candidates.find(({ type }) => wanted.equals(type)) ??
      candidates.find(({ type }) => wanted.contains(type));
    return found?.order;
  }

  #distanceFromWildcard(candidate: TypeCandidate, range: Entry): number {
    if (this.#meanings?.get(range.name) === candidate.order) return -1;
    if (candidate.defaults === undefined) return 0;
    return omittedDefaults(range, candidate).filter((each) => contradicts(each, candidate)).length;
  }
}

function distinctionsOf({ essence, parameters }: MediaType): string[] {
  return Object.keys(parameters).filter(
    (name) =>
      name !== 'charset' && !(isMultipart(essence) && (name === 'type' || name === 'boundary')),
  );
}

function surplusOf({ distinctions, type, rules }: TypeCandidate, range: Entry): number {
  let surplus = 0;
  for (const name of distinctions) {
    const requested = range.parameters.find((parameter) => parameter.name === name)?.value;
    if (requested === undefined) {
      surplus++;
    } else if (requested !== '*' && isListLike(rules?.get(name))) {
      // Of two lists that both hold what was asked for, the shorter is the better answer.
      const asked = new Set(membersOf(requested.toLowerCase()));
      const offered = membersOf(type.parameters[name]?.toLowerCase() ?? '');
      if (offered.some((member) => !asked.has(member))) surplus++;
    }
  }
  return surplus;
}

const isListLike = (rule: unknown): boolean => rule === 'list' || typeof rule === 'function';
