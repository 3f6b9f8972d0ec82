import { sendNegotiated as send } from '@conneg/core/features/values';
import { forFetchHost } from '@conneg/fetch/internal';
import type { HonoHost } from '../base/host.js';

export const sendNegotiated = (
  host: HonoHost,
  value: unknown,
  options: unknown,
): Promise<Response> =>
  host.remember(() =>
    host.responseTo((exchange) => {
      send(exchange, value, forFetchHost(options));
    }),
  );
