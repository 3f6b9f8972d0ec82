import type { Explanation } from '@conneg/core';
import { decisionLine, explainLatest } from '@conneg/core/features/explaining';
import type { MadeDecision } from '@conneg/core/internal';
import type createDebug from 'debug';
import type { ParameterizedContext as Context } from 'koa';
import { hostOf } from '../base/attach.js';
import type { KoaHost } from '../base/host.js';

let debug: createDebug.Debugger | undefined;

/** `debug` is slow to load, so it waits for the first mount. */
export const loadLog = (): createDebug.Debugger =>
  // eslint-disable-next-line @typescript-eslint/no-require-imports
  (debug ??= (require('debug') as typeof createDebug)('conneg'));

export function logDecision(host: KoaHost, decision: MadeDecision): void {
  const log = loadLog();
  if (log.enabled) log('%s', decisionLine(host, decision, host.request.originalUrl));
}

export function explainNegotiation(this: Context): Explanation | undefined {
  return explainLatest(hostOf(this).exchange);
}
