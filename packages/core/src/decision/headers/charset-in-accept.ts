// Lets the `charset` of the winning media range choose among the offered charsets.
import { assess, isRefused, type Assessment } from '../../matching/ranking.js';
import { charsetName } from '../../syntax/charset-names.js';
import { charsetIn } from './charset-pairs.js';
import type { AssessedHeader } from './header-plan.js';

export const namesCharset = ({ byCharset, assessments }: AssessedHeader): boolean =>
  byCharset !== undefined || assessments.some(({ range }) => charsetIn(range));

/** Accept-Charset's assessments, with only those left that Accept wants most for the `chosen` type. */
export function narrowCharsets(
  charsets: AssessedHeader,
  types: AssessedHeader,
  chosen: Assessment,
): AssessedHeader {
  const { plan, assessments } = charsets;
  const { range: winning } = chosen;
  const followsClient = types.plan.ranker.tieBreak === 'client';
  const pairs = plan.offers.flatMap(({ order, label, spec }) => {
    const name = charsetName(label);
    const own = assessments[order] as Assessment;
    const { score, range, position } = types.byCharset?.get(name)?.[chosen.order] ?? chosen;
    const isNamed = charsetIn(range) === name;
    const isRuledOut = isRefused(own) || (own.range === undefined && !plan.fallsBack);
    if (
      score === 0 ||
      spec.quality === 0 ||
      isRuledOut ||
      (spec.explicit && !isNamed && own.score === 0)
    )
      return [];
    const standsIn = isNamed && own.via !== 'named';
    return {
      score,
      isNamed,
      position: isNamed && followsClient ? position : 0,
      assessment: standsIn ? assess({ order, quality: spec.quality }, range) : own,
    };
  });
  type Pair = (typeof pairs)[number];
  const rank = (a: Pair, b: Pair): number =>
    b.score - a.score || Number(b.isNamed) - Number(a.isNamed) || a.position - b.position;
  const [leader] = pairs.sort(rank);
  // Where the two headers contradict each other, Accept-Charset decides alone or refuses.
  if (winning === undefined || (leader === undefined && plan.fallsBack)) return charsets;

  const excluding = { ...winning, quality: 0 };
  const narrowed = assessments.map((own) =>
    isRefused(own) ? own : assess({ order: own.order, quality: 1 }, excluding),
  );
  for (const pair of pairs) {
    if (leader && rank(pair, leader) === 0) narrowed[pair.assessment.order] = pair.assessment;
  }
  return { ...charsets, assessments: narrowed };
}
