// Events must reach the client as they happen, and so must the headers, or EventSource never opens.
import type { Label } from '../../response/label.js';
import type { Host } from '../exchange/host.js';

export const isEventStream = ({ type }: Label): boolean => type.essence === 'text/event-stream';

const LINES = /^application\/(x-)?(ndjson|jsonl|jsonlines|json-seq)$/;

/** Each line is of use as it comes, and nginx would wait for a whole buffer of them. */
export function passLinesAtOnce({ type }: Label, { headers }: Host): void {
  if (!LINES.test(type.essence) || headers.getHeader('x-accel-buffering') !== undefined) return;
  headers.setHeader('X-Accel-Buffering', 'no');
}

/** Tells compression middleware and nginx to hold nothing back. */
export function forbidBuffering({ headers }: Host): void {
  const current = String(headers.getHeader('cache-control') ?? 'no-cache');
  if (!current.includes('no-transform')) {
    headers.setHeader('Cache-Control', `${current}, no-transform`);
  }
  headers.setHeader('X-Accel-Buffering', 'no');
}

/** A framework pipes a stream once its middleware and hooks have had their say on the headers. */
export function flushHeadersOnPipe({ rawResponse }: Host): void {
  if (rawResponse.flushHeaders)
    rawResponse.once('pipe' as 'close', () => rawResponse.flushHeaders?.());
}
