import {
  type NegotiatorOptions,
  type RequestLine,
  type Variant,
  type Choice,
  type ChoiceAmong,
  type Refusal,
  READERS,
  type Settings,
  type Offer,
  type OfferValue,
} from '../../decision/index.js';
import { readBodyLimit, readFormats, type Format } from './format.js';
import {
  expected,
  fieldsOf,
  functionOf,
  isFields,
  mistake,
  readBoolean,
  readFields,
  type Readers,
} from '../../options/mistakes.js';

/** The last argument of handlers and serializers. */
export interface HandlerContext {
  /** Aborts when the client leaves before the body is whole. */
  readonly signal: AbortSignal;
}

/**
 * Gives, or resolves to, the body: a string, bytes, a stream, a `Response`, `multipart()`, or any
 * value for a JSON type. It gives nothing if it sends the response itself.
 */
export type Handler<Type = string, Language = string | undefined> = {
  // A method, so that one for a type is also a `Handler`. A rest, so that callers may omit it.
  handle(choice: Choice<Type, Language>, ...context: HandlerContext[]): unknown;
}['handle'];

export type Handlers = Readonly<Record<string, Handler>>;

/** Turns a value into a body. Declared as a method, so that `value` may be given any type. */
export type Serializer = {
  serialize(value: unknown, choice: Choice<string>, ...context: HandlerContext[]): unknown;
}['serialize'];

type OnRefusal<Context extends unknown[]> =
  'respond' | 'error' | ((refusal: Refusal, ...context: Context) => unknown);

/** `Context` is what the framework's own handlers are called with. */
export interface AdapterOptions<
  Request = RequestLine,
  Context extends unknown[] = never,
  Type extends Offer = Offer,
  Language extends Offer = Offer,
  Encoding extends Offer = Offer,
  Charset extends Offer = Offer,
  Existing extends Variant = (Variant & Readonly<Record<string, unknown>>) | Variant,
> extends NegotiatorOptions<Type, Language, Encoding, Charset, Existing, Request> {
  /** Send the refusal (the default), hand it to error handling, or call a function to send it. */
  readonly onRefusal?: OnRefusal<Context> | undefined;
  /** For `sendNegotiated`, by type. They extend the inherited ones, and JSON. */
  readonly serializers?: Readonly<Record<string, Serializer>> | undefined;
  /** Ready-made formats, such as `csv()`. They extend the inherited ones, as `serializers` do. */
  readonly formats?: readonly Format[] | undefined;
  /** `false` leaves request bodies unread. */
  readonly read?: boolean | undefined;
  /** The most bytes of a body that `formats` read, after inflating. 1 MiB by default. */
  readonly bodyLimit?: number | undefined;
  /** Sends the plain values that routes give their framework as `sendNegotiated` would. */
  readonly automatic?: boolean | undefined;
}

/** What the last argument of `sendNegotiated` has besides. */
export interface Download {
  /** Offers the body as a download of this name, with the extension of the chosen format. */
  readonly filename?: string | undefined;
}

declare const CHOSEN: unique symbol;

/** Carries a type that no member uses, so that one mount stays assignable to another. */
// eslint-disable-next-line @typescript-eslint/no-unused-vars
interface Phantom<Carried> {
  readonly [CHOSEN]?: never;
}

/** Middleware that remembers what it may choose, for `negotiate(middleware)`. */
export interface Mounted<Type, Language, Encoding, Charset, Existing> {
  readonly [CHOSEN]?: Phantom<[Type, Language, Encoding, Charset, Existing]>;
}

/** Holds none of the core's types, which the declarations of an exported mount could not name. */
type MountedFor<
  Made extends Record<'type' | 'language' | 'encoding' | 'charset', unknown>,
  Existing,
> = Mounted<
  Made['type'],
  Made['language'],
  Made['encoding'],
  Made['charset'],
  Variant extends Existing ? never : Existing
>;

