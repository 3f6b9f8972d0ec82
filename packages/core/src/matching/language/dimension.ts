import { ANYTHING, impliedEntry } from '../../syntax/entry.js';
import type { Dimension } from '../matcher.js';
import { LanguageMatcher } from './matcher.js';
import { NEAR_LANGUAGES, SAME_LANGUAGE } from './neighbours.js';
import { rfc4647Matcher } from './rfc4647.js';

export const LANGUAGE: Dimension = {
  name: 'language',
  index: 1,
  header: 'Accept-Language',
  lowerCaseHeader: 'accept-language',
  grammar: 'language',
  absent: [impliedEntry('*', ANYTHING)],
  tieBreak: 'client',
  fallsBack: true,
  isDiverse: true,
  matcher: (offers, { languageMatching = 'best' }, tieBreak) =>
    languageMatching === 'basic' || languageMatching === 'lookup'
      ? rfc4647Matcher(offers, languageMatching)
      : new LanguageMatcher(
          offers,
          tieBreak,
          languageMatching === 'best' ? SAME_LANGUAGE : NEAR_LANGUAGES,
        ),
};
