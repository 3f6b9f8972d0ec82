import {
  checkedDetails,
  optional,
  strings,
  type Details,
  type DetailsInit,
  type TransferEncoding,
} from './details.js';
import { checkedExtension, checkedTypeName, essenceOf, quote, simplify } from './names.js';
import { readLabel } from './label.js';
import { isCurrentPlatform } from './platform.js';

export interface MimeTypeInit extends DetailsInit {
  /** `type/subtype`, which parameters may follow. */
  readonly essence: string;
  /** They go out with the type for its extensions: `{ charset: 'iso-8859-1' }`. */
  readonly parameters?: Readonly<Record<string, string>> | undefined;
  /** The first is preferred. */
  readonly extensions?: readonly string[] | undefined;
  /** Default: `UTF-8` for text. */
  readonly charset?: string | undefined;
  readonly compressible?: boolean | undefined;
  /** The one platform on which the definition holds, such as `win32` or `mac`. */
  readonly platform?: string | undefined;
}

export type TypeSource = string | MimeTypeInit | MimeType;

const FIELDS = new Set(
  'essence parameters extensions charset compressible platform encoding registered obsolete useInstead replacements signature friendlyNames docs urls'.split(
    ' ',
  ),
);

/** Where the details of an init or a type come from, if they are to be loaded only when read. */
const lazyDetails = new WeakMap<object, () => DetailsInit>();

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
  /** Names in lower case, values as written. Most types have none. */
  readonly parameters: Readonly<Record<string, string>>;
  readonly extensions: readonly string[];
  readonly preferredExtension: string | undefined;
  /** Whether it has an extension. */
  readonly complete: boolean;
  readonly charset: string | undefined;
  /** Undefined where that is not known. */
  readonly compressible: boolean | undefined;
  readonly platform: string | undefined;
  readonly #label: string;
  #details: Details | undefined;

  constructor(source: string | MimeTypeInit | MimeType) {
    const init = initOf(source);
    const { name, parameters, label } = readLabel(init.essence, init.parameters);
    this.#label = label;
    this.essence = name.toLowerCase();
    this.type = name.slice(0, name.indexOf('/'));
    this.subtype = name.slice(this.type.length + 1);
    this.simplifiedType = simplify(this.type);
    this.simplifiedSubtype = simplify(this.subtype);
    this.parameters = parameters;
    const extensions = strings(init.extensions, 'extensions').map(checkedExtension);
    this.extensions = Object.freeze([...new Set(extensions)]);
    this.preferredExtension = extensions[0];
    this.complete = extensions.length > 0;
    this.charset = checkedCharset(parameters.charset ?? init.charset) ?? usualCharset(this.essence);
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

  /** All that replace it. The first is `useInstead`. */
  get replacements(): readonly string[] {
    const { replacements, useInstead } = this.#loaded();
    return replacements ?? (useInstead === undefined ? [] : [useInstead]);
  }

  /** What people call it, by language tag. The built-in data has no such names. */
  get friendlyNames(): Readonly<Record<string, string>> {
    return this.#loaded().friendlyNames ?? {};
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
    return isCurrentPlatform(this.platform);
  }

  /** Whether the names are the same but for case and `x-`. */
  like(other: string | MimeType): boolean {
    return simplify(essenceOf(String(other))) === simplify(this.essence);
  }

  /** Whether the names are the same but for case. */
  equals(other: string | MimeType): boolean {
    return essenceOf(String(other)) === this.essence;
  }

  /**
   * For sorting: without parameters, complete, registered, generic, of this platform, current, with
   * a replacement, then by name.
   */
  compare(other: MimeType): number {
    for (const hasMerit of MERITS) {
      const lead = Number(hasMerit(other)) - Number(hasMerit(this));
      if (lead !== 0) return lead;
    }
    return Number(this.essence > other.essence) - Number(this.essence < other.essence);
  }

  /** The essence, and any parameters. */
  toString(): string {
    return this.#label;
  }

  toJSON(): MimeTypeInit {
    return { ...basicsOf(this), ...this.#loaded() };
  }

  #loaded(): Details {
    return (this.#details ??= checkedDetails(lazyDetails.get(this)?.() ?? {}, this.essence));
  }
}

const hasParameters = (type: MimeType): boolean => type.toString() !== type.essence;

const MERITS: readonly ((type: MimeType) => boolean)[] = [
  (type) => !hasParameters(type),
  ({ complete }) => complete,
  ({ registered }) => registered,
  ({ platform }) => platform === undefined,
  (type) => type.isCurrentPlatform,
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
  const basics = { essence: `${type}/${subtype}`, extensions, charset, compressible, platform };
  return hasParameters(source) ? { ...basics, parameters: source.parameters } : basics;
}

function initOf(source: unknown): MimeTypeInit {
  if (source instanceof MimeType) return source.toJSON();
  if (typeof source === 'string') return { essence: source };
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
