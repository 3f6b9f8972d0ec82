import type { Choice } from '../../decision/index.js';
import {
  expected,
  functionOf,
  listOf,
  mistake,
  readBoolean,
  readFields,
  type Reader,
  type Readers,
} from '../../options/mistakes.js';
import { OFFER_READERS, type ParameterRule } from '../../options/offer.js';
import { MediaType } from '../../syntax/media-type.js';

/** A request's body, whole and inflated, as a parser gets it. */
export interface RequestBody {
  /** Its Content-Type. */
  readonly type: MediaType;
  readonly bytes: Uint8Array;
  /** The JSON Schema of the whole body, where a Fastify route has one. It refers to no other. */
  readonly schema?: Readonly<Record<string, unknown>> | undefined;
  /**
   * The bytes as text, by their byte order mark, or else by the `charset` parameter. Without either,
   * `declared` applies, which is for a charset that the body names itself, and then UTF-8.
   */
  text(declared?: string): string;
}

/**
 * A way to write values and to read them, for the `formats` option.
 *
 * @example
 * const toml: Format = {
 *   type: 'application/toml',
 *   serialize: (value) => stringify(value),
 *   parse: (body) => parse(body.text()),
 * };
 */
export interface Format {
  /** The media type that it is offered as. */
  readonly type: string;
  /** The other media types by which clients name it. */
  readonly synonyms?: readonly string[] | undefined;
  /** How the parameters in a client's Accept are matched, as for an offer. */
  readonly parameters?: Readonly<Record<string, ParameterRule>> | undefined;
  /** `false` if it suits only the data of a success. An error then goes out in another format. */
  readonly forErrors?: boolean | undefined;
  /** The format that `problems()` uses in its place, where problems have a form of their own. */
  readonly forProblems?: Format | undefined;
  /** Gives, or resolves to, a response's body. Without it, the format is only read. */
  serialize?(
    value: unknown,
    choice: Choice<string>,
    ...context: {
      readonly signal: AbortSignal;
      /** The JSON Schema of the value, where a Fastify route has one. It refers to no other. */
      readonly schema?: Readonly<Record<string, unknown>> | undefined;
    }[]
  ): unknown;
  /**
   * Gives, or resolves to, the value of a request's body. What it throws is a 400, whose detail is
   * the error's message. Without it, the format is only written.
   */
  parse?(body: RequestBody): unknown;
}

const readType: Reader<string> = (value, place) => {
  if (typeof value === 'string' && MediaType.tryParse(value)?.isPattern === false) return value;
  throw expected(place, "a media type such as 'text/csv'", value);
};

const FORMAT_READERS: Readers<Format> = {
  type: readType,
  synonyms: /* @__PURE__ */ listOf(readType, "['text/yaml']"),
  parameters: (value, place) => Object.fromEntries(OFFER_READERS.parameters(value, place)),
  forErrors: readBoolean,
  forProblems: readFormat,
  serialize: /* @__PURE__ */ functionOf('a function of the value'),
  parse: /* @__PURE__ */ functionOf('a function of the body'),
};

function readFormat(value: unknown, place: string): Format {
  if (typeof value === 'function') throw mistake(`${place} is a function. Call it, as in csv().`);
  const format = readFields(value, place, FORMAT_READERS);
  if (!format.serialize && !format.parse) throw mistake(`${place} needs serialize or parse.`);
  return { ...format, type: readType(format.type, `${place}.type`) };
}

export const readFormats: Reader<Format[]> = /* @__PURE__ */ listOf(readFormat, '[csv()]');

export const readBodyLimit: Reader<number> = (value, place) => {
  if (Number.isSafeInteger(value) && (value as number) > 0) return value as number;
  throw expected(place, 'a number of bytes, such as 1024 * 1024', value);
};
