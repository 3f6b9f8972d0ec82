import type { Refusal } from '../decision/index.js';

/** A refusal, as `onRefusal: 'error'` hands it to the framework's error handling. */
export class NegotiationError extends Error {
  override readonly name = 'NegotiationError';
  readonly status: number;
  readonly statusCode: number;
  /** The message is safe to show to the client. */
  readonly expose = true;
  readonly available: readonly string[];

  constructor(
    readonly refusal: Refusal,
    /** The headers that the response should carry. */
    readonly headers: Record<string, string> = {},
  ) {
    super(refusal.message);
    this.status = this.statusCode = refusal.status;
    this.available = refusal.available;
  }
}
