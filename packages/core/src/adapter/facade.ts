import { isPlainValue } from '../response/body.js';
import type { ErrorReading } from '../response/problem.js';
import { BaseExchange } from './exchange/base-exchange.js';
import { DEFAULT_JSON } from './respond/delivery.js';
import { statusOf, type Host } from './exchange/host.js';
import { NodeOutgoing } from './exchange/node-outgoing.js';
import { sendError, sendProblem } from '../features/problems/problem-sending.js';
import type { Problems } from '../features/problems/problems.js';
import { decide } from './exchange/refusing.js';
import type { Scope } from './mount/scope.js';
import { sendUnlessJson } from '../features/values/serializing.js';
import { sendValue } from './respond/showing.js';

const METHODS_THAT_WRITE = ['POST', 'PUT', 'PATCH'];
const BODILESS_STATUSES = [204, 205, 304];
const PLAIN_JSON = /^application\/json(; *charset=utf-8)?$/i;

/** The negotiation of one request. All that adapters do, they do through this. */
export class Exchange extends BaseExchange {
  /** @internal */
  declare readonly outgoing: NodeOutgoing;

  constructor(host: Host, scope: Scope) {
    super(host, scope, new NodeOutgoing(host));
  }

  override enter(scope: Scope, isInnermost = true): boolean {
    return (
      super.enter(scope) && (!(scope.isAutomatic && isInnermost) || this.canAnswerWrite(scope))
    );
  }

  /** Ends the mounts inside `scope`. */
  leaveTo(scope: Scope): void {
    while (this.passed && this.passed.scope !== scope) this.passed = this.passed.outer;
    this.moveTo(scope);
  }

  /** Whether `automatic` applies to a body that the application gives its framework. */
  takesAutomatically(body: unknown): boolean {
    const { host } = this;
    if (!this.scope.isAutomatic || this.isAsked || this.outgoing.refusedTo !== 'nobody')
      return false;
    if (!isPlainValue(body) || host.rawResponse.headersSent) return false;
    const type = host.headers.getHeader('content-type');
    return (
      (type === undefined || type === DEFAULT_JSON || PLAIN_JSON.test(String(type))) &&
      !BODILESS_STATUSES.includes(statusOf(host)) &&
      (this.outgoing.isError || this.serializerBasis.serializerFormats().scope !== undefined)
    );
  }

  /** Sends a body that `takesAutomatically`. */
  sendAutomatically(value: unknown): void {
    const { outgoing } = this;
    if (this.sendUnlessJson(value)) return;
    const { delivery } = outgoing;
    outgoing.attempt(() => delivery && sendValue(outgoing, delivery, value));
  }

  /**
   * The same, but JSON is left to the framework: then it gives `false`.
   * @internal
   */
  sendUnlessJson(value: unknown): boolean {
    this.outgoing.awaitValue(undefined);
    return sendUnlessJson(this.outgoing, this.serializerBasis, value);
  }

  /** Sends a problem, or an error as one. */
  sendProblem(given: unknown, problems?: Problems, options?: unknown): void {
    this.answer((outgoing, basis) => sendProblem(outgoing, basis, given, options, problems));
  }

  /**
   * Sends whatever was thrown as a problem, and reports it. `showsMessages` is for a framework that
   * shows the message of an error that takes its 4xx status from the response.
   */
  sendError(thrown: unknown, problems?: Problems, showsMessages = false): void {
    this.sendErrorAs({ showsMessages }, thrown, problems);
  }

  /**
   * The same, as the framework reads that error.
   * @internal
   */
  sendErrorAs(reading: ErrorReading, thrown: unknown, problems?: Problems): void {
    this.answer((outgoing, basis) => sendError(outgoing, basis, thrown, reading, problems));
  }

  /**
   * Keeps the labels true of a body that the application gives its framework. `isForeign` if it
   * comes from other code than the handler of `respondWith`, such as an error handler.
   */
  noticeBody(body: unknown, isForeign = false): void {
    const { outgoing } = this;
    const { delivery } = outgoing;
    // The body of a 304 is dropped, as the text of `sendStatus(304)` is, and so tells nothing.
    const isBody = body !== undefined && body !== null && statusOf(this.host) !== 304;
    if (isBody) outgoing.awaitValue(undefined);
    if (delivery?.isReplaced !== false || delivery.isAutomatic) return;
    if (this.host.rawResponse.headersSent) return;
    if (isForeign) delivery.disown();
    else delivery.fit(body);
  }

  /** A refusal must come before the handler has changed anything. Mounted types have seen to that. */
  private canAnswerWrite(scope: Scope): boolean {
    if (!METHODS_THAT_WRITE.includes(this.host.rawRequest.method ?? '')) return true;
    if (scope.plan.types.length > 0 || this.outgoing.isError) return true;
    return decide(this.outgoing, scope.serializerFormats().scope as Scope, true) !== undefined;
  }
}
