import { sendNegotiated as send } from '@conneg/core/features/values';
import type { Response } from 'express';
import { exchangeOf } from '../base/state.js';

export function sendNegotiated(this: Response, value: unknown, options?: unknown): void {
  send(exchangeOf(this.req), value, options);
}
