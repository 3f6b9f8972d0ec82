import type { Choice } from '../../decision/index.js';
import { mistake } from '../../options/mistakes.js';
import { statusOf, type Host } from './host.js';
import type { Handlers } from '../mount/options.js';
import { Outgoing, type Extensions } from './outgoing.js';
import { decide } from './refusing.js';
import { respondWith } from '../respond/responding.js';
import type { Scope } from '../mount/scope.js';
import { standInOf } from './stand-in.js';
import type { Work } from './work.js';

/** A mount that the request has passed, and the choice as it stood there. */
interface Passed {
  readonly scope: Scope;
  readonly choice: Choice | undefined;
  readonly outer: Passed | undefined;
}

/** The negotiation of one request, without any feature. */
export class BaseExchange {
  /** @internal */
  readonly outgoing: Outgoing;
  private passed: Passed | undefined = undefined;
  /** The scope of the last call that chose a language or the like, for the response to go on from. */
  private called: Scope | undefined = undefined;
  /** That of the last call that chose a type, for `sendNegotiated` to keep to. */
  private calledForType: Scope | undefined = undefined;
  private chosenType = '';
  /** Whether the application has asked conneg to answer. */
  isAsked = false;

  constructor(
    protected readonly host: Host,
    /** The innermost mount. */
    public scope: Scope,
    extensions: Extensions = {},
  ) {
    this.outgoing = new Outgoing(host, extensions);
  }

  /** Passes through a mount. Tells whether the request may go on. */
  enter(scope: Scope): boolean {
    this.moveTo(scope);
    const choice = scope.decides ? this.decideAt(scope) : this.passed?.choice;
    this.passed = { scope, choice: scope.plan.hasOffers ? choice : undefined, outer: this.passed };
    return !scope.decides || choice !== undefined;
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
      if (!this.isAsked) outgoing.awaitValue(scope);
    }
    return choice;
  }

  respondWith(handlers: Handlers, options?: unknown): void {
    this.answer((outgoing, basis) => {
      const given = options && this.offersOf(options);
      // A mount is passed for the type of its language, and is in force already.
      const isMount = typeof given === 'function' && this.mountedChoice(given);
      return respondWith(outgoing, basis, handlers, isMount ? undefined : given);
    });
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

  /** Takes the chosen representation's headers off a response that has turned into an error. */
  withdraw(): void {
    this.outgoing.withdraw();
  }

  /**
   * Sends what the application has asked for. `basis` is the scope to go on from.
   * @internal
   */
  answer(send: (outgoing: Outgoing, basis: Scope) => Work): void {
    const { outgoing } = this;
    this.isAsked = true;
    outgoing.awaitValue(undefined);
    outgoing.attempt(() => send(outgoing, this.called ?? this.scope));
  }

  /**
   * The scope to go on from for a value, which keeps to a type that a call has chosen.
   * @internal
   */
  get serializerBasis(): Scope {
    const { called, chosenType } = this;
    // A type that no serializer makes was chosen for some other purpose.
    const canKeep = this.calledForType?.serializerFormats().producers.has(chosenType);
    const calledForType = canKeep ? this.calledForType : undefined;
    const areTwo = called && calledForType && called !== calledForType;
    return areTwo ? called.with(calledForType) : (calledForType ?? called ?? this.scope);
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

  /** A stand-in stands for its offers, also in a request that it has left alone. */
  private offersOf(argument: unknown): unknown {
    const standIn = standInOf(this.host.request);
    const isMeant =
      argument === undefined ? !this.scope.plan.hasOffers : argument === standIn?.mount;
    return standIn && isMeant ? standIn.offers : argument;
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
}
