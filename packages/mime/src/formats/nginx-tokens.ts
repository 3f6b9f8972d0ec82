import type { Source } from './source.js';

export interface Token {
  /** Without its quotes. */
  readonly text: string;
  readonly offset: number;
  /** Whether it is a `{`, `}` or `;` of the syntax. */
  readonly isMark: boolean;
}

// As in nginx, a quote, `#` or `}` is special only at the start of a word, and `${` opens no block.
const TOKEN = /#[^\n]*|[{};"']|(?:\\[^]|\$\{|[^\s{;])+/g;
/** The braces of Lua code, and the strings and comments in which they do not count. */
const LUA_TOKEN = /(?:--)?\[(=*)\[[^]*?(?:\]\1\]|$)|--[^\n]*|[{}"']/g;

function nextMatch(pattern: RegExp, text: string, from: number): RegExpExecArray | null {
  pattern.lastIndex = from;
  return pattern.exec(text);
}

/** The offset of the quote that closes the one at `start`. */
function endOfQuote(source: Source, start: number): number {
  const { text } = source;
  for (let index = start + 1; index < text.length; index += text[index] === '\\' ? 2 : 1) {
    if (text[index] === text[start]) return index;
  }
  throw source.error(source.lineAt(start), 'This quote is not closed.');
}

/** The offset of the brace that closes a block of Lua, or the end of the text. */
function endOfLua(source: Source, start: number): number {
  let offset = start;
  for (let depth = 1; ;) {
    const match = nextMatch(LUA_TOKEN, source.text, offset);
    if (match === null) return source.text.length;
    const [token] = match;
    if (token === '{') depth++;
    if (token === '}' && --depth === 0) return match.index;
    offset = /^["']/.test(token) ? endOfQuote(source, match.index) + 1 : match.index + token.length;
  }
}

export function* tokensOf(source: Source): Generator<Token> {
  const { text } = source;
  let isLuaNext = false;
  let next = 0;
  for (let match; (match = nextMatch(TOKEN, text, next));) {
    const { 0: word, index: offset } = match;
    next = offset + word.length;
    if (word === '"' || word === "'") {
      next = endOfQuote(source, offset) + 1;
      const quoted = text.slice(offset + 1, next - 1).replace(/\\(["'\\])/g, '$1');
      yield { text: quoted, offset, isMark: false };
    } else if (!word.startsWith('#')) {
      const isMark = /^[{};]/.test(word);
      if (isLuaNext && word === '{') next = endOfLua(source, next);
      isLuaNext = !isMark && (isLuaNext || word.endsWith('_by_lua_block'));
      yield { text: word, offset, isMark };
    }
  }
}
