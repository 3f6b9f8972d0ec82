// Under `automatic`, the value that the middleware leaves in `ctx.body` is negotiated.
import {
  canBeAnswered,
  closeUnwanted,
  heedOwnLabel,
  holdsRows,
  rowsOrText,
  sendUnlessJson,
  takesAutomatically,
  takesStream,
} from '@conneg/core/features/automatic';
import { discardValue, type RowStream, type ValueHost } from '@conneg/core/features/values';
import { isPlainValue } from '@conneg/core/internal';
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
    } catch (error) {
      // Koa closes only a stream that is the body itself.
      const { body } = context.response;
      if (isPlainValue(body) && holdsRows(body)) discardValue(body);
      throw error;
    } finally {
      this.isInAutomatic = false;
    }
    let body: unknown = context.response.body;
    if (closeUnwanted(exchange, body)) return;
    if (takesStream(exchange, body, !this.labelsAtOnce)) body = await this.rowsOf(body);
    heedOwnLabel(exchange, body);
    if (takesAutomatically(exchange, body)) sendUnlessJson(exchange, body);
  }

  /** Undefined for a stream of text, which Koa sends as it always does. */
  private async rowsOf(stream: RowStream): Promise<unknown> {
    const giveBack = keepErrorsFromKoa(this.request, stream);
    const body = await rowsOrText(this.exchange, stream).catch((error: unknown) => {
      this.dropStream();
      throw error;
    });
    if (isPlainValue(body)) {
      if (this.labelsAtOnce) this.headers.removeHeader('Content-Type');
      return body;
    }
    giveBack();
    if (body !== stream) this.replaceBody(body);
    return undefined;
  }

  private replaceBody(body: object): void {
    const length = this.headers.getHeader('content-length');
    this.sendJson(body);
    if (length !== undefined) this.headers.setHeader('Content-Length', length);
  }
}
