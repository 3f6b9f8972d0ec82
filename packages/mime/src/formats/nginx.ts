// The `types { type/subtype ext ext; … }` blocks of a mime.types or a whole nginx.conf.
import type { Contents } from '../definition.js';
import { checkedExtension, quote } from '../names.js';
import { tokensOf, type Token } from './nginx-tokens.js';
import { reportInclude, serverContents, serverType, type ServerEntry } from './server-types.js';
import type { Source } from './source.js';

/** Blocks that narrow their types to some requests. */
const SCOPES = new Set(['server', 'location', 'if']);

export const startsAsNginx = (firstLine: string): boolean =>
  /^types(?:[\s{#]|$)/i.test(firstLine) ||
  /^[a-z][a-z\d_]*(?:\s[^#]*)?[;{}]\s*(?:#|$)/.test(firstLine);

export const opensNginxBlock = (line: string): boolean =>
  /^(?:(?:http|server|events|types)\s*\{|\{$)/i.test(line);

const nameOf = (token: Token | undefined): string => token?.text.toLowerCase() ?? '';

export function readNginx(source: Source): Contents {
  const entries: ServerEntry[] = [];
  /** The first word of each open block. */
  const blocks: Token[] = [];
  let depth = 0;

  const fail = (token: Token, reason: string): Error =>
    source.error(source.lineAt(token.offset), reason);
  const at = <Value>(token: Token, read: () => Value): Value =>
    source.at(() => source.lineAt(token.offset), read);
  const isInTypes = (): boolean => nameOf(blocks.at(-1)) === 'types';
  const unfinished = (name: Token): Error =>
    fail(
      name,
      isInTypes()
        ? `The entry for ${name.text.slice(0, 255)} does not end. Add a ";".`
        : `Expected "types {", or a directive that ends in ";", at ${quote(name.text)}.`,
    );

  function readEntry(name: Token, values: readonly Token[]): void {
    at(name, () => serverType(name.text, []));
    const extensions = values.map((token) => {
      if (/[/}]/.test(token.text)) throw unfinished(name);
      source.checkExtensions(() => source.lineAt(token.offset), [token.text]);
      return at(token, () => checkedExtension(token.text));
    });
    entries.push({ definition: serverType(name.text, extensions), depth });
  }

  function readDirective(name: Token, values: readonly Token[]): void {
    if (nameOf(name) === 'include') {
      if (values.length !== 1) throw unfinished(name);
      reportInclude(source, source.lineAt(name.offset), name.text, values[0]?.text);
    } else if (isInTypes()) {
      readEntry(name, values);
    } else if (/^[\w-]+\//.test(name.text) && nameOf(blocks.at(-1)) !== 'map') {
      throw fail(name, `Expected "types {" before ${quote(name.text)}.`);
    }
  }

  let words: Token[] = [];
  for (const token of tokensOf(source)) {
    if (!token.isMark) {
      words.push(token);
      continue;
    }
    const [name, ...values] = words;
    words = [];
    if (token.text === ';') {
      if (name) readDirective(name, values);
    } else if (token.text === '{') {
      if (!name || isInTypes() || (nameOf(name) === 'types' && values.length > 0))
        throw unfinished(name ?? token);
      blocks.push(name);
      if (SCOPES.has(nameOf(name))) depth++;
    } else {
      if (name) throw unfinished(name);
      if (blocks.length === 0) throw fail(token, 'This "}" closes no block. Remove it.');
      if (SCOPES.has(nameOf(blocks.pop()))) depth--;
    }
  }
  if (words[0]) throw unfinished(words[0]);
  const unclosed = blocks.at(-1);
  if (unclosed) throw fail(unclosed, 'This block is not closed. Add a "}".');
  return serverContents(entries);
}
