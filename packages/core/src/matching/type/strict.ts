// What a `strict` offer adds to the matching of ranges.
import { NAMED, type Entry } from '../../syntax/entry.js';
import { governingFit, membersOf, type TypeTarget } from './fit.js';

/** The ranges, without the wildcards if a strict type is named only in ways that nothing fits. */
export function heededRanges(
  ranges: readonly Entry[],
  strict: readonly TypeTarget[],
  all: readonly TypeTarget[],
): readonly Entry[] {
  const isNamedInVain = strict.some(({ type }) => {
    const own = ranges.filter(({ name }) => name === type.essence);
    return own.length > 0 && !all.some((target) => governingFit(own, target));
  });
  return isNamedInVain ? ranges.filter(({ level }) => level === NAMED) : ranges;
}

/** How many fewer members of the range's lists the target has than the rival with the most. */
export function shortfallOf(
  target: TypeTarget,
  range: Entry,
  rivals: readonly TypeTarget[],
): number {
  let shortfall = 0;
  for (const { name, value = '' } of range.parameters) {
    const asked = new Set(membersOf(value));
    const countIn = ({ type }: TypeTarget): number =>
      membersOf(type.parameters[name] ?? '').filter((member) => asked.has(member)).length;
    shortfall += Math.max(...rivals.map(countIn)) - countIn(target);
  }
  return shortfall;
}
