// The public `Exchange`: the base and the features as one class, for adapters that others write.
import { canBeAnswered, sendUnlessJson, takesAutomatically } from '../features/automatic/index.js';
import { answerError, answerProblem, type Problems } from '../features/problems/index.js';
import { JSON_PATH, sendNegotiated } from '../features/values/index.js';
import { BaseExchange } from './exchange/base-exchange.js';
import type { Host } from './exchange/host.js';
import type { Scope } from './mount/scope.js';
import { sendValue } from './respond/showing.js';

/** The negotiation of one request. All that an adapter does, it does through this. */
export class Exchange extends BaseExchange {
  constructor(host: Host, scope: Scope) {
    super(host, scope, { jsonPath: JSON_PATH });
  }

  override enter(scope: Scope, isInnermost = true): boolean {
    return super.enter(scope) && (!(scope.isAutomatic && isInnermost) || canBeAnswered(this));
  }

  sendNegotiated(value: unknown, options?: unknown): void {
    sendNegotiated(this, value, options);
  }

  /** Whether `automatic` applies to a body that the application gives its framework. */
  takesAutomatically(body: unknown): boolean {
    return takesAutomatically(this, body);
  }

  /** Sends a body that `takesAutomatically`. */
  sendAutomatically(value: unknown): void {
    const { outgoing } = this;
    if (sendUnlessJson(this, value)) return;
    const { delivery } = outgoing;
    outgoing.attempt(() => delivery && sendValue(outgoing, delivery, value));
  }

  /** Sends a problem, or an error as one. */
  sendProblem(given: unknown, problems?: Problems, options?: unknown): void {
    answerProblem(this, given, problems, options);
  }

  /**
   * Sends whatever was thrown as a problem, and reports it. `showsMessages` is for a framework that
   * shows the message of an error that takes its 4xx status from the response.
   */
  sendError(thrown: unknown, problems?: Problems, showsMessages = false): void {
    answerError(this, thrown, problems, { showsMessages });
  }
}
