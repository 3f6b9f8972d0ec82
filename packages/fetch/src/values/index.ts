import { sendNegotiated as send } from '@conneg/core/features/values';
import type { BaseHost } from '../base/host.js';
import { forFetchHost } from '../base/on-refusal.js';

export const sendNegotiated = (
  host: BaseHost,
  value: unknown,
  options: unknown,
): Promise<Response> =>
  host.responseTo((exchange) => {
    send(exchange, value, forFetchHost(options));
  });
