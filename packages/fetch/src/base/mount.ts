import type { Platform, Scope } from '@conneg/core/adapter';
import { isFields, mistake, Mount } from '@conneg/core/internal';
import { forFetchHost } from './on-refusal.js';
import { commonShorthands } from './shorthands.js';

type Codec = Platform['codec'];

function lackCodec(charset: string): never {
  throw mistake(
    `text cannot be encoded as "${charset}" without a codec. Offer 'utf-8', or pass { codec } to negotiation(), such as iconv-lite.`,
  );
}

const NO_CODEC: Codec = {
  encodingExists: lackCodec,
  encode: (_, charset) => lackCodec(charset),
  decode: (_, charset) => lackCodec(charset),
};

const isCodec = (value: unknown): value is Codec =>
  Object.keys(NO_CODEC).every((name) => typeof Reflect.get(Object(value), name) === 'function');

/** The options of `negotiation()`, where there is no Node. A mistake in them throws here. */
export class FetchMount extends Mount {
  private readonly codec: Codec;

  constructor(options: unknown = {}, identity?: object) {
    const { codec = NO_CODEC, ...rest } = isFields(options) ? options : {};
    if (!isCodec(codec)) {
      throw mistake(
        'options.codec must have encodingExists, encode and decode, as iconv-lite has.',
      );
    }
    if (rest.automatic) {
      throw mistake(
        'automatic is for Express, Koa and Fastify, whose routes give plain values. Call sendNegotiated() with the value.',
      );
    }
    const platform = { registry: commonShorthands, codec };
    super(platform, isFields(options) ? forFetchHost(rest) : options, identity);
    this.codec = codec;
  }

  override under(outer: Scope | undefined): Scope {
    // Scopes share the platform of the outermost mount, which may have had no need of a codec.
    if (outer?.platform.codec === NO_CODEC && this.codec !== NO_CODEC) {
      Object.assign(outer.platform, { codec: this.codec });
    }
    return super.under(outer);
  }
}
