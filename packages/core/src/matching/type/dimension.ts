import { withSynonyms } from '../../options/shorthands.js';
import { ANYTHING, impliedEntry } from '../../syntax/entry.js';
import type { Dimension } from '../matcher.js';
import { checkWildcards } from '../named-offers.js';
import { TypeMatcher } from './matcher.js';

export const TYPE: Dimension = {
  name: 'type',
  index: 0,
  header: 'Accept',
  lowerCaseHeader: 'accept',
  grammar: 'media-range',
  absent: [impliedEntry('*/*', ANYTHING)],
  tieBreak: 'client',
  fallsBack: false,
  isDiverse: false,
  complete: (offers, { registry }) => withSynonyms(offers, registry),
  matcher: (offers, settings) => new TypeMatcher(offers, settings),
  check: checkWildcards,
};
