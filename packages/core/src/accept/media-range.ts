import { governingFit, type Fit } from '../matching/type/fit.js';
import { mistake, show } from '../options/mistakes.js';
import type { Entry } from '../syntax/entry.js';
import { MediaType } from '../syntax/media-type.js';
import {
  formatParameters,
  frozenRecord,
  parameterRecord,
  type ParameterRecord,
} from '../syntax/parameters.js';

export type Extensions = Readonly<Record<string, string | undefined>>;

/** One entry of an Accept header. */
export interface MediaRange {
  readonly type: string;
  readonly subtype: string;
  /** Those before `q`. */
  readonly parameters: ParameterRecord;
  readonly quality: number;
  /** The parameters after `q`. One without a value is there, as `undefined`. */
  readonly extensions: Extensions;
  /** Whether the range covers a type, whatever its weight. */
  matches(type: string | MediaType): boolean;
  toString(): string;
}

/** A type that a programmer asks about. No answer would be true of one that cannot be read. */
export function readAskedType(type: string | MediaType): MediaType {
  const parsed = MediaType.tryParse(type);
  if (parsed) return parsed;
  throw mistake(`${show(type)} is not a media type. Write it in full, as in 'application/json'.`);
}

export function fitAmong(entries: readonly Entry[], type: string | MediaType): Fit | undefined {
  return governingFit(entries, {
    type: readAskedType(type),
    rules: undefined,
    defaults: undefined,
    ignoresUnknown: false,
  });
}

/** A header allows three decimals. Rounding must not turn a small weight into a refusal. */
const formatWeight = (quality: number): string =>
  String(quality > 0 ? Math.max(Math.round(quality * 1000), 1) / 1000 : 0);

export class EntryRange implements MediaRange {
  readonly type: string;
  readonly subtype: string;
  readonly parameters: ParameterRecord;
  readonly quality: number;
  readonly extensions: Extensions;
  readonly #entry: Entry;

  constructor(entry: Entry) {
    const { name, parameters } = entry;
    const extensions = parameters.filter(({ extension }) => extension);
    this.#entry = entry;
    this.type = name.slice(0, name.indexOf('/'));
    this.subtype = name.slice(this.type.length + 1);
    this.parameters = parameterRecord(parameters.filter(({ extension }) => !extension));
    this.quality = entry.quality;
    this.extensions = frozenRecord(extensions.map((each) => [each.name, each.value]));
    Object.freeze(this);
  }

  matches(type: string | MediaType): boolean {
    return fitAmong([this.#entry], type) !== undefined;
  }

  toString(): string {
    const extensions = formatParameters(this.extensions, ';');
    const weight = this.quality < 1 || extensions ? `;q=${formatWeight(this.quality)}` : '';
    return this.#entry.name + formatParameters(this.parameters, ';') + weight + extensions;
  }
}
