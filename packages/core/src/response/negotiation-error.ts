import type { Refusal } from '../decision/index.js';

/** A refusal, as `onRefusal: 'error'` hands it to the framework's error handling. */
export class NegotiationError extends Error {
  override readonly name = 'NegotiationError';
  readonly status: number;
  readonly statusCode: number;
  /** The message is safe to show to the client. */
  readonly expose = true;
  readonly available: readonly string[];
  /** The media types on offer, as on the error of `res.format`. Empty if no type was at fault. */
  readonly types: string[];
  declare readonly refusal: Refusal;

  constructor(
    refusal: Refusal,
    /** The headers that the response should carry. */
    readonly headers: Record<string, string> = {},
  ) {
    super(refusal.message);
    this.status = this.statusCode = refusal.status;
    this.available = [...refusal.available];
    this.types = ['Accept', 'Content-Type'].includes(refusal.header) ? [...refusal.available] : [];
    // Not enumerable: loggers mark the fields that they walk, and a refusal is frozen.
    Object.defineProperty(this, 'refusal', { value: refusal, writable: true, configurable: true });
  }
}
