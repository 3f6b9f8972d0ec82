import type { Choice } from '../decision/index.js';
import { expected, isFields, mistake, show } from '../options/mistakes.js';
import { discard, hasTag, isPlainValue } from '../response/body.js';
import {
  addHeaders,
  BODY_HEADERS,
  IDENTIFYING_HEADERS,
  removeHeaders,
} from '../response/headers.js';
import { afterToJson } from '../response/json.js';
import {
  asError,
  completeProblem,
  headersOfError,
  problemOfError,
  type Problem,
} from '../response/problem.js';
import { Decider } from './decider.js';
import { whenReady, type Work } from './delivery.js';
import { statusOf, type Host } from './host.js';
import type { Handler, Handlers } from './options.js';
import { Outgoing } from './outgoing.js';
import { Problems } from './problems.js';
import { abortIfStarted } from './pump.js';
import type { Scope } from './scope.js';

/** A mount that the request has passed, and the choice as it stood there. */
interface Passed {
  readonly scope: Scope;
  readonly choice: Choice | undefined;
  readonly outer: Passed | undefined;
}

/** How a value comes to the serializers: by `sendNegotiated`, by `automatic`, or not at all. */
type SerializerUse = 'asked' | 'automatic' | 'skipped';

const METHODS_THAT_WRITE = ['POST', 'PUT', 'PATCH'];
const BODILESS_STATUSES = [204, 205, 304];
const PLAIN_JSON = /^application\/json(; *charset=utf-8)?$/i;

let builtInProblems: Problems | undefined;

/** The negotiation of one request. All that adapters do, they do through this. */
export class Exchange {
  private readonly outgoing: Outgoing;
  private readonly decider: Decider;
  private passed: Passed | undefined = undefined;
  /** The scope of the last call that chose a language or the like, for the response to go on from. */
  private called: Scope | undefined = undefined;
  /** That of the last call that chose a type, for `sendNegotiated` to keep to. */
  private calledForType: Scope | undefined = undefined;
  private chosenType = '';
  private hasSentProblem = false;

  constructor(
    private readonly host: Host,
    /** The innermost mount. */
    public scope: Scope,
  ) {
    this.outgoing = new Outgoing(host);
    this.decider = new Decider(host, this.outgoing);
  }

  /** Passes through a mount. Tells whether the request may go on. */
  enter(scope: Scope, isInnermost = true): boolean {
    const { decider } = this;
    this.moveTo(scope);
    const choice = scope.decides
      ? decider.decide(decider.isError ? scope.lenient : scope)
      : this.passed?.choice;
    this.passed = { scope, choice: scope.plan.hasOffers ? choice : undefined, outer: this.passed };
    if (scope.decides && choice === undefined) return false;
    return !(scope.isAutomatic && isInnermost) || this.canAnswerWrite(scope);
  }

  /** Ends the mounts inside `scope`. */
  leaveTo(scope: Scope): void {
    while (this.passed && this.passed.scope !== scope) this.passed = this.passed.outer;
    this.moveTo(scope);
  }

  negotiate(argument?: unknown): Choice | undefined {
    const mounted = this.mountedChoice(argument);
    if (mounted) return mounted;
    const { isError } = this.decider;
    let scope = isError ? this.scope.lenient : this.scope;
    if (argument !== undefined) scope = (isError ? this.scope.forErrors : scope).ofCall(argument);
    if (!scope.plan.hasOffers && (argument === undefined || !(scope.decides || isError))) {
      throw mistake(
        "negotiate() has no offers. Pass types, as in negotiate(['json', 'html']), or options, or mount them.",
      );
    }
    const choice = this.decider.decide(scope);
    if (choice && scope.offersMoreThanTypes) this.called = scope;
    if (choice?.type !== undefined && scope.offersTypes) {
      this.calledForType = scope;
      this.chosenType = choice.type;
    }
    return choice;
  }

  respondWith(handlers: Handlers, options?: unknown): void {
    const { host, outgoing } = this;
    outgoing.attempt(() => {
      const { scope, producers } = this.basis(this.called, options).handlerFormats(
        namesOf(handlers),
      );
      const choice = scope && (this.decider.decide(scope) as Choice<string> | undefined);
      const key = choice && producers.get(choice.type);
      if (!key) return undefined;
      const delivery = outgoing.begin(choice, scope);
      const isRespelt = key.isExact && key.name !== choice.type;
      host.handling?.();
      const result = (handlers[key.name] as Handler)(
        isRespelt ? Object.freeze({ ...choice, type: key.name }) : choice,
        delivery.departure,
      );
      return delivery.sendResult(result, false);
    });
  }

  sendNegotiated(value: unknown, options?: unknown): void {
    this.outgoing.attempt(() => this.serialize(value, options, 'asked'));
  }

  /** Whether `automatic` applies to a body that the application gives its framework. */
  takesAutomatically(body: unknown): boolean {
    const { host } = this;
    if (!this.scope.isAutomatic || !isPlainValue(body) || host.rawResponse.headersSent)
      return false;
    if (this.outgoing.delivery || this.decider.hasRefused || this.hasSentProblem) return false;
    return (
      PLAIN_JSON.test(String(host.headers.getHeader('content-type') ?? 'application/json')) &&
      !BODILESS_STATUSES.includes(statusOf(host)) &&
      this.serializerBasis(undefined).serializerFormats().scope !== undefined
    );
  }

