import { AnchoredMemo, Plan, Shorthands } from '../../decision/index.js';
import type { Format } from './format.js';
import { asFormats, withFormatTypes } from './format-names.js';
import { isFields } from '../../options/mistakes.js';
import { checkCharset } from '../../response/text.js';
import { checkLeavesBodies } from './body-types.js';
import type { Platform } from '../exchange/host.js';
import type { AutomaticPlatform } from './json-offers.js';
import { lenient, without } from './lenient.js';
import { readAdapterOptions, type AdapterSettings, type Serializer } from './options.js';
import {
  formatOf,
  pairHandlers,
  pairSerializers,
  serializersOf,
  type HandlerKey,
  type Pairing,
} from './pairing.js';

/** What a response can be made in, and by what. */
export interface Formats<Producer> {
  /** Offers them. Undefined if there are none. */
  readonly scope: Scope | undefined;
  /** By the value of the offer. */
  readonly producers: ReadonlyMap<string, Producer>;
  isStale(): boolean;
}

/** Where a scope comes from. */
interface Origin {
  /** The middleware or options by which `negotiate(mount)` names it. */
  readonly mount?: unknown;
  /** Whether it is the second argument of `respondWith` or `sendNegotiated`. */
  readonly isOfResponse?: boolean;
  /** Whether it offers the formats of a value. */
  readonly isOfValues?: boolean;
  /** For an error, which is never refused: the scope that failed. Its types do not bind. */
  readonly failed?: Scope | undefined;
}

/** The options in force at one point of an application: a mount or a call, under those outside. */
export class Scope {
  readonly onRefusal: NonNullable<AdapterSettings['onRefusal']>;
  /** The outermost first. */
  readonly serializers: NonNullable<AdapterSettings['serializers']>;
  /** The outermost first. */
  readonly formats: readonly Format[];
  readonly reads: boolean;
  readonly bodyLimit: number | undefined;
  readonly isAutomatic: boolean;
  /** Whether a mount has brought serializers, and not only a call. */
  readonly isMountedWithSerializers: boolean;
  /** Whether it has anything of its own to check a request against. */
  readonly decides: boolean;
  readonly offersTypes: boolean;
  readonly offersMoreThanTypes: boolean;
  private readonly given: AdapterSettings;
  /** The same, with what the formats add to them. */
  private readonly planned: AdapterSettings;
  private compiled: Plan;
  private calls: AnchoredMemo<unknown, boolean | undefined, Scope> | undefined;
  private joined: WeakMap<Scope, Scope> | undefined;
  private knownHandlers: AnchoredMemo<string[], undefined, Formats<HandlerKey>> | undefined;
  private knownSerializers: Formats<Serializer | undefined> | undefined;
  private knownWithFailedTypes: Scope | undefined;
  private knownForErrors: Scope | undefined;

  constructor(
    readonly platform: Platform,
    settings: AdapterSettings,
    readonly outer?: Scope,
    readonly origin: Origin = {},
  ) {
    const inherited = outer?.formats ?? [];
    const formats = (this.formats = settings.formats
      ? [...inherited, ...settings.formats]
      : inherited);
    let registry = settings.registry ?? outer?.plan.settings.registry ?? platform.registry;
    if (formats.length > 0 && (settings.formats ?? settings.registry)) {
      registry = withFormatTypes(registry, formats);
    }
    const given = origin.failed ? lenient(settings, registry, !outer) : settings;
    this.given = given;
    this.onRefusal = given.onRefusal ?? outer?.onRefusal ?? 'respond';
    const own = [...serializersOf(given.formats ?? []), ...(given.serializers ?? [])];
    this.serializers = [...(outer?.serializers ?? []), ...own].filter(
      ([, serializer]) => !origin.failed || formatOf(serializer)?.forErrors !== false,
    );
    this.isMountedWithSerializers =
      outer?.isMountedWithSerializers === true || (own.length > 0 && 'mount' in origin);
    this.reads = given.read ?? outer?.reads ?? true;
    this.bodyLimit = given.bodyLimit ?? outer?.bodyLimit;
    this.isAutomatic = given.automatic ?? outer?.isAutomatic ?? false;
    this.offersTypes = (given.types ?? given.variants) !== undefined;
    this.offersMoreThanTypes =
      (given.variants ?? given.languages ?? given.encodings ?? given.charsets) !== undefined;
    this.decides = this.offersMoreThanTypes || (given.types ?? given.consumes) !== undefined;
    const { consumes } = given;
    const forValues = this.isAutomatic && ('mount' in origin || origin.isOfValues);
    const types =
      (forValues &&
        (platform as AutomaticPlatform).withLenientJson?.(given, registry, outer?.plan)) ||
      given.types;
    this.planned = {
      ...given,
      registry,
      ...(types && { types: asFormats(types, formats, registry, 'serialize') }),
      ...(consumes && { consumes: asFormats(consumes, formats, registry, 'parse') }),
    };
    this.compiled = this.compile();
    // Their names are checked now, and not at the first response.
    if (own.length > 0) this.serializerPairings(new Shorthands(registry));
    for (let each = outer; each && consumes && 'mount' in origin; each = each.outer) {
      if (each.planned.consumes) checkLeavesBodies(consumes, each.planned.consumes, registry);
    }
  }

