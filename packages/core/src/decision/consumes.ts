import { HeaderMemo } from '../cache/header-memo.js';
import type { TypeRegistry } from '../options/options.js';
import { Shorthands } from '../options/shorthands.js';
import { MediaType } from '../syntax/media-type.js';
import { readHeader, type RequestHeaders } from './request.js';
import type { RefusalDraft } from './result.js';

/** What RFC 9110, 8.3 lets a recipient assume of a body without a type. */
const UNLABELLED = 'application/octet-stream';
const MAX_CONTENT_TYPE_LENGTH = 8192;

/** The ways in which a request without Content-Length can show that it has a body. */
interface Framing {
  /** A Fetch request. */
  readonly body?: unknown;
  /** Node's HTTP/2 request. */
  readonly stream?: { readonly endAfterHeaders?: boolean };
}

function hasBody(headers: RequestHeaders, request: Framing): boolean {
  if (readHeader(headers, 'transfer-encoding', 'Transfer-Encoding') !== '') return true;
  const length = readHeader(headers, 'content-length', 'Content-Length');
  if (length !== '') return Number(length) !== 0;
  if (typeof headers.get === 'function') return request.body !== undefined && request.body !== null;
  return request.stream?.endAfterHeaders === false;
}

/** The check of a request body's type. */
export class Consumes {
  readonly shorthands: Shorthands;
  private readonly refusal: RefusalDraft;
  private readonly takes: HeaderMemo<boolean>;

  constructor(names: readonly string[], registry: TypeRegistry | undefined) {
    this.shorthands = new Shorthands(registry);
    const ranges = names.map((name, at) => this.shorthands.readRange(name, `consumes[${at}]`));
    this.refusal = {
      ok: false,
      status: 415,
      header: 'Content-Type',
      message: 'The media type of the request body is not supported.',
      available: Object.freeze(ranges.map(String)),
    };
    this.takes = new HeaderMemo((header) => {
      if (header.length > MAX_CONTENT_TYPE_LENGTH) return false;
      // Mail libraries write boundaries such as ----=_Part without the quotes that they need.
      const type =
        MediaType.tryParse(header || UNLABELLED) ??
        (header.includes(',') ? undefined : MediaType.tryParse(header.split(';', 1)[0]));
      return type !== undefined && !type.isPattern && ranges.some((range) => range.contains(type));
    });
  }

  /** The ranges, with shorthands spelled out. */
  get available(): readonly string[] {
    return this.refusal.available;
  }

  check(headers: RequestHeaders, request: object): RefusalDraft | undefined {
    if (!hasBody(headers, request)) return undefined;
    const isTaken = this.takes.get(readHeader(headers, 'content-type', 'Content-Type'));
    return isTaken ? undefined : this.refusal;
  }
}
