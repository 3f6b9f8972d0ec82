/*
 * The two formats with a type on each line. A line with only a name belongs to both.
 *
 *   Apache  type/subtype ext ext
 *   Ruby    [*][!][platform:]type/subtype [@ext,ext] [:encoding] ['url,url] [=docs]
 */
import { definitionOf, type Contents } from '../definition.js';
import type { TransferEncoding } from '../details.js';
import { MimeType, type MimeTypeInit } from '../mime-type.js';
import { quote } from '../names.js';
import { withLaterWinning } from './server-types.js';
import type { Source } from './source.js';

const RUBY_NAME = /^([*!]{0,2})(?:(\w+):)?(.*)$/;
const RUBY_MARKS = ['@', ':', "'", '='];

/** A `#` starts a comment, except as the fragment of an address in a `'url` field. */
function wordsOf(line: string): string[] {
  const words: string[] = [];
  for (const [word] of line.matchAll(/\S+/g)) {
    const isAddress = word.startsWith("'") || word.includes('://');
    const hash = isAddress && !word.startsWith('#') ? -1 : word.indexOf('#');
    if (hash !== 0) words.push(hash === -1 ? word : word.slice(0, hash));
    if (hash !== -1) break;
  }
  return words;
}

const isMarked = (word: string): boolean => RUBY_MARKS.includes(word.charAt(0));

const isRuby = ([name = '', next = '']: readonly string[]): boolean =>
  /^[*!]|^\w+:/.test(name) || isMarked(next);

function rubyFields(words: readonly string[]): Map<string, string> {
  const fields = new Map<string, string[]>();
  let list: string[] | undefined;
  for (const word of words) {
    const mark = word.charAt(0);
    // Docs take the rest of the line, and a list may have a space after its commas.
    if (list && (fields.has('=') || (list.at(-1)?.endsWith(',') && !isMarked(word)))) {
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

function rubyInit([name = '', ...rest]: readonly string[]): MimeTypeInit {
  const [, flags = '', platform, essence = ''] = RUBY_NAME.exec(name.toLowerCase()) ?? [];
  const fields = rubyFields(rest);
  const listAt = (mark: string): string[] | undefined =>
    fields.get(mark)?.split(/[, ]/).filter(Boolean);
  const docs = fields.get('=');
  if (docs?.includes('\ufffd'))
    throw new TypeError('The docs are not UTF-8. Save the file as UTF-8.');
  return {
    essence,
    platform,
    registered: !flags.includes('*'),
    obsolete: flags.includes('!') || undefined,
    extensions: listAt('@'),
    encoding: fields.get(':')?.toLowerCase() as TransferEncoding | undefined,
    urls: listAt("'"),
    docs: docs || undefined,
    useInstead: /use-instead: ?([^\s,;]*[^\s,;.])/i.exec(docs ?? '')?.[1],
  };
}

export function readLines(source: Source): Contents {
  const lines = source.text.split('\n').map(wordsOf);
  const isRubyFile = lines.some(isRuby);
  const types = lines.flatMap((words, index) => {
    const [name, ...extensions] = words;
    if (name === undefined) return [];
    const isRubyLine = isRuby(words) || (isRubyFile && extensions.length === 0);
    return source.at(
      () => index + 1,
      () =>
        new MimeType(isRubyLine ? rubyInit(words) : { essence: name.toLowerCase(), extensions }),
    );
  });
  if (!isRubyFile) return withLaterWinning(types);
  return { definitions: types.map((type) => definitionOf(type)), pins: new Map() };
}
