// Koa has no JSON path but `toJSON`, so a value is taken as the route gave it.
import { FormatTags, JSON_PATH, sendNegotiated as send } from '@conneg/core/features/values';
import type { Extensions, JsonPath, Outgoing, Tags } from '@conneg/core/internal';
import type { ParameterizedContext as Context } from 'koa';
import { hostOf } from '../base/attach.js';
import { KoaHost } from '../base/host.js';

export class KoaValueHost extends KoaHost implements Extensions {
  get jsonPath(): JsonPath {
    return JSON_PATH;
  }

  createTags(outgoing: Outgoing): Tags {
    return new FormatTags(outgoing);
  }
}

export function sendNegotiated(this: Context, value: unknown, options?: unknown): Promise<void> {
  const host = hostOf(this);
  send(host.exchange, value, options);
  return host.answer();
}
