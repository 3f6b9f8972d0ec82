import type { RawResponse } from '../exchange/host.js';

type Write = (piece: unknown, ...rest: unknown[]) => unknown;

/**
 * Calls the listener with the first piece that is written, while headers can still change. Node
 * has no event for that, so `write` and `end` are wrapped, as compression middleware wraps them.
 */
export function beforeFirstWrite(response: RawResponse, listener: (piece: unknown) => void): void {
  const target = response as { write?: Write; end?: Write };
  for (const name of ['write', 'end'] as const) {
    const inner = target[name];
    if (inner === undefined) continue;
    target[name] = (piece, ...rest) => {
      // In another encoding, such as base64, a string stands for bytes.
      const isBytes = typeof rest[0] === 'string' && !/^utf-?8$/i.test(rest[0]);
      if (!response.headersSent && !isBytes) listener(piece);
      return inner.call(response, piece, ...rest);
    };
  }
}
