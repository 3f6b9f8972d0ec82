import type { TypeRegistry } from '../decision/index.js';
import type { Platform } from './host.js';
import { readAdapterOptions, type AdapterSettings } from './options.js';
import { Scope } from './scope.js';

const MAX_REMEMBERED_REGISTRIES = 8;

/** Middleware learns what it is mounted under only from a request; until then, it may be these. */
let recentRegistries: readonly TypeRegistry[] = [];

/** Options that were handed to an adapter. A mistake in them throws here. */
export class Mount {
  private readonly settings: AdapterSettings;
  private readonly inner = new WeakMap<Scope, Scope>();
  private outermost: Scope | undefined;

  constructor(
    private readonly platform: Platform,
    options: unknown = {},
  ) {
    this.settings = readAdapterOptions(options);
    const { registry } = this.settings;
    const candidates = [platform.registry, ...recentRegistries];
    const lookup = (name: string): string | undefined =>
      candidates.reduce<string | undefined>(
        (type, each) => type ?? (each.lookup(name) || undefined),
        undefined,
      );
    new Scope({ ...platform, registry: { lookup } }, this.settings); // Compiled for its checks alone.

    if (registry) {
      const others = recentRegistries.filter((each) => each !== registry);
      recentRegistries = [registry, ...others].slice(0, MAX_REMEMBERED_REGISTRIES);
    }
  }

  /** Its scope inside `outer`, or as the outermost mount. */
  under(outer: Scope | undefined): Scope {
    if (outer === undefined) return (this.outermost ??= new Scope(this.platform, this.settings));
    let scope = this.inner.get(outer);
    if (scope === undefined) {
      scope = outer.inner(this.settings);
      this.inner.set(outer, scope);
    }
    return scope;
  }
}