  get plan(): Plan {
    if (this.compiled.isStale()) this.compiled = this.compile();
    return this.compiled;
  }

  /** What an error's response goes on from: all but the types and variants. */
  get forErrors(): Scope {
    if (this.origin.failed) return this;
    return (this.knownForErrors ??= new Scope(
      this.platform,
      without(this.given, 'types', 'variants'),
      this.outer?.forErrors,
      { failed: this },
    ));
  }

  /** For an error that asks for the mounted choice. Any other scope gives itself. */
  get withFailedTypes(): Scope {
    const plan = this.origin.failed?.plan;
    if (plan === undefined) return this;
    const types = plan.variantsDecideType ? [] : plan.types.map(({ spec }) => spec);
    const { variantSpecs: variants } = plan;
    if (this.knownWithFailedTypes) return this.knownWithFailedTypes;
    const outer = variants ? this.inner({ variants }) : this;
    return (this.knownWithFailedTypes = types.length > 0 ? outer.inner({ types }) : outer);
  }

  inner(settings: AdapterSettings, origin?: Origin): Scope {
    return new Scope(this.platform, settings, this, { failed: this.origin.failed, ...origin });
  }

  /** The scope of the last argument of `respondWith` or `sendNegotiated`. */
  ofResponse(options: unknown): Scope {
    return options === undefined ? this : this.ofCall(options, true);
  }

  /** The scope of `negotiate(argument)`, or of the options of a response. */
  ofCall(argument: unknown, isOfResponse?: true): Scope {
    this.calls ??= new AnchoredMemo((given, isOfResponse = false) => {
      const options = isOfResponse || isFields(given) ? given : { types: given };
      return this.inner(readAdapterOptions(options), { isOfResponse });
    });
    const variants = isFields(argument) ? argument.variants : undefined;
    return Array.isArray(variants)
      ? this.calls.getAnchored(variants, argument, isOfResponse)
      : this.calls.get(argument, isOfResponse);
  }

  /** This scope, with the options of a call that was made beside it. */
  with(call: Scope): Scope {
    this.joined ??= new WeakMap();
    const scope = this.joined.get(call) ?? this.inner(call.given);
    this.joined.set(call, scope);
    return scope;
  }

  /** What `respondWith` offers with handlers of these names. */
  handlerFormats(names: string[]): Formats<HandlerKey> {
    this.knownHandlers ??= new AnchoredMemo(
      (given) => this.offering((shorthands) => pairHandlers(given, this.knownTypes, shorthands)),
      (formats) => formats.isStale(),
    );
    return this.compiled.variantSpecs
      ? this.knownHandlers.getAnchored(this, names, undefined)
      : this.knownHandlers.get(names, undefined);
  }

  /** What `sendNegotiated` offers. */
  serializerFormats(): Formats<Serializer | undefined> {
    if (this.knownSerializers?.isStale() !== false) {
      this.knownSerializers = this.offering(
        (shorthands) => this.serializerPairings(shorthands),
        true,
      );
    }
    return this.knownSerializers;
  }

  private get knownTypes(): Plan['types'] {
    const { types } = this.plan;
    return types.length > 0 ? types : (this.origin.failed?.plan.types ?? types);
  }

  private serializerPairings(shorthands: Shorthands): Pairing<Serializer | undefined>[] {
    const isBinding = this.plan.types.length > 0;
    return pairSerializers(this.serializers, this.knownTypes, shorthands, isBinding);
  }

  private offering<Producer>(
    pair: (shorthands: Shorthands) => readonly Pairing<Producer>[],
    isOfValues = false,
  ): Formats<Producer> {
    const { plan } = this;
    const shorthands = new Shorthands(plan.settings.registry);
    const pairings = pair(shorthands);
    const producers = new Map(
      pairings.toReversed().map((each) => [each.spec.value, each.producer]),
    );
    const variants = plan.variantsDecideType
      ? plan.variantSpecs?.filter(({ type }) => type && producers.has(type.value))
      : undefined;
    const offers = variants?.length ? { variants } : { types: pairings.map(({ spec }) => spec) };
    // Given again beside the offers, a fallback that names none of them is a mistake.
    const own = this.origin.isOfResponse
      ? without(
          this.given,
          'types',
          'languages',
          'encodings',
          'charsets',
          'variants',
          'serializers',
          'formats',
        )
      : {};
    return {
      scope: pairings.length > 0 ? this.inner({ ...own, ...offers }, { isOfValues }) : undefined,
      producers,
      isStale: () => shorthands.isStale() || this.plan !== plan,
    };
  }

  private compile(): Plan {
    const { planned, outer, platform } = this;
    const plan = new Plan(planned, outer?.plan);
    for (const { type, spec } of plan.types) {
      checkCharset(type?.parameters.charset, spec.place, platform.codec);
    }
    for (const { label, spec } of plan.charsets) {
      checkCharset(label, spec.place, platform.codec);
    }
    return plan;
  }
}
