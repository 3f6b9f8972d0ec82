import type { Labels } from './answer.js';

/** What one client got. */
export interface Row extends Labels {
  readonly client: string;
  /** The one header in which it differs from Chrome, as it was sent. Empty for Chrome. */
  readonly change: string;
  readonly vary: string;
}

export interface Finding {
  /**
   * - `vary`: answers differ by a header that Vary leaves out.
   * - `order`: an answer depends on who asked before.
   * - `browser`: a browser is refused, or gets Markdown.
   * - `etag`: two variants have one strong ETag.
   * - `encoding`: a body is not in its stated encoding.
   * - `failure`: one client gets a 5xx, and a browser does not.
   */
  readonly kind: 'vary' | 'order' | 'browser' | 'etag' | 'encoding' | 'failure';
  readonly message: string;
  /** Two commands that show it, to be run in this order. */
  readonly curl: readonly [string, string];
  readonly mend: string;
}

export interface Report {
  readonly url: string;
  /** How many GETs were sent. */
  readonly requests: number;
  readonly answers: readonly Row[];
  readonly findings: readonly Finding[];
  /** What the check could not see. They are no faults. */
  readonly notes: readonly string[];
}
