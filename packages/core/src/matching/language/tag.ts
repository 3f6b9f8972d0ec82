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

const CURRENT_CODES = new Map(
  Object.entries({
    iw: 'he',
    in: 'id',
    ji: 'yi',
    jw: 'jv',
    mo: 'ro',
    no: 'nb',
    sh: 'sr',
    tl: 'fil',
    cmn: 'zh',
  }),
);

/** A tag with the current code of its language. `sh` also implies a script. */
export const currentName = (name: string): string =>
  name
    .replace(/^sh\b(?!-[a-z]{4}\b)/, 'sr-latn')
    .replace(/^\w+/, (code) => CURRENT_CODES.get(code) ?? code);

/** The codes that mean the same language as a current code, itself included. */
export const spellingsOf = (language: string): string[] => [
  language,
  ...[...CURRENT_CODES.keys()].filter((code) => CURRENT_CODES.get(code) === language),
];

/** `x-` and `i-` are no languages: the subtag after them tells one such tag from another. */
export const languageOf = (name: string): string => /^(?:[^-]-)?[^-]*/.exec(name)?.[0] ?? '';

/** An extended language, a script and a region, each optional, and then all the rest. */
const AFTER_LANGUAGE = /^(-[a-z]{3}\b)?(?:-([a-z]{4})\b)?(?:-([a-z]{2}|\d{3})\b)?(.*)/;

/** Reads a well-formed, lower-case tag from `start`, where its language ends. */
export function readTag(name: string, start: number, likely: LikelySubtags): Tag {
  const [, extendedLanguage = '', script, region = '', others = ''] =
    AFTER_LANGUAGE.exec(name.slice(start)) ?? [];
  return {
    script: script ?? likely.scriptIn(region),
    region,
    rest: extendedLanguage + others,
    isBare: start === name.length,
  };
}

export const isSameTag = (a: Tag, b: Tag): boolean =>
  a.region === b.region && a.script === b.script && a.rest === b.rest;

/** Whether `text` is `prefix`, or `prefix` followed by more subtags. */
export function startsWithSubtags(text: string, prefix: string): boolean {
  if (text.length <= prefix.length) return text === prefix;
  return text[prefix.length] === '-' && text.startsWith(prefix);
}