/** Makes middleware whose choice is typed by its offers. `Own` has one adapter's options. */
export interface CreateMount<Request, Context extends unknown[], Middleware, Own = unknown> {
  <
    const Type extends Offer = never,
    const Language extends Offer = never,
    const Encoding extends Offer = never,
    const Charset extends Offer = never,
    const Existing extends Variant = never,
  >(
    options: AdapterOptions<Request, Context, Type, Language, Encoding, Charset, Existing> & Own,
  ): Middleware & MountedFor<ChoiceAmong<Type, Language, Encoding, Charset, Existing>, Existing>;
  (options?: AdapterOptions<Request, Context> & Own): Middleware;
}

/** The index signature is for keys that are computed. It must not widen those that are known. */
type HandlersOf<Type extends string, Language> = {
  readonly [Key in Type]?: Handler<Key, Language>;
} & Readonly<Record<string, Handler<string extends Type ? string : never, Language>>>;

/** Options, or a mount that is in force. The handlers' language has the type of their offers. */
export type OptionsOrMount<Options, Language> =
  | (Options & { readonly languages?: readonly Language[] | undefined })
  | (Mounted<unknown, Language, unknown, unknown, unknown> & ((...parameters: never) => unknown));

/** Runs the handler of the best type, and labels and sends what it gives. */
export type RespondWith<Options, Result> = <
  Type extends string,
  const Language extends Offer | undefined = string | undefined,
>(
  handlers: HandlersOf<Type, OfferValue<Language>>,
  options?: OptionsOrMount<Options, Language>,
) => Result;

/** Sets Vary and gives the choice, or undefined once the refusal is on its way. */
export interface Negotiate<Request, Context extends unknown[]> {
  /** The choice among the mounted offers. */
  (): Choice;
  /** The choice that this middleware made. */
  <
    Type = string | undefined,
    Language = string | undefined,
    Encoding = string | undefined,
    Charset = string | undefined,
    Existing = never,
  >(
    mount: Mounted<Type, Language, Encoding, Charset, Existing> &
      ((...parameters: never) => unknown),
  ): Choice<
    Type,
    Language,
    Encoding,
    Charset,
    [Existing] extends [never] ? Variant | undefined : Existing
  >;
  <const Type extends Offer>(
    types: readonly Type[],
  ): ChoiceAmong<Type, never, never, never, never> | undefined;
  <
    const Type extends Offer = never,
    const Language extends Offer = never,
    const Encoding extends Offer = never,
    const Charset extends Offer = never,
    const Existing extends Variant = never,
  >(
    options: AdapterOptions<Request, Context, Type, Language, Encoding, Charset, Existing>,
  ): ChoiceAmong<Type, Language, Encoding, Charset, Existing> | undefined;
}

export interface AdapterSettings extends Settings {
  readonly onRefusal?: OnRefusal<unknown[]>;
  readonly serializers?: readonly (readonly [name: string, serializer: Serializer])[];
  readonly formats?: readonly Format[];
  readonly read?: boolean;
  readonly bodyLimit?: number;
  readonly automatic?: boolean;
}

const readSerializer = functionOf<Serializer>('a function of the value');

const ADAPTER_READERS: Readers<AdapterSettings> = {
  ...READERS,
  onRefusal(value, place) {
    if (value === 'respond' || value === 'error' || typeof value === 'function')
      return value as never;
    throw expected(place, "'respond', 'error' or a function", value);
  },
  serializers: (value, place) =>
    fieldsOf(value, place, "an object such as { 'text/csv': toCsv }").map(([name, serializer]) => [
      name,
      readSerializer(serializer, `${place}[${JSON.stringify(name)}]`),
    ]),
  formats: readFormats,
  read: readBoolean,
  bodyLimit: readBodyLimit,
  automatic: readBoolean,
};

export function readAdapterOptions(options: unknown): AdapterSettings {
  // Those two have taken it out.
  if (isFields(options) && options.varyOnAccepts !== undefined) {
    throw mistake('varyOnAccepts is for negotiation() in Express and Koa. Leave it out here.');
  }
  return readFields(options, 'options', ADAPTER_READERS);
}
