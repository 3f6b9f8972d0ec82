// Ranges that would have matched a type but for a parameter.
import { NAMED, type Entry } from '../../syntax/entry.js';
import { coversEssence } from '../../syntax/essence.js';
import type { Assessment, Candidate } from '../ranking.js';
import { contradicts, omittedDefaults, type TypeTarget } from './fit.js';

/** Notes on each assessment the first such range that is more specific than the one it has. */
export function noteMismatches(
  assessments: readonly Assessment[],
  ranges: readonly Entry[],
  targets: readonly (Candidate & TypeTarget)[],
): void {
  for (const range of ranges) {
    for (const target of targets) {
      if (range.parameters.length === 0 && target.defaults === undefined) continue;
      const own = assessments[target.order];
      const { essence } = target.type;
      if (!own || own.mismatch || range.quality === 0 || target.quality === 0) continue;
      if (range.level <= (own.range?.level ?? -1)) continue;
      if (!coversEssence(range.name, range.level, essence)) continue;
      const implied = range.level === NAMED ? omittedDefaults(range, target) : [];
      const parameter = [...range.parameters, ...implied].find((each) => contradicts(each, target));
      if (parameter) own.mismatch = { essence, parameter: parameter.name };
    }
  }
}
