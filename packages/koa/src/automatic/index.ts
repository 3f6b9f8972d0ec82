// Under `automatic`, the value that the middleware leaves in `ctx.body` is negotiated.
import { canBeAnswered, sendUnlessJson, takesAutomatically } from '@conneg/core/features/automatic';
import type { ValueHost } from '@conneg/core/features/values';
import { KoaValueHost } from '../values/index.js';
import { onOwnLabel } from './own-label.js';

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
    const body: unknown = context.response.body;
    if (takesAutomatically(exchange, body)) sendUnlessJson(exchange, body);
  }
}
