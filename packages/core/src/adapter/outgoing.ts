import type { Choice } from '../decision/index.js';
import { clearRepresentation } from '../response/headers.js';
import { asError } from '../response/problem.js';
import { utf8 } from '../response/text.js';
import { mergeVary } from '../response/vary.js';
import { Delivery, type Work } from './delivery.js';
import { statusOf, type Host } from './host.js';
import { abortIfStarted } from './pump.js';
import type { Scope } from './scope.js';

/** The response to one request, over all the tries that there may be at it. */
export class Outgoing {
  /** The names that negotiation has added to Vary. */
  vary: string | undefined = undefined;
  /** The latest try. */
  delivery: Delivery | undefined = undefined;
  private isWatching = false;

  constructor(readonly host: Host) {}

  addVary(names: string): void {
    const { headers, rawResponse } = this.host;
    if (rawResponse.headersSent) return;
    this.vary = mergeVary(this.vary, names);
    headers.setHeader('Vary', mergeVary(headers.getHeader('vary'), this.vary));
    this.watchHeaders();
  }

  /** Labels the response with a choice of this scope. */
  begin(choice: Choice<string>, { plan, platform }: Scope): Delivery {
    const variant =
      choice.variant && plan.variantSpecs?.find(({ source }) => source === choice.variant);
    this.replaceDelivery();
    this.watchHeaders();
    return (this.delivery = new Delivery(this.host, platform, choice, variant, () => {
      this.clear();
    }));
  }

  /** Sends one of conneg's own pages. */
  sendPage(contentType: string, text: string): void {
    this.replaceDelivery();
    this.host.headers.setHeader('Content-Type', contentType);
    this.host.send(utf8.encode(text));
  }

  /** Takes all that describes a representation off a response that has turned into an error. */
  clear(): void {
    this.replaceDelivery();
    if (!this.host.rawResponse.headersSent) clearRepresentation(this.host.headers);
  }

  /** Runs application code so that its failure, early or late, reaches `onFailure`. */
  attempt(work: () => Work, onFailure?: (error: unknown) => void): void {
    const fail = (error: unknown): void => {
      if (onFailure) onFailure(error);
      else this.fail(error);
    };
    let pending: Work;
    try {
      pending = work();
    } catch (error) {
      fail(error);
    }
    const settled = pending?.catch(fail);
    if (settled) this.host.waitFor?.(settled);
  }

  fail(thrown: unknown): void {
    if (this.delivery?.departure.explains(thrown)) return;
    this.clear();
    abortIfStarted(this.host.rawResponse);
    if (this.host.rethrow) this.host.rethrow(thrown);
    else this.host.fail(asError(thrown));
  }

  private replaceDelivery(): void {
    const { delivery } = this;
    if (delivery === undefined || this.host.rawResponse.headersSent) return;
    delivery.isReplaced = true;
    delivery.labelling.removeAll();
  }

  /** Handlers overwrite Vary, and error handling clears it. The last word is had here. */
  private watchHeaders(): void {
    if (this.isWatching) return;
    this.isWatching = true;
    this.host.beforeHeaders((headers) => {
      const current = headers.getHeader('vary');
      if (this.vary && current !== this.vary) {
        headers.setHeader('Vary', mergeVary(current, this.vary));
      }
      this.delivery?.labelling.finish(headers, statusOf(this.host));
    });
  }
}