  /** Sends a body that `takesAutomatically`. */
  sendAutomatically(value: unknown): void {
    const { outgoing } = this;
    // A serializer that was written for a route's rows may well not know its errors.
    const sendAsJson = (): void => {
      outgoing.attempt(() => this.serialize(value, { types: ['application/json'] }, 'skipped'));
    };
    const canRetry = this.decider.isError;
    outgoing.attempt(
      () => this.serialize(value, undefined, 'automatic'),
      canRetry ? sendAsJson : undefined,
    );
  }

  /** Sends a problem, or an error as one. */
  sendProblem(given: unknown, problems?: Problems): void {
    const { host } = this;
    this.outgoing.attempt(() => {
      if (given instanceof Error || hasTag(given, 'Error')) {
        this.sendError(given, problems);
        return undefined;
      }
      const problem = completeProblem(given, statusOf(host));
      removeHeaders(host.headers, [...BODY_HEADERS, ...IDENTIFYING_HEADERS]);
      this.answerWith(problem, problems);
      return undefined;
    });
  }

  /**
   * Sends whatever was thrown as a problem, and reports it. `showsMessages` is for a framework that
   * shows the message of an error that takes its 4xx status from the response.
   */
  sendError(thrown: unknown, problems?: Problems, showsMessages = false): void {
    const { host } = this;
    const problem = problemOfError(thrown, statusOf(host), showsMessages);
    if (host.rawResponse.headersSent) {
      host.report?.(asError(thrown), problem.status);
      abortIfStarted(host.rawResponse);
      return;
    }
    this.outgoing.clear();
    addHeaders(host.headers, headersOfError(thrown));
    host.setStatus(problem.status);
    host.report?.(asError(thrown), problem.status);
    this.answerWith(problem, problems);
  }

  /** Takes the chosen representation's headers off a response that has turned into an error. */
  withdraw(): void {
    if (this.outgoing.delivery?.isReplaced === false) this.outgoing.clear();
  }

  /**
   * Keeps the labels true of a body that the application gives its framework. `isForeign` if it
   * comes from other code than the handler of `respondWith`, such as an error handler.
   */
  noticeBody(body: unknown, isForeign = false): void {
    const { delivery } = this.outgoing;
    if (delivery?.isReplaced !== false || this.host.rawResponse.headersSent) return;
    if (isForeign) delivery.labelling.disown();
    else delivery.labelling.fit(body, statusOf(this.host));
  }

  private moveTo(scope: Scope): void {
    this.scope = scope;
    this.called = this.calledForType = undefined;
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
    if (scope.plan.types.length > 0 || this.decider.isError) return true;
    return this.decider.decide(scope.serializerFormats().scope as Scope) !== undefined;
  }

  /** The scope that a response goes on from. */
  private basis(called: Scope | undefined, options: unknown): Scope {
    let scope = called ?? this.scope;
    if (this.decider.isError) scope = scope.forErrors;
    return options === undefined ? scope : scope.ofCall(options, true);
  }

  private serializerBasis(options: unknown): Scope {
    const { called, chosenType } = this;
    // A type that no serializer makes was chosen for some other purpose.
    const canKeep = this.calledForType?.serializerFormats().producers.has(chosenType);
    const calledForType = canKeep ? this.calledForType : undefined;
    const areTwo = called && calledForType && called !== calledForType;
    return this.basis(areTwo ? called.with(calledForType) : (calledForType ?? called), options);
  }

  private serialize(value: unknown, options: unknown, use: SerializerUse): Work {
    const { host } = this;
    let isTaken = false;
    try {
      const { scope, producers } = this.serializerBasis(options).serializerFormats();
      if (scope === undefined) {
        throw mistake(
          'sendNegotiated() can make none of the mounted types. Add serializers for them.',
        );
      }
      const choice = this.decider.decide(scope) as Choice<string> | undefined;
      if (choice === undefined) return undefined;
      const delivery = this.outgoing.begin(choice, scope);
      const serializer = use === 'skipped' ? undefined : producers.get(choice.type);
      isTaken = true;
      return whenReady(host, value, (ready) => {
        if (serializer === undefined) return delivery.sendJson(ready);
        return delivery.whenExposed(ready, (shown) => {
          const body = serializer(
            use === 'automatic' ? afterToJson(shown) : shown,
            choice,
            delivery.departure,
          );
          return whenReady(host, body, (made) => delivery.send(made, true));
        });
      });
    } finally {
      if (!isTaken) discard(value);
    }
  }

  private answerWith(problem: Problem, problems: Problems | undefined): void {
    this.hasSentProblem = true;
    this.host.setStatus(problem.status);
    problems ??= builtInProblems ??= new Problems(this.scope.platform);
    problems.send(problem, this.called ?? this.scope, this.decider, this.outgoing);
  }
}

function namesOf(handlers: Handlers): string[] {
  if (!isFields(handlers)) {
    throw expected('respondWith(handlers)', 'an object of functions', handlers);
  }
  const names = Object.keys(handlers);
  for (const name of names) {
    if (typeof handlers[name] === 'function') continue;
    throw expected(`the handler for ${show(name)}`, 'a function', handlers[name]);
  }
  return names;
}
