// types { type/subtype ext ext; … }
import type { Contents } from '../definition.js';
import { MimeType } from '../mime-type.js';
import { checkedExtension, checkedTypeName, quote } from '../names.js';
import { withLaterWinning } from './server-types.js';
import type { Source } from './source.js';

interface Token {
  readonly text: string;
  readonly offset: number;
}

function* tokensOf(text: string): Generator<Token, undefined> {
  for (const match of text.matchAll(/#[^\n]*|[{};]|[^\s{};#]+/g)) {
    if (match[0].startsWith('#')) continue;
    yield { text: match[0].toLowerCase().replace(/^(["'])(.+)\1$/, '$2'), offset: match.index };
  }
}

export const isNginx = (text: string): boolean => tokensOf(text).next().value?.text === 'types';

export function readNginx(source: Source): Contents {
  const tokens = tokensOf(source.text);
  const fail = (token: Token, reason: string): Error =>
    source.error(source.lineAt(token.offset), reason);
  const checked = (token: Token, check: (text: string) => string): string =>
    source.at(
      () => source.lineAt(token.offset),
      () => check(token.text),
    );

  function readEntry(name: Token): MimeType {
    const essence = checked(name, checkedTypeName);
    const extensions: string[] = [];
    for (let token = tokens.next().value; token?.text !== ';'; token = tokens.next().value) {
      if (token === undefined || token.text === '}' || token.text.includes('/')) {
        throw fail(name, `The entry for ${essence} does not end. Add a ";".`);
      }
      extensions.push(checked(token, checkedExtension));
    }
    return new MimeType({ essence, extensions });
  }

  const types: MimeType[] = [];
  for (const block of tokens) {
    if (block.text !== 'types' || tokens.next().value?.text !== '{') {
      throw fail(block, `Expected "types {" at ${quote(block.text)}.`);
    }
    for (let token = tokens.next().value; token?.text !== '}'; token = tokens.next().value) {
      if (token === undefined) throw fail(block, 'This block is not closed. Add a "}".');
      types.push(readEntry(token));
    }
  }
  return withLaterWinning(types);
}
