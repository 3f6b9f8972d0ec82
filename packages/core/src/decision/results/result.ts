import type { OfferValue } from '../../options/offer.js';
import type { Direction } from '../../matching/language/direction.js';
import type { Via } from '../../matching/ranking.js';
import type { Variant } from '../../options/options.js';

/** Why an offer was chosen. */
export interface Match {
  /** The client's weight for it; 0 for a fallback. */
  readonly quality: number;
  /** The range that governs it, as the client wrote it, without parameters. */
  readonly range: string | undefined;
  /** That range's parameters. They are client text: escape them before you send them back. */
  readonly parameters: Readonly<Record<string, string>>;
  readonly via: Via;
}

/** `Value`, which is as sure to be there as `Given` is. */
type Beside<Given, Value> = Value | Extract<Given, undefined>;

/** The outcome of a negotiation. A header that nothing was offered on gives `undefined`. */
export interface Choice<
  Type = string | undefined,
  Language = string | undefined,
  Encoding = string | undefined,
  Charset = string | undefined,
  Existing = Variant | undefined,
> {
  readonly ok: true;
  /** The offer as written. */
  readonly type: Type;
  readonly language: Language;
  /** That of the language's script, for HTML's `dir`. A spread of the choice leaves it out. */
  readonly direction: Beside<Language, Direction>;
  readonly encoding: Encoding;
  readonly charset: Charset;
  /** The very object that was listed in `variants`. */
  readonly variant: Existing;
  /** Ready to send; built from the offers alone. */
  readonly contentType: Beside<Type, string>;
  /** The request headers that could have changed this choice. */
  readonly vary: readonly string[];
  /** A short, stable name of the representation, for ETags and cache keys. */
  readonly key: string;
  readonly matches: {
    readonly type: Beside<Type, Match>;
    readonly language: Beside<Language, Match>;
    readonly encoding: Beside<Encoding, Match>;
    readonly charset: Beside<Charset, Match>;
  };
}

/** A variant as a refusal shows it to the client: without your own fields. */
export interface AvailableVariant {
  readonly type?: string;
  readonly language?: string;
  readonly encoding?: string;
  readonly charset?: string;
  readonly href?: string;
}

export interface Refusal {
  readonly ok: false;
  readonly status: 400 | 406 | 415 | 431;
  /** The request header at fault, such as `'Accept-Language'`. */
  readonly header: string;
  /** A sentence for the client. It holds none of the client's text. */
  readonly message: string;
  /** What is offered on that header, with shorthands spelled out. */
  readonly available: readonly string[];
  /** On a 406 among `variants`: all of them. */
  readonly variants?: readonly AvailableVariant[];
  /** On a 400: the offset, from 0, at which the header could not be read. */
  readonly position?: number;
  readonly vary: readonly string[];
}

/** A refusal before the plan adds its Vary. */
export type RefusalDraft = Omit<Refusal, 'vary'>;

type FieldOf<Existing, Name extends string, Missing> = Existing extends unknown
  ? Name extends keyof Existing
    ? | Exclude<OfferValue<Existing[Name]>, undefined>
      | (undefined extends Existing[Name] ? Missing : never)
    : Missing
  : never;

type Chosen<Listed, Existing, Name extends string, Implied = never, Missing = undefined> = [
  Listed,
] extends [never]
  ? [FieldOf<Existing, Name, never>] extends [never]
    ? string | undefined
    : FieldOf<Existing, Name, Missing>
  : OfferValue<Listed> | Implied;

/** The choice among the given offers and variants; `never` stands for none given. */
export type ChoiceAmong<Type, Language, Encoding, Charset, Existing> = Choice<
  Chosen<Type, Existing, 'type'>,
  Chosen<Language, Existing, 'language'>,
  Chosen<Encoding, Existing, 'encoding', 'identity', 'identity'>,
  Chosen<Charset, Existing, 'charset'>,
  [Existing] extends [never] ? Variant | undefined : Existing
>;
