import type { Choice } from '../decision/index.js';
import { mistake } from '../options/mistakes.js';
import { pageOf } from '../paths/page.js';
import { isPlainValue } from '../response/body.js';
import type { ErrorReading } from '../response/problem.js';
import { statusOf, type Host } from './host.js';
import type { Handlers } from './options.js';
import { Outgoing } from './outgoing.js';
import { sendError, sendProblem } from './problem-sending.js';
import type { Problems } from './problems.js';
import { decide } from './refusing.js';
import { respondWith } from './responding.js';
import type { Scope } from './scope.js';
import { sendNegotiated, sendUnlessJson } from './serializing.js';
import { sendValue } from './showing.js';

/** A mount that the request has passed, and the choice as it stood there. */
interface Passed {
  readonly scope: Scope;
  readonly choice: Choice | undefined;
  readonly outer: Passed | undefined;
}

const METHODS_THAT_WRITE = ['POST', 'PUT', 'PATCH'];
const BODILESS_STATUSES = [204, 205, 304];
const PLAIN_JSON = /^application\/json(; *charset=utf-8)?$/i;

/** The negotiation of one request. All that adapters do, they do through this. */
export class Exchange {
  /** @internal */
  readonly outgoing: Outgoing;
  private passed: Passed | undefined = undefined;
  /** The scope of the last call that chose a language or the like, for the response to go on from. */
  private called: Scope | undefined = undefined;
  /** That of the last call that chose a type, for `sendNegotiated` to keep to. */
  private calledForType: Scope | undefined = undefined;
  private chosenType = '';
  /** Whether the application has asked conneg to answer. */
  private isAsked = false;

  constructor(
    private readonly host: Host,
    /** The innermost mount. */
    public scope: Scope,
  ) {
    this.outgoing = new Outgoing(host);
  }

  /** Passes through a mount. Tells whether the request may go on. */
  enter(scope: Scope, isInnermost = true): boolean {
    this.moveTo(scope);
    const choice = scope.decides ? this.decideAt(scope) : this.passed?.choice;
    this.passed = { scope, choice: scope.plan.hasOffers ? choice : undefined, outer: this.passed };
    if (scope.decides && choice === undefined) return false;
    return !(scope.isAutomatic && isInnermost) || this.canAnswerWrite(scope);
  }

  /** Ends the mounts inside `scope`. */
  leaveTo(scope: Scope): void {
    while (this.passed && this.passed.scope !== scope) this.passed = this.passed.outer;
    this.moveTo(scope);
  }

  negotiate(given?: unknown): Choice | undefined {
    const argument = this.offersOf(given);
    const mounted = this.mountedChoice(argument);
    if (mounted) return mounted;
    const { outgoing } = this;
    const { isError } = outgoing;
    let scope = isError ? this.scope.forErrors : this.scope;
    scope = argument === undefined ? scope.withFailedTypes : scope.ofCall(argument);
    if (!scope.plan.hasOffers && (argument === undefined || !(scope.decides || isError))) {
      throw mistake(
        "negotiate() has no offers. Pass types, as in negotiate(['json', 'html']), or options, or mount them.",
      );
    }
    const choice = decide(outgoing, scope);
    if (choice && scope.offersMoreThanTypes) this.called = scope;
    if (choice?.type !== undefined && scope.offersTypes) {
      this.calledForType = scope;
      this.chosenType = choice.type;
      // The route knows the type, and so can tell the tags of its formats apart.
      outgoing.awaitValue(undefined);
    }
    return choice;
  }

  respondWith(handlers: Handlers, options?: unknown): void {
    const outgoing = this.asked();
    outgoing.attempt(() => {
      const given = options && this.offersOf(options);
      // A mount is passed for the type of its language, and is in force already.
      const isMount = typeof given === 'function' && this.mountedChoice(given);
      return respondWith(
        outgoing,
        this.called ?? this.scope,
        handlers,
        isMount ? undefined : given,
      );
    });
  }

  sendNegotiated(value: unknown, options?: unknown): void {
    const outgoing = this.asked();
    outgoing.attempt(() => sendNegotiated(outgoing, this.serializerBasis, value, options));
  }

  /** Whether `automatic` applies to a body that the application gives its framework. */
  takesAutomatically(body: unknown): boolean {
    const { host } = this;
    if (!this.scope.isAutomatic || this.isAsked || this.outgoing.refusedTo !== 'nobody')
      return false;
    if (!isPlainValue(body) || host.rawResponse.headersSent) return false;
    const type = host.headers.getHeader('content-type');
    return (
      (type === undefined || PLAIN_JSON.test(String(type))) &&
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
    const outgoing = this.asked();
    outgoing.attempt(() =>
      sendProblem(outgoing, this.called ?? this.scope, given, options, problems),
    );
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
    const outgoing = this.asked();
    outgoing.attempt(() =>
      sendError(outgoing, this.called ?? this.scope, thrown, reading, problems),
    );
  }

  /** Takes the chosen representation's headers off a response that has turned into an error. */
  withdraw(): void {
    this.outgoing.withdraw();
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

  private asked(): Outgoing {
    this.isAsked = true;
    this.outgoing.awaitValue(undefined);
    return this.outgoing;
  }

  private moveTo(scope: Scope): void {
    this.scope = scope;
    this.called = this.calledForType = undefined;
    this.outgoing.awaitValue(scope);
  }

  private decideAt(mount: Scope): Choice | undefined {
    const { outgoing } = this;
    return decide(outgoing, outgoing.isError ? mount.forErrors.withFailedTypes : mount);
  }

  /** `languagePaths` stands for its offers, also in a request that it has left alone. */
  private offersOf(argument: unknown): unknown {
    const page = pageOf(this.host.request);
    const isMeant = argument === undefined ? !this.scope.plan.hasOffers : argument === page?.mount;
    return page && isMeant ? page.offers : argument;
  }

  private mountedChoice(mount: unknown): Choice | undefined {
    if (mount === undefined) return this.passed?.choice;
    let { passed } = this;
    while (passed && passed.scope.origin.mount !== mount) passed = passed.outer;
    if (passed?.choice || typeof mount !== 'function') return passed?.choice;
    throw mistake(
      'negotiate(mount) got middleware that has made no choice. Mount it, with offers, before this handler.',
    );
  }

  /** A refusal must come before the handler has changed anything. Mounted types have seen to that. */
  private canAnswerWrite(scope: Scope): boolean {
    if (!METHODS_THAT_WRITE.includes(this.host.rawRequest.method ?? '')) return true;
    if (scope.plan.types.length > 0 || this.outgoing.isError) return true;
    return decide(this.outgoing, scope.serializerFormats().scope as Scope, true) !== undefined;
  }

  private get serializerBasis(): Scope {
    const { called, chosenType } = this;
    // A type that no serializer makes was chosen for some other purpose.
    const canKeep = this.calledForType?.serializerFormats().producers.has(chosenType);
    const calledForType = canKeep ? this.calledForType : undefined;
    const areTwo = called && calledForType && called !== calledForType;
    return areTwo ? called.with(calledForType) : (calledForType ?? called ?? this.scope);
  }
}
