import type { Fault } from './scanner.js';

/** Text that is not a media type, or not a well-formed Accept header. */
export class ParseError extends TypeError {
  override readonly name = 'ParseError';
  /** The offset, from 0, at which reading failed. */
  readonly position: number;

  constructor(subject: string, fault: Fault) {
    super(`Cannot read ${subject}: ${fault.reason} at position ${fault.position}.`);
    this.position = fault.position;
  }
}
