import type { RequestHeaders } from '../decision/index.js';
import type { ResponseHeaders } from './headers.js';

export const PREPARE: unique symbol = Symbol.for('conneg.prepare');

/** What a body needs to know in order to answer conditional and range requests. */
export interface Preparation {
  /** The platform's own request. */
  readonly request: { readonly headers: RequestHeaders; readonly method?: string | undefined };
  /** The response's status so far. */
  readonly status: number;
  /** `choice.key`, for the ETag. */
  readonly key: string;
  readonly responseHeaders: Pick<ResponseHeaders, 'getHeader'>;
  /**
   * The platform's own response.
   * @internal
   */
  readonly response?: object;
}

export interface PreparedBody {
  readonly status?: number | undefined;
  readonly headers: Readonly<Record<string, string | string[]>>;
  /** Bytes or a stream. Absent for HEAD, a 304 and the like. */
  readonly body?: unknown;
}

/** A body that brings its own status and headers, as `file()` does. */
export interface PreparableBody {
  [PREPARE](preparation: Preparation): Promise<PreparedBody>;
}
