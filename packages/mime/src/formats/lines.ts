// The two formats with a type on each line: Ruby's, and Apache's `type/subtype ext ext`. A line with
// only a name belongs to both.
import type { Contents } from '../definition.js';
import { isRubyLine, readRubyLine } from './ruby-line.js';
import { serverContents, serverType } from './server-types.js';
import type { Source } from './source.js';

export const isLines = (firstLine: string): boolean => /^[*!\w:.-]+\//.test(firstLine);

/**
 * A `#` starts a comment, except within an address. A bracketed reference in Ruby's `'` field is
 * one word, spaces and all.
 */
function wordsOf(line: string): string[] {
  const words: string[] = [];
  let isInReferences = false;
  let isInBrackets = false;
  for (const [word] of line.matchAll(/\S+/g)) {
    if (isInBrackets) {
      words.push(`${words.pop() ?? ''} ${word}`);
    } else {
      if (/^['=]/.test(word)) isInReferences = word.startsWith("'");
      const isAddress = isInReferences || word.includes('://');
      const hash = isAddress && !word.startsWith('#') ? -1 : word.indexOf('#');
      if (hash !== 0) words.push(hash === -1 ? word : word.slice(0, hash));
      if (hash !== -1) break;
    }
    const bracket = isInReferences ? word.match(/[[\]{}]/g)?.at(-1) : undefined;
    if (bracket) isInBrackets = '[{'.includes(bracket);
  }
  return words;
}

export function readLines(source: Source): Contents {
  const lines = source.text.split('\n').map(wordsOf);
  const isRubyFile = lines.some(isRubyLine);
  const definitions = lines.flatMap((words, index) => {
    const [name, ...extensions] = words;
    if (name === undefined) return [];
    const isRuby = isRubyLine(words) || (isRubyFile && extensions.length === 0);
    const lineOf = (): number => index + 1;
    const definition = source.at(lineOf, () =>
      isRuby ? readRubyLine(words, source) : serverType(name, extensions),
    );
    source.checkExtensions(lineOf, definition.extensions);
    return definition;
  });
  if (isRubyFile) return { definitions, pins: new Map() };
  return serverContents(definitions.map((definition) => ({ definition, depth: 0 })));
}
