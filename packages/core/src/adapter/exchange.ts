import { readHeader, type Choice, type Refusal } from '../decision/index.js';
import { expected, isFields, mistake, show } from '../options/mistakes.js';
import { Delivery } from './delivery.js';
import type { Host } from './host.js';
import type { Menu } from './menu.js';
import { NegotiationError } from './negotiation-error.js';
import type { Handler, Handlers } from './options.js';
import { abortIfStarted } from './pump.js';
import { adviceHeaders, refusalBody } from './refusal-response.js';
import type { Scope } from './scope.js';
import { utf8 } from './text.js';
import { mergeVary } from '../response/vary.js';

const isThenable = (value: unknown): value is PromiseLike<unknown> =>
  typeof (value as Partial<PromiseLike<unknown>> | null | undefined)?.then === 'function';

/** Frameworks take anything else for a body, or for no error at all. */
function asError(thrown: unknown): Error {
  if (thrown instanceof Error) return thrown;
  const fields = isFields(thrown) ? thrown : {};
  const message =
    typeof fields.message === 'string' ? fields.message : `A handler threw ${show(thrown)}.`;
  return Object.assign(new Error(message, { cause: thrown }), fields);
}

/** The negotiation of one request. All that adapters do, they do through this. */
export class Exchange {
  /** The scope of the last call that chose a language or the like, for the response to go on from. */
  private called: Scope | undefined = undefined;
  private mountedChoice: Choice | undefined = undefined;
  private vary: string | undefined = undefined;
  private delivery: Delivery | undefined = undefined;
  private isWatching = false;
  private refusals = 0;
  private isAnswered = false;

  constructor(
    private readonly host: Host,
    /** The innermost mount. */
    public scope: Scope,
  ) {}

  /** Passes through a mount. Tells whether the request may go on. */
  enter(scope: Scope): boolean {
    this.scope = scope;
    this.called = undefined;
    if (!scope.decides) return true;
    const choice = this.decide(scope);
    this.mountedChoice = scope.plan.hasOffers ? choice : undefined;
    return choice !== undefined;
  }

  negotiate(argument?: unknown): Choice | undefined {
    if (argument === undefined && this.mountedChoice) return this.mountedChoice;
    const scope = argument === undefined ? this.scope : this.scope.ofCall(argument);
    if (!scope.plan.hasOffers && (argument === undefined || !scope.decides)) {
      throw mistake(
        "negotiate() has no offers. Pass types, as in negotiate(['json', 'html']), or options, or mount them.",
      );
    }
    const choice = this.decide(scope);
    if (choice && scope.offersMoreThanTypes) this.called = scope;
    return choice;
  }

  respondWith(handlers: Handlers): void {
    this.attempt(() => {
      if (!isFields(handlers))
        throw expected('respondWith(handlers)', 'an object of functions', handlers);
      const names = Object.keys(handlers);
      for (const name of names) {
        if (typeof handlers[name] === 'function') continue;
        throw expected(`the handler for ${show(name)}`, 'a function', handlers[name]);
      }
      return this.serve((this.called ?? this.scope).handlerMenu(names), (name, choice, delivery) =>
        this.whenReady((handlers[name] as Handler)(choice), (body) =>
          body === undefined || this.host.isResponse(body) ? undefined : delivery.send(body, false),
        ),
      );
    });
  }

  sendNegotiated(value: unknown): void {
    this.attempt(() =>
      this.serve((this.called ?? this.scope).serializerMenu(), (serializer, choice, delivery) =>
        this.whenReady(value, (ready) => {
          if (serializer) {
            const body = serializer(delivery.expose(ready), choice);
            return this.whenReady(body, (made) => delivery.send(made, true));
          }
          delivery.sendJson(ready);
          return undefined;
        }),
      ),
    );
  }

  /** Takes the labels of the chosen representation off a response that has turned into an error. */
  withdraw(): void {
    this.delivery?.withdraw();
  }

