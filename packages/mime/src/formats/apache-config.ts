// The AddType lines of an .htaccess or httpd.conf.
import type { Contents, Definition } from '../definition.js';
import { checkedExtension, quote } from '../names.js';
import { reportInclude, serverContents, serverType, type ServerEntry } from './server-types.js';
import { slipInName } from './slips.js';
import type { Source } from './source.js';

/** Enough to know a configuration by. */
const COMMON_DIRECTIVES = [
  /^<(?:If|Directory|Files|Location|VirtualHost|Limit|Proxy)/i,
  /^(?:(?:Add|Remove|Force)Type|Include(?:Optional)?|TypesConfig|RewriteEngine|php_\w+)\s/i,
  /^(?:Alias|Allow|Deny|Header|Listen|Options|Order|Protocols|Redirect|Require|Timeout)\s/i,
  // Most are words joined by capitals: DocumentRoot, SSLEngine.
  /^[A-Z](?=[A-Za-z]*[a-z])[a-z]*[A-Z][A-Za-z]+\s/,
];
const DIRECTIVE_NAME = /^(?:<\/?)?[a-z][\w-]*>?$/i;
const READ_DIRECTIVES = ['AddType', 'RemoveType'];
const INCLUDES = new Set(['include', 'includeoptional', 'typesconfig']);
/** These test the server, and do not narrow their lines to some requests. */
const CONDITION = /^<\/?If(?:Module|Define|Version|Directive|File|Section)\b/i;
/** Hosts have people write these where a type belongs: `AddType x-mapp-php5 .php`. */
const HANDLER = /^(?=[^/]*$).*(?:php|cgi|server-parsed)/i;

interface Directive {
  readonly line: number;
  readonly words: readonly string[];
}

export const isApacheDirective = (line: string): boolean =>
  COMMON_DIRECTIVES.some((pattern) => pattern.test(line));

/** A quoted word is given without its quotes. */
function wordsOf(text: string): string[] {
  const words: string[] = [];
  for (const [word, mark, quoted = ''] of text.matchAll(/(["'])(.*?)(?:(?<!\\)\1|$)|\S+/gs)) {
    if (word.startsWith('#')) break;
    words.push(mark ? quoted.replaceAll(`\\${mark}`, mark) : word);
  }
  return words;
}

/** A line that ends in a backslash goes on in the next. */
function* directivesOf(text: string): Generator<Directive> {
  let parts: string[] = [];
  for (const [index, line] of `${text}\n`.split('\n').entries()) {
    const part = line.trimEnd();
    const goesOn = part.endsWith('\\');
    parts.push(goesOn ? part.slice(0, -1) : part);
    if (goesOn) continue;
    yield { line: index + 2 - parts.length, words: wordsOf(parts.join('')) };
    parts = [];
  }
}

function readAddType([type = '', ...extensions]: readonly string[]): Definition {
  if (type.endsWith(';')) {
    throw new TypeError('Put a type with parameters in quotes: "text/plain; charset=utf-8".');
  }
  // `qs` weighs a type in Apache's own negotiation, and is no part of it.
  const definition = serverType(type.replace(/;\s*qs=[\d.]+/i, ''), extensions);
  if (extensions.length > 0) return definition;
  throw new TypeError(`AddType ${quote(type)} has no extension. Add one.`);
}

export function readApacheConfig(source: Source): Contents {
  const entries: ServerEntry[] = [];
  /** By depth and extension: how many entries had been read when a RemoveType came. */
  const removals = new Map<string, number>();
  let depth = 0;

  function readDirective({ line, words: [name, ...values] }: Directive): void {
    if (name === undefined) return;
    const directive = name.toLowerCase();
    const [first = ''] = values;
    if (!DIRECTIVE_NAME.test(name)) {
      throw new TypeError(
        `${quote(name)} is not a directive. Map a type with AddType, or start a comment with #.`,
      );
    } else if (name.startsWith('<')) {
      if (!CONDITION.test(name)) depth += name.startsWith('</') ? -1 : 1;
    } else if (INCLUDES.has(directive)) {
      reportInclude(source, line, name, first);
    } else if (directive === 'addtype' && HANDLER.test(first)) {
      source.warn(line, `${quote(first)} is a handler, not a media type, and is left out.`);
    } else if (directive === 'addtype') {
      const definition = readAddType(values);
      source.checkExtensions(() => line, definition.extensions);
      entries.push({ definition, depth });
    } else if (directive === 'removetype') {
      for (const each of values) removals.set(`${depth} ${checkedExtension(each)}`, entries.length);
      source.warn(
        line,
        `${name} ${quote(values.join(' '))} undoes only this file's earlier AddType lines.`,
      );
    } else {
      const slip = slipInName(directive === 'add' ? `${name} ${first}` : name, READ_DIRECTIVES);
      if (slip) source.warn(line, slip);
    }
  }

  for (const directive of directivesOf(source.text)) {
    source.at(
      () => directive.line,
      () => {
        readDirective(directive);
      },
    );
  }
  return serverContents(entries.map((entry, index) => withoutRemoved(entry, index, removals)));
}

function withoutRemoved(
  entry: ServerEntry,
  index: number,
  removals: ReadonlyMap<string, number>,
): ServerEntry {
  const { definition, depth } = entry;
  const kept = definition.extensions.filter(
    (each) => index >= (removals.get(`${depth} ${each}`) ?? 0),
  );
  if (kept.length === definition.extensions.length) return entry;
  return { definition: serverType(definition.label, kept), depth };
}
