// The registry's own format. Users keep these files, so every released version must stay readable.
import { ADDED_RANK, definitionOf, type Contents, type Definition } from '../definition.js';
import { MimeType, type MimeTypeInit } from '../mime-type.js';
import { quote } from '../names.js';
import type { Source } from './source.js';

const FORMAT = 'conneg-registry';
const VERSION = 1;

export interface RegistryJson {
  readonly format: string;
  readonly version: number;
  readonly types: readonly (MimeTypeInit & { readonly rank?: number })[];
  readonly pins: Readonly<Record<string, string>>;
}

export function writeJson({ definitions, pins }: Contents): RegistryJson {
  const types = definitions.map(({ type, rank }) =>
    rank === ADDED_RANK ? type.toJSON() : { ...type.toJSON(), rank },
  );
  return { format: FORMAT, version: VERSION, types, pins: Object.fromEntries(pins) };
}

/** Also when something stands before the JSON, so that the error is about that. */
export const isJson = (text: string): boolean =>
  /^\s*[{[]/.test(text) || text.includes(`"format": "${FORMAT}"`);

const isObject = (value: unknown): value is Record<string, unknown> =>
  typeof value === 'object' && value !== null && !Array.isArray(value);

/** V8 gives either a position, or the text around the fault with ten characters before it. */
function offsetOfFault(message: string, text: string): number {
  const position = /at position (\d+)/.exec(message)?.[1];
  if (position) return Number(position);
  const [, token = '', isCut, excerpt] =
    /token '(.)', (\.\.\.)?"(.*)"(?:\.\.\.)? is/s.exec(message) ?? [];
  if (excerpt === undefined) return text.trimEnd().length;
  return isCut ? text.indexOf(excerpt) + 10 : excerpt.lastIndexOf(token);
}

/** Where an item of the document's one top-level array starts. The text is valid JSON. */
function offsetOfItem(text: string, wanted: number): number {
  const open: string[] = [];
  let item = -1;
  for (let index = 0; index < text.length; index++) {
    const character = text.charAt(index);
    if (character === '"') {
      while (text[++index] !== '"') if (text[index] === '\\') index++;
    } else if (character === '{' || character === '[') {
      open.push(character);
    } else if (character === '}' || character === ']') {
      open.pop();
    }
    const startsItem = open.length === 2 && open[1] === '[' && '[,'.includes(character);
    if (startsItem && ++item === wanted) return index + 1 + text.slice(index + 1).search(/\S/);
  }
  return 0;
}

function readDefinition(item: unknown): Definition {
  if (!isObject(item)) throw new TypeError('Each of "types" must be an object.');
  const { rank = ADDED_RANK, ...init } = item;
  if (!Number.isFinite(rank)) throw new TypeError('rank must be a number.');
  return definitionOf(new MimeType(init as unknown as MimeTypeInit), rank as number);
}

export function readJson(source: Source): Contents {
  const { text } = source;
  let document: unknown;
  try {
    document = JSON.parse(text);
  } catch (error) {
    const { message } = error as SyntaxError;
    throw source.error(source.lineAt(offsetOfFault(message, text)), message.replace(/\s+/g, ' '));
  }
  const fail = (key: string, reason: string): Error =>
    source.error(source.lineAt(Math.max(text.indexOf(`"${key}"`), 0)), reason);

  if (!isObject(document) || document.format !== FORMAT) {
    throw fail('format', `This JSON is not a registry: it needs "format": "${FORMAT}".`);
  }
  const { version, types, pins = {} } = document;
  if (typeof version !== 'number') throw fail('version', `"version" must be a number: ${VERSION}.`);
  if (version !== VERSION) {
    throw fail(
      'version',
      `Only version ${VERSION} is known. For a later one, upgrade @conneg/mime.`,
    );
  }
  if (!Array.isArray(types)) throw fail('types', '"types" must be an array.');
  if (!isObject(pins)) throw fail('pins', '"pins" must be an object.');

  const definitions = types.map((item: unknown, index) =>
    source.at(
      () => source.lineAt(offsetOfItem(text, index)),
      () => readDefinition(item),
    ),
  );
  const claims = new Set(
    definitions.flatMap(({ essence, extensions }) =>
      extensions.map((each) => `${each} ${essence}`),
    ),
  );
  for (const [extension, essence] of Object.entries(pins)) {
    if (typeof essence === 'string' && claims.has(`${extension} ${essence}`)) continue;
    throw fail('pins', `${quote(extension)} is pinned to a type that lacks it. Remove the pin.`);
  }
  return { definitions, pins: new Map(Object.entries(pins as Record<string, string>)) };
}
