// The format of Ruby's mime-types 1:
// [*][!][platform:]type/subtype [@ext,ext] [:encoding] ['reference,reference] [=docs]
import type { Definition } from '../definition.js';
import type { TransferEncoding } from '../details.js';
import { entryOf } from '../facts.js';
import { quote, simplify } from '../names.js';
import type { Source } from './source.js';

const NAME = /^([*!]{0,2})(?:(\w+):)?(.*)$/;
const MARKS = ['@', ':', "'", '='];

/** The format has no mark for a signature: they are known by simplified name. */
const SIGNATURES = new Set([
  'application/pgp',
  'application/pgp-keys',
  'application/pgp-signature',
  'application/pkcs10',
  'application/pkcs7-mime',
  'application/pkcs7-signature',
  'text/vcard',
]);

const isMarked = (word: string): boolean => MARKS.includes(word.charAt(0));

export const isRubyLine = ([name = '', next = '']: readonly string[]): boolean =>
  /^[*!]|^\w+:/.test(name) || isMarked(next);

/** Ruby's own data repeats the mark within a list: `@dcr,@dir`. */
export const withoutMark = (extension: string): string => extension.replace(/^@/, '');

function fieldsOf(words: readonly string[]): Map<string, string> {
  const fields = new Map<string, string[]>();
  let list: string[] | undefined;
  for (const word of words) {
    const mark = word.charAt(0);
    // Docs take the rest of the line, and a list may have a space after its commas.
    const goesOn = list?.at(-1)?.endsWith(',') && (!isMarked(word) || list === fields.get(mark));
    if (list && (fields.has('=') || goesOn)) {
      list.push(word);
    } else if (!isMarked(word)) {
      throw new TypeError(`${quote(word)} is not a field. Start it with @, :, ' or =.`);
    } else if (fields.has(mark)) {
      throw new TypeError(`The ${mark} field is given twice. Keep one.`);
    } else {
      list = [word.slice(1)];
      fields.set(mark, list);
    }
  }
  return new Map(Array.from(fields, ([mark, parts]) => [mark, parts.join(' ').trim()]));
}

function referencesIn(field: string): string[] {
  return Array.from(field.matchAll(/\[[^\]]*\]?|\{[^}]*\}?|[^,\s']+[^,\s]*/g), ([reference]) => {
    if (/^\[[^\]]*$|^\{[^}]*$/.test(reference)) {
      throw new TypeError(`The reference ${quote(reference)} is not closed. Add its bracket.`);
    }
    return reference;
  });
}

/** Each `use-instead:` names a type, or several with commas. */
function replacementsIn(docs: string): string[] {
  const lists = docs.matchAll(/use-instead: ?([^\s,;]+(?:, ?[\w-]+\/[^\s,;]+)*)/gi);
  const withoutFullStop = (name: string): string => name.replace(/(?<![.)])[.)]+$/, '');
  return [...lists].flatMap(([, list = '']) => list.split(/, ?/).map(withoutFullStop));
}

export function readRubyLine([name = '', ...rest]: readonly string[], source: Source): Definition {
  const [, flags = '', platform, written = ''] = NAME.exec(name) ?? [];
  // `audio/QCELP` is how a subtype is spelt. `TEXT/HTML` is only a line in capitals.
  const essence = /^[^a-z/]*\//.test(written) ? written.toLowerCase() : written;
  const fields = fieldsOf(rest);
  const docs = fields.get('=') || undefined;
  const obsolete = flags.includes('!') || undefined;
  const entry = entryOf(
    {
      essence,
      platform: platform?.toLowerCase(),
      extensions: fields.get('@')?.split(/[, ]/).filter(Boolean).map(withoutMark),
      encoding: fields.get(':')?.toLowerCase() as TransferEncoding | undefined,
      registered: flags.includes('*') ? false : undefined,
      obsolete,
      replacements: obsolete && docs?.match(/use-instead:/i) ? replacementsIn(docs) : undefined,
      signature: SIGNATURES.has(simplify(essence)) || undefined,
      urls: referencesIn(fields.get("'") ?? ''),
      docs,
    },
    { registered: simplify(essence) === essence.toLowerCase() },
  );
  for (const text of [docs, ...entry.type.urls]) source.checkText(text);
  return entry;
}
