import { ANYTHING, impliedEntry } from '../../syntax/entry.js';
import type { Dimension } from '../matcher.js';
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
  matcher: (offers, settings) => new TypeMatcher(offers, settings),
};
