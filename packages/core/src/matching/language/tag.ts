import type { LikelySubtags } from './likely-subtags.js';

/** What follows the language in a tag (RFC 5646, 2.1), in lower case. */
export interface Tag {
  /** As written, or else the likely one. */
  readonly script: string;
  readonly region: string;
  /** All other subtags, each with its leading hyphen. */
  readonly rest: string;
  /** Whether the tag is a language alone. */
  readonly isBare: boolean;
}

const CURRENT_CODES = new Map([
  ['iw', 'he'],
  ['in', 'id'],
  ['ji', 'yi'],
  ['jw', 'jv'],
  ['mo', 'ro'],
  ['no', 'nb'],
  ['tl', 'fil'],
  ['cmn', 'zh'],
]);

export const currentCode = (language: string): string => CURRENT_CODES.get(language) ?? language;

/** The codes that mean the same language as a current code, itself included. */
export function spellingsOf(language: string): string[] {
  return [language, ...[...CURRENT_CODES.keys()].filter((code) => currentCode(code) === language)];
}

function subtagEnd(name: string, start: number): number {
  const hyphen = name.indexOf('-', start);
  return hyphen === -1 ? name.length : hyphen;
}

/** `x-` and `i-` are no languages: the subtag after them tells one such tag from another. */
export function languageOf(name: string): string {
  const end = subtagEnd(name, 0);
  return name.slice(0, end === 1 ? subtagEnd(name, 2) : end);
}

function isRun(text: string, length: number, lowest: string, highest: string): boolean {
  if (text.length !== length) return false;
  for (const character of text) if (character < lowest || character > highest) return false;
  return true;
}

const isLetters = (text: string, length: number): boolean => isRun(text, length, 'a', 'z');

/** Reads a well-formed, lower-case tag from `start`, where its language ends. */
export function readTag(name: string, start: number, likely: LikelySubtags): Tag {
  let script = '';
  let region = '';
  let extendedLanguage = '';
  let index = start;
  while (index < name.length && region === '') {
    const end = subtagEnd(name, index + 1);
    const subtag = name.slice(index + 1, end);
    if (isLetters(subtag, 2) || isRun(subtag, 3, '0', '9')) region = subtag;
    else if (script === '' && isLetters(subtag, 4)) script = subtag;
    else if (index === start && isLetters(subtag, 3)) extendedLanguage = `-${subtag}`;
    else break;
    index = end;
  }
  return {
    script: script === '' ? likely.scriptIn(region) : script,
    region,
    rest: extendedLanguage + name.slice(index),
    isBare: start === name.length,
  };
}

/** Whether `text` is `prefix`, or `prefix` followed by more subtags. */
export function startsWithSubtags(text: string, prefix: string): boolean {
  if (text.length <= prefix.length) return text === prefix;
  return text[prefix.length] === '-' && text.startsWith(prefix);
}
