import { HeaderMemo } from '../../cache/header-memo.js';
import { namesOf } from '../../matching/matcher.js';
import { takesBody } from '../../matching/type/body.js';
import type { TypeTarget } from '../../matching/type/fit.js';
import type { OfferSpec } from '../../options/offer.js';
import type { TypeRegistry } from '../../options/options.js';
import { Shorthands, withSynonyms } from '../../options/shorthands.js';
import { MediaType } from '../../syntax/media-type.js';
import { readHeader, type RequestHeaders } from './request.js';
import type { RefusalDraft } from '../results/result.js';

/** What RFC 9110, 8.3 lets a recipient assume of a body without a type. */
const UNLABELLED = 'application/octet-stream';
const MAX_CONTENT_TYPE_LENGTH = 8192;

/** The ways in which a request without Content-Length can show that it has a body. */
interface Framing {
  readonly method?: string;
  /** A Fetch request. */
  readonly body?: unknown;
  /** Node's HTTP/2 request. */
  readonly stream?: { readonly endAfterHeaders?: boolean };
}

/** RFC 9110, 9.3 gives no meaning to a body in these. */
const METHODS_WITHOUT_BODY = /^(GET|HEAD|DELETE|OPTIONS|TRACE)$/;

function hasBody(headers: RequestHeaders, request: Framing, contentType: string): boolean {
  const isChunked = readHeader(headers, 'transfer-encoding', 'Transfer-Encoding') !== '';
  const length = readHeader(headers, 'content-length', 'Content-Length');
  if (!isChunked && length !== '') return Number(length) !== 0;
  // A body of unknown length may turn out empty: proxies frame every request so.
  if (contentType === '' && METHODS_WITHOUT_BODY.test(request.method ?? '')) return false;
  if (isChunked) return true;
  if (typeof headers.get === 'function') return request.body !== undefined && request.body !== null;
  return request.stream?.endAfterHeaders === false;
}

/** Mail libraries write boundaries such as ----=_Part without the quotes that they need. */
const BARE_BOUNDARY = /(;[ \t]*boundary=)([^",;]+)/i;

const isPlain = ({ type, rules }: TypeTarget): boolean =>
  rules === undefined && Object.keys(type.parameters).length === 0;

function isTaken(header: string, targets: readonly TypeTarget[]): boolean {
  if (header.length > MAX_CONTENT_TYPE_LENGTH) return false;
  const whole =
    MediaType.tryParse(header || UNLABELLED) ??
    MediaType.tryParse(header.replace(BARE_BOUNDARY, '$1"$2"'));
  const body =
    whole ?? (header.includes(',') ? undefined : MediaType.tryParse(header.split(';', 1)[0]));
  if (body === undefined || body.isPattern) return false;

  const named = targets.filter(({ type }) => type.essence === body.essence);
  const heeded = named.some(({ strict }) => strict) ? named : targets;
  // Parameters that cannot be read pass only where none could matter.
  return heeded.some((target) => (whole ? true : isPlain(target)) && takesBody(target, body));
}

/** The check of a request body's type. */
export class Consumes {
  readonly shorthands: Shorthands;
  /** The value of each offer, with shorthands spelled out. */
  readonly available: readonly string[];
  readonly #refusal: RefusalDraft;
  readonly #takes: HeaderMemo<boolean>;

  constructor(offers: readonly OfferSpec[], registry: TypeRegistry | undefined) {
    this.shorthands = new Shorthands(registry);
    const targets = namesOf(withSynonyms(offers, registry)).map(({ text, offer }): TypeTarget => ({
      type: this.shorthands.readRange(text, offer.place),
      rules: offer.parameters,
      defaults: offer.defaults,
      ignoresUnknown: true,
      strict: offer.strict,
    }));
    this.available = Object.freeze(targets.slice(0, offers.length).map(({ type }) => String(type)));
    this.#refusal = {
      ok: false,
      status: 415,
      header: 'Content-Type',
      message: 'The media type of the request body is not supported.',
      available: this.available,
    };
    this.#takes = new HeaderMemo((header) => isTaken(header, targets));
  }

  check(headers: RequestHeaders, request: object): RefusalDraft | undefined {
    const contentType = readHeader(headers, 'content-type', 'Content-Type');
    if (!hasBody(headers, request, contentType)) return undefined;
    return this.#takes.get(contentType) ? undefined : this.#refusal;
  }
}
