// The ways to write one request header from the offers alone, the shortest first.
import { TYPE } from '../../matching/type/dimension.js';
import { MediaType } from '../../syntax/media-type.js';
import { formatParameters } from '../../syntax/parameters.js';
import { scanList } from '../../syntax/scanner.js';
import { OPEN_SIEVE } from '../../syntax/sieve.js';
import type { CompiledOffer, HeaderPlan } from '../headers/header-plan.js';
import type { AvailableVariant, Choice, Refusal } from '../results/result.js';

/** Each is the shortest entry with one of the faults that the scanner reports. */
const FAULTY_ENTRIES = [';', 'a', 'a/', '*/a', '*"', '*;=', '*;q', '*;a', '*;a=', '*;a="'];

const nameOf = ({ type, label }: CompiledOffer): string => type?.toString() ?? label;

export const anything = ({ dimension }: HeaderPlan): string => (dimension === TYPE ? '*/*' : '*');

export const nothing = (header: HeaderPlan): string => `${anything(header)};q=0`;

/** Each offered type, with a parameter that it does not have. */
export const withOtherParameters = ({ ranker }: HeaderPlan): string[] =>
  (ranker.matcher.types ?? []).flatMap(({ essence, parameters }) =>
    ['other', ...Object.keys(parameters)].map((name) => `${essence};${name}=other`),
  );

/** Unlike a wildcard, it reaches `explicit` offers. */
export const everyName = (header: HeaderPlan): string =>
  [...new Set(header.offers.map(nameOf)), anything(header)].join(', ');

/** `range`, and a refusal of each other offer that it would let in. */
function excludingOthers(header: HeaderPlan, range: string, wanted: CompiledOffer): string {
  const assessed = header.assess(range);
  const others = header.offers.filter(
    (offer) =>
      assessed.ok &&
      (assessed.assessments[offer.order]?.score ?? 0) > 0 &&
      nameOf(offer).toLowerCase() !== nameOf(wanted).toLowerCase(),
  );
  return [range, ...new Set(others.map((offer) => `${nameOf(offer)};q=0`))].join(', ');
}

/** The values that let a variant in and keep others out. A charset in a range can do that too. */
export function formsOfVariant(
  header: HeaderPlan,
  variant: AvailableVariant,
  charsets: readonly CompiledOffer[],
): string[] {
  const offer = header.offers.find(({ label }) => label === variant[header.dimension.name]);
  if (offer === undefined) return [nothing(header), anything(header)];
  const { type } = offer;
  const paired = type ? charsets.map(({ label }) => MediaType.parse(type, { charset: label })) : [];
  const ranges = [nameOf(offer), ...paired.map(String), anything(header)];
  return [...ranges.map((range) => excludingOthers(header, range, offer)), anything(header)];
}

/** A range's parameters also choose what the label echoes, and may choose the charset. */
function typeRanges(offer: CompiledOffer, type: MediaType, choice: Choice): string[] {
  const label = MediaType.parse(choice.contentType ?? type).parameters;
  const echoed = Object.entries(label).filter(([name]) => offer.spec.echo?.has(name));
  const rangeOf = (essence: string, own: Readonly<Record<string, string>>): string =>
    essence + formatParameters({ ...own, ...Object.fromEntries(echoed) }, '; ');
  const others = Object.entries(type.parameters).filter(([name]) => name !== 'charset');
  const { charset } = choice;
  return [
    rangeOf(type.essence, type.parameters),
    rangeOf(type.essence, Object.fromEntries(others)),
    ...(charset ? [rangeOf(type.essence, { ...type.parameters, charset })] : []),
    rangeOf('*/*', {}),
  ];
}

/** The values that may lead to the choice's offer. Nearly always the first, its name, does. */
export function formsOfChoice(header: HeaderPlan, choice: Choice): string[] {
  const offer = header.offers.find(({ spec }) => spec.value === choice[header.dimension.name]);
  // A variant that is neutral on this header wins where the others are refused.
  if (offer === undefined) return [nothing(header), anything(header)];
  const names = offer.type ? typeRanges(offer, offer.type, choice) : [offer.label, '*'];
  const forms = [...names, ...offer.spec.aliases].flatMap((range) => [
    range,
    excludingOthers(header, range, offer),
  ]);
  // A fallback may be an offer that no range can reach.
  return [...new Set([...forms, nothing(header)])];
}

/** The values that may be unreadable in the way that a 400 or a 431 reports. */
export function formsOfFault(header: HeaderPlan, { position }: Refusal): string[] {
  if (position === undefined) return ['x'.repeat(header.ranker.maxHeaderLength + 1)];
  return FAULTY_ENTRIES.flatMap((entry) => {
    const { fault } = scanList(entry, header.dimension.grammar, OPEN_SIEVE);
    return fault && fault.position <= position ? ','.repeat(position - fault.position) + entry : [];
  });
}
