import type { Explanation } from '@conneg/core';
import { decisionLine, explainLatest } from '@conneg/core/features/explaining';
import type { MadeDecision } from '@conneg/core/internal';
import type { FastifyHost } from '../base/host.js';
import { HOST, type Tracked } from '../base/registration.js';

export function logDecision(host: FastifyHost, decision: MadeDecision): void {
  const { log } = host.request;
  if (log.level !== 'debug' && log.level !== 'trace') return;
  log.debug(`conneg: ${decisionLine(host, decision, host.request.originalUrl)}`);
}

export function explainNegotiation(this: Tracked): Explanation | undefined {
  const host = this[HOST];
  return host && explainLatest(host.exchange);
}
