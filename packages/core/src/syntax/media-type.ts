import { isHeaderText, isToken } from './characters.js';
import { headerText, NAMED } from './entry.js';
import { coversEssence, isMultipart, levelOf } from './essence.js';
import {
  foldValue,
  formatParameters,
  frozenRecord,
  parameterRecord,
  type ParameterRecord,
} from './parameters.js';
import { ParseError } from './parse-error.js';
import { isFault, scanSingle, type Fault } from './scanner.js';

type Source = string | Uint8Array | MediaType;

/**
 * An immutable media type, or a pattern such as `image/*`.
 *
 * @example
 * MediaType.parse('Text/HTML', { charset: 'utf-8' }).toString(); // 'text/html; charset=utf-8'
 */
export class MediaType {
  readonly type: string;
  /** With its suffix: `svg+xml`. */
  readonly subtype: string;
  /** What follows the last `+` of the subtype. */
  readonly suffix: string | undefined;
  /** `type/subtype`, in lower case. */
  readonly essence: string;
  /** Names in lower case, values as written. */
  readonly parameters: ParameterRecord;
  readonly isPattern: boolean;

  private constructor(essence: string, parameters: ParameterRecord) {
    const slash = essence.indexOf('/');
    this.type = essence.slice(0, slash);
    this.subtype = essence.slice(slash + 1);
    const plus = this.subtype.lastIndexOf('+');
    this.suffix = (plus > 0 && this.subtype.slice(plus + 1)) || undefined;
    this.essence = essence;
    this.parameters = parameters;
    this.isPattern = levelOf(essence) !== NAMED;
    Object.freeze(this);
  }

  /** Reads a media type, adding or overriding `parameters`. Throws a `ParseError` if it cannot. */
  static parse(source: Source, parameters?: ParameterRecord): MediaType {
    const read = MediaType.read(source, parameters);
    if (read instanceof MediaType) return read;
    throw new ParseError('the media type', read);
  }

  /** As `parse`, but gives undefined for what it cannot read. */
  static tryParse(
    source: Source | null | undefined,
    parameters?: ParameterRecord,
  ): MediaType | undefined {
    const read = MediaType.read(source ?? '', parameters);
    return read instanceof MediaType ? read : undefined;
  }

  private static read(source: Source, added: ParameterRecord | undefined): MediaType | Fault {
    if (source instanceof MediaType && added === undefined) return source;
    const entry = scanSingle(
      ArrayBuffer.isView(source) ? headerText(source) : String(source),
      'media-type',
    );
    if (isFault(entry)) return entry;
    const own = parameterRecord(entry.parameters);
    if (added === undefined) return new MediaType(entry.name, own);

    const pairs = Object.entries(own);
    for (const [name, value] of Object.entries(added)) {
      if (!isToken(name) || typeof value !== 'string' || !isHeaderText(value)) {
        const reason = `the added parameter ${JSON.stringify(name)} cannot stand in a header`;
        return { position: 0, reason };
      }
      pairs.push([name.toLowerCase(), value]);
    }
    return new MediaType(entry.name, frozenRecord(pairs));
  }

  /** Whether `other` is within this type or pattern, and has each of its parameters. */
  contains(other: string | MediaType): boolean {
    const inner = MediaType.tryParse(other);
    if (inner === undefined) return false;
    if (!coversEssence(this.essence, levelOf(this.essence) ?? NAMED, inner.essence)) return false;
    return Object.entries(this.parameters).every(([name, wanted]) => {
      const value = inner.parameters[name];
      if (name === 'type' && isMultipart(this.essence)) {
        return MediaType.tryParse(wanted)?.contains(value ?? '*/*') ?? wanted === value;
      }
      return value !== undefined && foldValue(name, value) === foldValue(name, wanted);
    });
  }

  /** The order of parameters does not count. The case of values does, except for `charset`. */
  equals(other: string | MediaType): boolean {
    const that = MediaType.tryParse(other);
    if (that?.essence !== this.essence) return false;
    const pairs = Object.entries(this.parameters);
    return (
      pairs.length === Object.keys(that.parameters).length &&
      pairs.every(([name, value]) => {
        const theirs = that.parameters[name];
        if (name !== 'charset' || theirs === undefined) return theirs === value;
        return foldValue(name, theirs) === foldValue(name, value);
      })
    );
  }

  /** A copy that ends in `+suffix`, in place of its last suffix. */
  withSuffix(suffix: string): MediaType {
    return this.withoutSuffix().appendSuffix(suffix);
  }

  /**
   * A copy with `+suffix` after any that it has.
   *
   * @example
   * MediaType.parse('application/ld+json').appendSuffix('gzip').subtype; // 'ld+json+gzip'
   */
  appendSuffix(suffix: string): MediaType {
    const name = suffix.replace(/^\+/, '').toLowerCase();
    if (!isToken(name) || name.includes('+')) {
      throw new TypeError(`${JSON.stringify(suffix)} is not a suffix. Pass one such as 'json'.`);
    }
    return new MediaType(`${this.essence}+${name}`, this.parameters);
  }

  withoutSuffix(): MediaType {
    if (this.suffix === undefined) return this;
    return new MediaType(this.essence.slice(0, -this.suffix.length - 1), this.parameters);
  }

  toString(): string {
    return this.essence + formatParameters(this.parameters, '; ');
  }

  toJSON(): string {
    return this.toString();
  }
}
