import { aliasesOfCharset, charsetName } from '../../syntax/charset-names.js';
import { ANYTHING, impliedEntry } from '../../syntax/entry.js';
import type { Dimension } from '../matcher.js';
import { TokenMatcher, type TokenRules } from './matcher.js';

const RULES: TokenRules = {
  description: "a charset such as 'utf-8'",
  alwaysAcceptable: undefined,
  canonical: charsetName,
  aliasesOf: aliasesOfCharset,
};

export const CHARSET: Dimension = {
  name: 'charset',
  index: 3,
  header: 'Accept-Charset',
  lowerCaseHeader: 'accept-charset',
  grammar: 'token',
  absent: [impliedEntry('*', ANYTHING)],
  tieBreak: 'client',
  fallsBack: true,
  isDiverse: false,
  matcher: (offers) => new TokenMatcher(offers, RULES),
};
