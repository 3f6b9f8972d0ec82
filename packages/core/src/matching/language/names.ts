// What all schemes of language matching share.
import { hyphenated } from '../../syntax/hyphens.js';
import { sieveOf, type Sieve } from '../../syntax/sieve.js';
import { readPlainName, type OfferName } from '../matcher.js';

export const readLanguageName = (name: OfferName): string =>
  readPlainName(name, 'language', "a language tag such as 'en' or 'pt-BR'");

export const normalLanguageName = (text: string): string => hyphenated(text.toLowerCase());

export const languageSieve = (names: readonly string[]): Sieve =>
  sieveOf(names.map((name) => name.replace(/-.*/, '')));
