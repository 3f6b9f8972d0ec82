import { Exchange, type Host, type Scope } from '@conneg/core/adapter';
import { BaseHost } from './base/host.js';
import type { ResponseDraft } from './base/draft.js';
import { sendNegotiated } from './values/index.js';

/** Turns what an `Exchange` sends into a `Response`. */
export class FetchHost extends BaseHost {
  override readonly exchange: Exchange;

  /** `override` functions are given `request`, and `onRefusal` functions `subject`. */
  constructor(draft: ResponseDraft, scope: Scope, request?: Host['request'], subject?: unknown) {
    super(draft, scope, request, subject);
    this.exchange = new Exchange(this, scope);
  }

  sendNegotiated(value: unknown, options: unknown): Promise<Response> {
    return sendNegotiated(this, value, options);
  }
}
