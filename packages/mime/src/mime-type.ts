import {
  checkedDetails,
  optional,
  strings,
  type Details,
  type DetailsInit,
  type TransferEncoding,
} from './details.js';
import { checkedExtension, checkedTypeName, essenceOf, quote } from './names.js';

export interface MimeTypeInit extends DetailsInit {
  /** `type/subtype`. */
  readonly essence: string;
  /** The first is preferred. */
  readonly extensions?: readonly string[] | undefined;
  /** Default: `UTF-8` for text. */
  readonly charset?: string | undefined;
  readonly compressible?: boolean | undefined;
  /** The one platform on which the definition holds, such as `win32` or `mac`. */
  readonly platform?: string | undefined;
}

const FIELDS = new Set(
  'essence extensions charset compressible platform encoding registered obsolete useInstead signature docs urls'.split(
    ' ',
  ),
);

const PLATFORM_ALIASES = new Map([
  ...['mac', 'macos', 'osx'].map((name) => [name, 'darwin'] as const),
  ...['win', 'windows', 'mswin', 'mingw'].map((name) => [name, 'win32'] as const),
]);

export const platformName = (name: string): string =>
  PLATFORM_ALIASES.get(name.toLowerCase()) ?? name.toLowerCase();

/** Where the details of an init or a type come from, if they are to be loaded only when read. */
const lazyDetails = new WeakMap<object, () => DetailsInit>();

const simplify = (name: string): string => name.toLowerCase().replace(/^x-/, '');

/**
 * One immutable definition of a media type.
 *
 * @example
 * new MimeType({ essence: 'application/x-tar', extensions: ['tar'] }).like('application/tar'); // true
 */
export class MimeType {
  /** `type/subtype`, in lower case. */
  readonly essence: string;
  /** As written. */
  readonly type: string;
  readonly subtype: string;
  /** In lower case and without `x-`. */
  readonly simplifiedType: string;
  readonly simplifiedSubtype: string;
  readonly extensions: readonly string[];
  readonly preferredExtension: string | undefined;
  /** Whether it has an extension. */
  readonly complete: boolean;
  readonly charset: string | undefined;
  /** Undefined where that is not known. */
  readonly compressible: boolean | undefined;
  readonly platform: string | undefined;
  #details: Details | undefined;

  constructor(source: string | MimeTypeInit | MimeType) {
    const init = initOf(source);
    const name = checkedTypeName(init.essence);
    this.essence = name.toLowerCase();
    this.type = name.slice(0, name.indexOf('/'));
    this.subtype = name.slice(this.type.length + 1);
    this.simplifiedType = simplify(this.type);
    this.simplifiedSubtype = simplify(this.subtype);
    const extensions = strings(init.extensions, 'extensions').map(checkedExtension);
    this.extensions = Object.freeze([...new Set(extensions)]);
    this.preferredExtension = extensions[0];
    this.complete = extensions.length > 0;
    this.charset = checkedCharset(init.charset) ?? usualCharset(this.essence);
    this.compressible = optional(init.compressible, 'boolean', 'compressible');
    this.platform = optional(init.platform, 'string', 'platform');

    const load = lazyDetails.get(init);
    if (load) lazyDetails.set(this, load);
    else this.#details = checkedDetails(init, this.essence);
    Object.freeze(this);
  }

  /** The Content-Transfer-Encoding that suits it in mail. */
  get encoding(): TransferEncoding {
    return this.#loaded().encoding;
  }

  /** Whether its encoding is `base64` or `8bit`. */
  get binary(): boolean {
    return this.encoding === 'base64' || this.encoding === '8bit';
  }

  get ascii(): boolean {
    return !this.binary;
  }

  get registered(): boolean {
    return this.#loaded().registered;
  }

  get obsolete(): boolean {
    return this.#loaded().obsolete;
  }

  get useInstead(): string | undefined {
    return this.#loaded().useInstead;
  }

  /** Whether it is a signature format. */
  get signature(): boolean {
    return this.#loaded().signature;
  }

  get docs(): string | undefined {
    return this.#loaded().docs;
  }

  get urls(): readonly string[] {
    return this.#loaded().urls;
  }

  /** Whether it belongs to one platform, and this is it. */
  get isCurrentPlatform(): boolean {
    return this.platform !== undefined && platformName(this.platform) === process.platform;
  }

  /** Whether the names are the same but for case and `x-`. */
  like(other: string | MimeType): boolean {
    const simplified = essenceOf(String(other)).split('/').map(simplify).join('/');
    return simplified === `${this.simplifiedType}/${this.simplifiedSubtype}`;
  }

  /** Whether the names are the same but for case. */
  equals(other: string | MimeType): boolean {
    return essenceOf(String(other)) === this.essence;
  }

  /** For sorting: complete, registered, generic, current, with a replacement, then by name. */
  compare(other: MimeType): number {
    for (const hasMerit of MERITS) {
      const lead = Number(hasMerit(other)) - Number(hasMerit(this));
      if (lead !== 0) return lead;
    }
    return Number(this.essence > other.essence) - Number(this.essence < other.essence);
  }

  toString(): string {
    return this.essence;
  }

  toJSON(): MimeTypeInit {
    return { ...basicsOf(this), ...this.#loaded() };
  }

  #loaded(): Details {
    return (this.#details ??= checkedDetails(lazyDetails.get(this)?.() ?? {}, this.essence));
  }
}

const MERITS: readonly ((type: MimeType) => boolean)[] = [
  ({ complete }) => complete,
  ({ registered }) => registered,
  ({ platform }) => platform === undefined,
  ({ obsolete }) => !obsolete,
  ({ useInstead }) => useInstead !== undefined,
];

export const usualCharset = (essence: string): string | undefined =>
  essence.startsWith('text/') ? 'UTF-8' : undefined;

function checkedCharset(charset: string | undefined): string | undefined {
  if (charset === undefined || (typeof charset === 'string' && /^[\w.+-]+$/.test(charset))) {
    return charset;
  }
  throw new TypeError(`${quote(charset)} is not a charset. Write one such as UTF-8.`);
}

function basicsOf(source: MimeType): MimeTypeInit {
  const { type, subtype, extensions, charset, compressible, platform } = source;
  return { essence: `${type}/${subtype}`, extensions, charset, compressible, platform };
}

function initOf(source: unknown): MimeTypeInit {
  if (source instanceof MimeType) return source.toJSON();
  if (typeof source !== 'object' || source === null) return { essence: checkedTypeName(source) };
  const unknown = Object.keys(source).find((field) => !FIELDS.has(field));
  if (unknown === undefined) return source as MimeTypeInit;
  throw new TypeError(`${quote(unknown)} is not a field of a type. Use ${[...FIELDS].join(', ')}.`);
}

export function withLazyDetails(init: MimeTypeInit, load: () => DetailsInit): MimeType {
  lazyDetails.set(init, load);
  return new MimeType(init);
}

export function withExtensions(type: MimeType, extensions: readonly string[]): MimeType {
  const load = lazyDetails.get(type);
  if (load) return withLazyDetails({ ...basicsOf(type), extensions }, load);
  return new MimeType({ ...type.toJSON(), extensions });
}
