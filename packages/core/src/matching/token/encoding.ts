import { impliedEntry, NAMED } from '../../syntax/entry.js';
import type { Dimension } from '../matcher.js';
import { TokenMatcher, type TokenRules } from './matcher.js';

export const IDENTITY = 'identity';

const HAS_X_ALIAS = ['gzip', 'compress'];

const RULES: TokenRules = {
  description: "an encoding such as 'gzip'",
  alwaysAcceptable: IDENTITY,
  canonical: (label) => HAS_X_ALIAS.find((name) => label === `x-${name}`) ?? label,
  aliasesOf: (name) => (HAS_X_ALIAS.includes(name) ? [`x-${name}`] : []),
};

export const ENCODING: Dimension = {
  name: 'encoding',
  index: 2,
  header: 'Accept-Encoding',
  lowerCaseHeader: 'accept-encoding',
  grammar: 'token',
  absent: [impliedEntry(IDENTITY, NAMED)],
  tieBreak: 'server',
  fallsBack: false,
  isDiverse: false,
  matcher: (offers) => new TokenMatcher(offers, RULES),
};
