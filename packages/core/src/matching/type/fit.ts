// How one media range fits one media type, and which of several ranges governs it.
import type { ParameterRule } from '../../options/offer.js';
import { NAMED, type Entry, type Parameter } from '../../syntax/entry.js';
import { coversEssence, isMultipart, levelOf } from '../../syntax/essence.js';
import { MediaType } from '../../syntax/media-type.js';
import { foldValue } from '../../syntax/parameters.js';

/** A media type, with the rules by which ranges are matched against it. */
export interface TypeTarget {
  readonly type: MediaType;
  readonly rules: ReadonlyMap<string, ParameterRule> | undefined;
  readonly defaults: ReadonlyMap<string, string> | undefined;
  readonly ignoresUnknown: boolean;
  readonly strict?: boolean;
  readonly echo?: ReadonlyMap<string, unknown> | undefined;
}

/** How a range matches one media type, on the way to its assessment. */
export interface Fit {
  readonly range: Entry;
  readonly specificity: number;
  /** It matched only by leniency, so it gives way to a range that needs none. */
  readonly yields: boolean;
  /** The parameters that counted. Ranges with the same signature are equal. */
  readonly signature: string;
}

/** No number of parameters outweighs a level. */
const PER_LEVEL = 2 ** 24;
/** A multipart's `type` counts by its own level, so a plain parameter counts as a named type. */
const PER_PARAMETER = NAMED;

/** What a parameter does to a match, if it does not add specificity. */
const MISMATCH = -1;
const YIELDS = -2;
const IGNORED = 0;

export const specificityOf = (level: number, parameterCount: number): number =>
  level * PER_LEVEL + parameterCount * PER_PARAMETER;

export const membersOf = (list: string): string[] => list.split(/[ \t]+/).filter(Boolean);

function applyFunction(
  rule: Exclude<ParameterRule, string>,
  requested: string,
  offered: string | undefined,
): number {
  try {
    const answer = rule(requested, offered);
    if (answer === 'ignore') return IGNORED;
    return answer ? PER_PARAMETER : MISMATCH;
  } catch {
    // The argument is the client's, and nothing a client sends may throw.
    return MISMATCH;
  }
}

function weighRootType(requested: string, offered: string | undefined): number | undefined {
  const range = MediaType.tryParse(requested === '*' ? '*/*' : requested);
  if (range?.essence === '*/*') return IGNORED;
  if (offered === undefined) return undefined;
  return range?.contains(offered) ? (levelOf(range.essence) ?? NAMED) : MISMATCH;
}

function isSatisfied(name: string, requested: string, offered: string, rule: unknown): boolean {
  if (rule === 'exact') return requested === offered;
  if (rule !== 'list') return foldValue(name, requested) === foldValue(name, offered);
  const members = new Set(membersOf(offered.toLowerCase()));
  return membersOf(requested.toLowerCase()).every((member) => members.has(member));
}

export function ruleFor(
  name: string,
  { type, rules, echo }: TypeTarget,
): ParameterRule | undefined {
  if (echo?.has(name)) return 'ignore';
  return rules?.get(name) ?? (name in type.parameters ? undefined : rules?.get('*'));
}

/** The specificity that a parameter adds, or `MISMATCH`, `YIELDS` or `IGNORED`. */
function weigh({ name, value, extension }: Parameter, target: TypeTarget): number {
  const { type, rules } = target;
  const offered = type.parameters[name];
  const isOnMultipart = isMultipart(type.essence);
  if (isOnMultipart && name === 'boundary') return IGNORED;
  if (isOnMultipart && name === 'type' && value !== undefined && !rules?.has(name)) {
    const weight = weighRootType(value, offered);
    if (weight !== undefined) return weight;
  }

  const rule = ruleFor(name, target);
  if (rule === 'ignore') return IGNORED;
  const isAny = value === undefined || (value === '*' && !target.strict);
  if (offered !== undefined && isAny) return YIELDS;
  if (typeof rule === 'function') return applyFunction(rule, value ?? '', offered);
  if (offered !== undefined) {
    return isSatisfied(name, value ?? '', offered, rule) ? PER_PARAMETER : MISMATCH;
  }

  const isUtf8 = name === 'charset' && foldValue(name, value ?? '') === 'utf-8';
  if (extension || value === '*' || name === 'profile' || isUtf8) return YIELDS;
  return target.ignoresUnknown ? IGNORED : MISMATCH;
}

/** The parameters that a range means by omitting them. */
export function omittedDefaults(range: Entry, { defaults }: TypeTarget): Parameter[] {
  return Array.from(defaults ?? [], ([name, value]) => ({ name, value, extension: false })).filter(
    ({ name }) => !range.parameters.some((given) => given.name === name),
  );
}

export const contradicts = (parameter: Parameter, target: TypeTarget): boolean =>
  weigh(parameter, target) === MISMATCH;

function fitOf(range: Entry, target: TypeTarget): Fit | undefined {
  const takesDefaults = target.defaults !== undefined && range.level === NAMED;
  let specificity = range.level * PER_LEVEL;
  if (range.parameters.length === 0 && !takesDefaults) {
    return { range, specificity, yields: false, signature: '' };
  }

  const implied = takesDefaults ? omittedDefaults(range, target) : [];
  const counted: string[] = [];
  let yields = false;
  for (const parameter of [...range.parameters, ...implied]) {
    const weight = weigh(parameter, target);
    if (weight === MISMATCH) return undefined;
    if (weight === YIELDS) yields = true;
    if (weight <= IGNORED) continue;
    specificity += weight;
    counted.push(`${parameter.name}=${foldValue(parameter.name, parameter.value ?? '')}`);
  }
  return { range, specificity, yields, signature: counted.sort().join('\n') };
}

/** Equal ranges take their highest weight; different ones then take their lowest. */
function settle(rivals: readonly Fit[]): Fit | undefined {
  const distinct = new Map<string, Fit>();
  for (const fit of rivals) {
    const held = distinct.get(fit.signature);
    if (!held || fit.range.quality > held.range.quality) distinct.set(fit.signature, fit);
  }
  let lowest: Fit | undefined;
  for (const fit of distinct.values()) {
    if (!lowest || fit.range.quality < lowest.range.quality) lowest = fit;
  }
  return lowest;
}

/** The most specific of the ranges that match. */
export function governingFit(ranges: readonly Entry[], target: TypeTarget): Fit | undefined {
  const { essence } = target.type;
  let leader: Fit | undefined;
  let rivals: Fit[] | undefined;
  for (const range of ranges) {
    if (!coversEssence(range.name, range.level, essence)) continue;
    const fit = fitOf(range, target);
    if (fit === undefined) continue;
    const lead = leader
      ? fit.specificity - leader.specificity || Number(leader.yields) - Number(fit.yields)
      : 1;
    if (lead > 0) {
      leader = fit;
      rivals = undefined;
    } else if (lead === 0 && leader) {
      (rivals ??= [leader]).push(fit);
    }
  }
  return rivals ? settle(rivals) : leader;
}
