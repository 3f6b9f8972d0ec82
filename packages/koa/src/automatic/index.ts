// Under `automatic`, the value that the middleware leaves in `ctx.body` is negotiated.
import type { Readable } from 'node:stream';
import {
  canBeAnswered,
  heedOwnLabel,
  rowsUnlessText,
  sendUnlessJson,
  takesAutomatically,
  takesStream,
} from '@conneg/core/features/automatic';
import type { ObjectStream, ValueHost } from '@conneg/core/features/values';
import { KoaValueHost } from '../values/index.js';
import { onOwnLabel } from './own-label.js';
import { keepErrorsFromKoa } from './stream-errors.js';

export class AutomaticHost extends KoaValueHost implements ValueHost {
  /** Whether the Content-Type is the one that Koa gave the body. */
  labelsAtOnce = true;
  private isInAutomatic = false;

  /** Runs what is inside an `automatic` mount. */
  runAutomatically(inside: () => Promise<unknown>): Promise<unknown> | undefined {
    if (!canBeAnswered(this.exchange)) return undefined;
    // The outermost one sends, so that all middleware inside it still sees the value.
    return this.isInAutomatic ? inside() : this.sendAfter(inside);
  }

  private async sendAfter(inside: () => Promise<unknown>): Promise<void> {
    const { exchange, request: context } = this;
    this.isInAutomatic = true;
    onOwnLabel(context, () => (this.labelsAtOnce = false));
    try {
      await inside();
    } finally {
      this.isInAutomatic = false;
    }
    let body: unknown = context.response.body;
    if (takesStream(exchange, body, !this.labelsAtOnce)) body = await this.rowsOf(body);
    heedOwnLabel(exchange, body);
    if (takesAutomatically(exchange, body)) sendUnlessJson(exchange, body);
  }

  /** Undefined for a stream of text, which Koa sends as it always does. */
  private async rowsOf(stream: ObjectStream): Promise<unknown> {
    const giveBack = keepErrorsFromKoa(this.request, stream as Readable);
    const rows = await rowsUnlessText(this.exchange, stream).catch((error: unknown) => {
      this.dropStream();
      throw error;
    });
    if (rows === undefined) giveBack();
    else if (this.labelsAtOnce) this.headers.removeHeader('Content-Type');
    return rows;
  }
}
