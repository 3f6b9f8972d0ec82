// The mime-types.json of Ruby's mime-types-data: [{ "content-type", extensions, xrefs, … }]
import type { Contents, Definition } from '../definition.js';
import { IANA, isObject, optional, strings, type TransferEncoding } from '../details.js';
import { entryOf } from '../facts.js';
import { checkedTypeName } from '../names.js';
import { readEntries, type EntryFormat } from './json-entries.js';
import type { JsonPlaces } from './json-places.js';
import { withoutNulls } from './json-text.js';
import { withoutMark } from './ruby-line.js';

/** As the file should have it. `entryOf` checks what is not checked here. */
interface Entry {
  readonly 'content-type'?: string;
  readonly 'preferred-extension'?: string;
  readonly 'use-instead'?: string | readonly string[];
  readonly extensions?: readonly string[];
  readonly encoding?: TransferEncoding;
  readonly registered?: boolean;
  readonly obsolete?: boolean;
  readonly signature?: boolean;
  readonly docs?: string;
  readonly friendly?: Readonly<Record<string, string>>;
  readonly xrefs?: Readonly<Record<string, readonly string[]>>;
  /** These two are in the data of mime-types 2. */
  readonly references?: readonly string[];
  readonly system?: string;
}

/** The kinds of cross-reference that have an address. */
const REFERENCES: Readonly<Record<string, (id: string) => string>> = {
  template: (path) => IANA + path,
  rfc: (number) => number,
  draft: (name) => `DRAFT:${name.replace(/^RFC-/, 'draft-')}`,
  'rfc-errata': (number) => `https://www.rfc-editor.org/errata/eid${number}`,
  uri: (address) => address,
  person: (name) => `[${name}]`,
};

export const isRubyJson = (document: unknown): document is unknown[] =>
  Array.isArray(document) && document.some((item) => isObject(item) && 'content-type' in item);

function referencesOf({ xrefs = {}, references }: Entry): string[] {
  if (!isObject(xrefs)) throw new TypeError('xrefs must be an object.');
  const crossReferences = Object.entries(REFERENCES).flatMap(([kind, referenceTo]) =>
    strings(xrefs[kind], `xrefs.${kind}`).map(referenceTo),
  );
  return [...crossReferences, ...strings(references, 'references')];
}

function replacementsOf(
  { obsolete, 'use-instead': given }: Entry,
  essence: string,
): string[] | undefined {
  if (!obsolete || given === undefined) return undefined;
  // The data sometimes names only the subtype.
  const topLevel = essence.slice(0, essence.indexOf('/') + 1);
  return strings([given].flat(), 'use-instead').map((name) =>
    name.includes('/') ? name : topLevel + name,
  );
}

function readEntry(item: unknown): Definition {
  if (!isObject(item) || !('content-type' in item)) {
    throw new TypeError('Each entry must be an object with a "content-type".');
  }
  const entry: Entry = withoutNulls(item);
  const { encoding, registered, obsolete, signature, docs } = entry;
  const essence = checkedTypeName(entry['content-type']);
  const preferred = optional(entry['preferred-extension'], 'string', 'preferred-extension');
  return entryOf({
    essence,
    extensions: [...(preferred ? [preferred] : []), ...strings(entry.extensions, 'extensions')].map(
      withoutMark,
    ),
    platform: entry.system,
    encoding,
    registered,
    obsolete,
    replacements: replacementsOf(entry, essence),
    signature,
    friendlyNames: entry.friendly,
    docs,
    urls: referencesOf(entry),
  });
}

const ENTRIES: EntryFormat = {
  nameField: 'content-type',
  fields: ['extensions', 'preferred-extension', 'use-instead'],
  read: readEntry,
};

export function readRubyJson(document: readonly unknown[], places: JsonPlaces): Contents {
  return { definitions: readEntries(places, [], document, ENTRIES), pins: new Map() };
}
