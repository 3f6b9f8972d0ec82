import { checkedTypeName, quote } from './names.js';

const ENCODINGS = ['7bit', '8bit', 'quoted-printable', 'base64'] as const;

export type TransferEncoding = (typeof ENCODINGS)[number];

/** The facts about a type that `mime-db` does not have in full. */
export interface DetailsInit {
  /** Default: `quoted-printable` for text, else `base64`. */
  readonly encoding?: TransferEncoding | undefined;
  /** With IANA. Default: false. */
  readonly registered?: boolean | undefined;
  readonly obsolete?: boolean | undefined;
  /** What replaces it, if it is obsolete. */
  readonly useInstead?: string | undefined;
  /** All that replace it, where there are several. */
  readonly replacements?: readonly string[] | undefined;
  readonly signature?: boolean | undefined;
  /** What people call it, by language tag: `{ en: 'Portable Network Graphics' }`. */
  readonly friendlyNames?: Readonly<Record<string, string>> | undefined;
  readonly docs?: string | undefined;
  /** Addresses, or references such as `IANA`, `RFC2046` and `DRAFT:draft-name`. */
  readonly urls?: readonly string[] | undefined;
}

export interface Details extends DetailsInit {
  readonly encoding: TransferEncoding;
  readonly registered: boolean;
  readonly obsolete: boolean;
  readonly signature: boolean;
  readonly urls: readonly string[];
}

/** A row of the generated table. */
export interface DetailsRow extends DetailsInit {
  /** Its path at IANA, where that is not its name in lower case. */
  readonly template?: string;
}

export const IANA = 'https://www.iana.org/assignments/media-types/';
const LTSW = 'http://www.ltsw.se/knbase/internet/';

function addressOf(reference: string, essence: string): string {
  if (/^IANA$/i.test(reference)) return IANA + essence;
  if (/^RFC\d+$/i.test(reference))
    return `https://www.rfc-editor.org/rfc/${reference.toLowerCase()}`;
  const draft = /^DRAFT:(.+)$/i.exec(reference)?.[1];
  if (draft) return `https://datatracker.ietf.org/doc/${draft}/`;
  if (/^LTSW$/i.test(reference)) return `${LTSW}${essence.slice(0, essence.indexOf('/'))}.htp`;
  const contact = /^\[(?:[^=]*=)?([^=]+)\]$/.exec(reference)?.[1];
  if (contact) return `${IANA}media-types.xhtml#${contact.replace(/\s+/g, '_')}`;
  return /^\{[^=]*=(.+)\}$/.exec(reference)?.[1] ?? reference;
}

export function optional<Value>(value: Value, kind: 'string' | 'boolean', field: string): Value {
  if (value === undefined || typeof value === kind) return value;
  throw new TypeError(`${field} must be a ${kind}, but is ${quote(value)}.`);
}

export function strings(list: readonly string[] | undefined, field: string): readonly string[] {
  const given: unknown = list ?? [];
  if (Array.isArray(given) && given.every((item) => typeof item === 'string')) return given;
  throw new TypeError(`${field} must be an array of strings.`);
}

export const isObject = (value: unknown): value is Record<string, unknown> =>
  typeof value === 'object' && value !== null && !Array.isArray(value);

function checkedFriendlyNames(names: DetailsInit['friendlyNames']): DetailsInit['friendlyNames'] {
  if (names === undefined) return undefined;
  if (!isObject(names) || Object.values(names).some((name) => typeof name !== 'string')) {
    throw new TypeError(
      'Friendly names must be strings by language, as in { "en": "Plain text" }.',
    );
  }
  return Object.keys(names).length > 0 ? Object.freeze({ ...names }) : undefined;
}

function checkedReplacements({ useInstead, replacements }: DetailsInit): string[] {
  const names = [
    ...(useInstead === undefined ? [] : [useInstead]),
    ...strings(replacements, 'replacements'),
  ];
  return [...new Set(names.map((name) => checkedTypeName(name).toLowerCase()))];
}

export function checkedDetails(init: DetailsInit, essence: string): Details {
  const { encoding = essence.startsWith('text/') ? 'quoted-printable' : 'base64' } = init;
  if (!ENCODINGS.includes(encoding)) {
    throw new TypeError(`${quote(encoding)} is not an encoding. Use ${ENCODINGS.join(', ')}.`);
  }
  const replacements = checkedReplacements(init);
  const obsolete = optional(init.obsolete, 'boolean', 'obsolete') ?? replacements.length > 0;
  const friendlyNames = checkedFriendlyNames(init.friendlyNames);
  const urls = strings(init.urls, 'urls').map((reference) => addressOf(reference, essence));
  return {
    encoding,
    registered: optional(init.registered, 'boolean', 'registered') ?? false,
    obsolete,
    useInstead: obsolete ? replacements[0] : undefined,
    signature: optional(init.signature, 'boolean', 'signature') ?? false,
    docs: optional(init.docs, 'string', 'docs'),
    urls: Object.freeze([...new Set(urls)]),
    // Left out where they add nothing, so that every release can read the JSON of such a type.
    ...(obsolete && replacements.length > 1 && { replacements: Object.freeze(replacements) }),
    ...(friendlyNames && { friendlyNames }),
  };
}
