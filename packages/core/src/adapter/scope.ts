import { CallMemo, Plan } from '../decision/index.js';
import { isFields } from '../options/mistakes.js';
import type { Platform } from './host.js';
import { handlerMenu, serializerMenu, type Menu } from './menu.js';
import { readAdapterOptions, type AdapterSettings, type Serializer } from './options.js';
import { checkCharset } from './text.js';

/** The options in force at one point of an application: a mount or a call, under those outside. */
export class Scope {
  readonly onRefusal: NonNullable<AdapterSettings['onRefusal']>;
  /** The outermost first. */
  readonly serializers: NonNullable<AdapterSettings['serializers']>;
  /** Whether it has anything of its own to check a request against. */
  readonly decides: boolean;
  readonly offersMoreThanTypes: boolean;
  private compiled: Plan;
  private calls: CallMemo<unknown, undefined, Scope> | undefined;
  private handlerMenus: CallMemo<string[], undefined, Menu<string>> | undefined;
  private knownSerializers: Menu<Serializer | undefined> | undefined;

  constructor(
    readonly platform: Platform,
    private readonly given: AdapterSettings,
    private readonly outer?: Scope,
  ) {
    this.onRefusal = given.onRefusal ?? outer?.onRefusal ?? 'respond';
    this.serializers = [...(outer?.serializers ?? []), ...(given.serializers ?? [])];
    this.offersMoreThanTypes =
      (given.variants ?? given.languages ?? given.encodings ?? given.charsets) !== undefined;
    this.decides = this.offersMoreThanTypes || (given.types ?? given.consumes) !== undefined;
    this.compiled = this.compile();
    if (given.serializers) this.knownSerializers = serializerMenu(this);
  }

  get plan(): Plan {
    if (this.compiled.isStale()) this.compiled = this.compile();
    return this.compiled;
  }

  inner(settings: AdapterSettings): Scope {
    return new Scope(this.platform, settings, this);
  }

  /** The scope of `negotiate(argument)`. */
  ofCall(argument: unknown): Scope {
    this.calls ??= new CallMemo((given) =>
      this.inner(readAdapterOptions(isFields(given) ? given : { types: given })),
    );
    const variants = isFields(argument) ? argument.variants : undefined;
    return Array.isArray(variants)
      ? this.calls.getAnchored(variants, argument, undefined)
      : this.calls.get(argument, undefined);
  }

  /** What `respondWith` offers with handlers of these names. */
  handlerMenu(names: string[]): Menu<string> {
    this.handlerMenus ??= new CallMemo(
      (given) => handlerMenu(this, given),
      (menu) => menu.isStale(),
    );
    return this.compiled.variantSpecs
      ? this.handlerMenus.getAnchored(this, names, undefined)
      : this.handlerMenus.get(names, undefined);
  }

  /** What `sendNegotiated` offers. */
  serializerMenu(): Menu<Serializer | undefined> {
    if (this.knownSerializers?.isStale() !== false) this.knownSerializers = serializerMenu(this);
    return this.knownSerializers;
  }

  private compile(): Plan {
    const { given, outer, platform } = this;
    const plan = outer
      ? new Plan(given, outer.plan)
      : new Plan({ registry: platform.registry, ...given });
    for (const { type, spec } of plan.types) {
      checkCharset(type?.parameters.charset, spec.place, platform.codec);
    }
    for (const { label, spec } of plan.charsets) {
      checkCharset(label, spec.place, platform.codec);
    }
    return plan;
  }
}
