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
} from '../decision/index.js';
import { expected, fieldsOf, functionOf, readFields, type Readers } from '../options/mistakes.js';

/**
 * Gives, or resolves to, the body: a string, bytes, a stream, `multipart()`, or any value for a
 * JSON type. It gives nothing if it sends the response itself.
 */
export type Handler = (choice: Choice<string>) => unknown;

export type Handlers = Readonly<Record<string, Handler>>;

/** Turns a value into a body. Declared as a method, so that `value` may be given any type. */
export type Serializer = {
  serialize(value: unknown, choice: Choice<string>): unknown;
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
}

/** Sets Vary and gives the choice, or undefined once the refusal is on its way. */
export interface Negotiate<Request, Context extends unknown[]> {
  /** The choice among the mounted offers. */
  (): Choice;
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
};

export function readAdapterOptions(options: unknown): AdapterSettings {
  return readFields(options, 'options', ADAPTER_READERS);
}