  private serve<Maker>(
    { scope, makers }: Menu<Maker>,
    make: (maker: Maker, choice: Choice<string>, delivery: Delivery) => Promise<void> | undefined,
  ): Promise<void> | undefined {
    if (scope === undefined) {
      throw mistake(
        'sendNegotiated() can make none of the mounted types. Add serializers for them.',
      );
    }
    const choice = this.decide(scope) as Choice<string> | undefined;
    if (choice === undefined) return undefined;
    const { variantSpecs } = scope.plan;
    const spec = choice.variant && variantSpecs?.find(({ source }) => source === choice.variant);
    this.withdraw();
    this.delivery = new Delivery(this.host, scope.platform.codec, choice, spec);
    this.watchHeaders();
    return make(makers.get(choice.type) as Maker, choice, this.delivery);
  }

  /** Stays synchronous where it can. Fastify's reply is a thenable, but not one to wait for. */
  private whenReady(
    value: unknown,
    use: (ready: unknown) => Promise<void> | undefined,
  ): Promise<void> | undefined {
    return isThenable(value) && !this.host.isResponse(value)
      ? Promise.resolve(value).then(use)
      : use(value);
  }

  /** Runs application code so that its failure, early or late, reaches the framework. */
  private attempt(work: () => Promise<void> | undefined): void {
    let pending: Promise<void> | undefined;
    try {
      pending = work();
    } catch (error) {
      this.fail(error);
    }
    const settled = pending?.catch((error: unknown) => {
      this.fail(error);
    });
    if (settled) this.host.waitFor?.(settled);
  }

  private fail(error: unknown): void {
    this.withdraw();
    abortIfStarted(this.host.rawResponse);
    this.host.fail(asError(error));
  }

  private decide(scope: Scope): Choice | undefined {
    const { request, rawRequest } = this.host;
    const result = scope.plan.decide(rawRequest.headers, request, rawRequest);
    const { vary } = result;
    if (vary.length > 0) this.addVary(vary.length === 1 ? (vary[0] as string) : vary.join(', '));
    if (result.ok) return result;
    this.refuse(result, scope);
    return undefined;
  }

  private refuse(refusal: Refusal, scope: Scope): void {
    const { host } = this;
    if (this.isAnswered || host.rawResponse.headersSent) return;
    // A second refusal comes from the code that handles the first, and must not go round again.
    const onRefusal = this.refusals++ === 0 ? scope.onRefusal : 'respond';
    const { vary, ignore } = scope.plan.settings;
    const readsAccept = !ignore?.includes('accept');
    if (readsAccept && vary !== false) this.addVary('Accept');
    const advice = adviceHeaders(refusal, host.rawRequest.method);
    for (const [name, value] of Object.entries(advice)) host.headers.setHeader(name, value);
    host.refusing?.();

    if (onRefusal === 'error') {
      // Frameworks put these in place of the response's own, so Vary must have everyone's names.
      const merged = this.vary && { Vary: mergeVary(host.headers.getHeader('vary'), this.vary) };
      this.fail(new NegotiationError(refusal, { ...advice, ...merged }));
      return;
    }
    host.setStatus(refusal.status);
    if (onRefusal !== 'respond') {
      this.attempt(() => this.whenReady(onRefusal(refusal, ...host.context()), () => undefined));
      return;
    }
    const accept = readHeader(host.rawRequest.headers, 'accept', 'Accept');
    const { contentType, body } = refusalBody(refusal, readsAccept ? accept : '');
    this.isAnswered = true;
    this.withdraw();
    host.headers.setHeader('Content-Type', contentType);
    host.send(utf8.encode(body));
  }

  private addVary(names: string): void {
    const { headers, rawResponse } = this.host;
    if (rawResponse.headersSent) return;
    this.vary = mergeVary(this.vary, names);
    headers.setHeader('Vary', mergeVary(headers.getHeader('vary'), this.vary));
    this.watchHeaders();
  }

  /** Handlers overwrite Vary, and error handling clears it. The last word is had here. */
  private watchHeaders(): void {
    if (this.isWatching) return;
    this.isWatching = true;
    this.host.beforeHeaders((headers) => {
      const current = headers.getHeader('vary');
      if (this.vary && current !== this.vary)
        headers.setHeader('Vary', mergeVary(current, this.vary));
      this.delivery?.finish(headers);
    });
  }
}
