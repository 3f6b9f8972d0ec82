import { spelledOut, type TypeRegistry } from '../../decision/index.js';
import type { Platform } from '../exchange/host.js';
import { readAdapterOptions, type AdapterSettings } from './options.js';
import { Scope } from './scope.js';

const COMMON_SHORTHANDS = ['json', 'html', 'xml', 'csv', 'text', 'txt', 'yaml'];

/** Whether a name is a common shorthand with two letters swapped, or one doubled. */
function isSlip(name: string): boolean {
  return Array.from(name).some((letter, at) => {
    const [before, next, after] = [name.slice(0, at), name.charAt(at + 1), name.slice(at + 2)];
    return COMMON_SHORTHANDS.includes(before + next + (letter === next ? '' : letter) + after);
  });
}

/**
 * Middleware learns what it is mounted under only from a request, and an outer mount may bring a
 * registry. Until then an unknown shorthand is taken on trust, unless it is a slip of the fingers.
 */
export function trusting(registry: TypeRegistry): TypeRegistry {
  return {
    lookup: (name) =>
      spelledOut(name, registry) ??
      (/^[\w.-]+$/.test(name) && !isSlip(name) && `application/x.${name.replace(/^\./, '')}`),
  };
}

/** Options that were handed to an adapter. A mistake in them throws here. */
export class Mount {
  /**
   * Whether the language in the path counts from where the mount is.
   * @internal
   */
  readonly needsBase: boolean;
  private readonly settings: AdapterSettings;
  private readonly inner = new WeakMap<Scope, Scope>();
  private outermost: Scope | undefined;

  /** `identity` is what the application passes to `negotiate` in order to name this mount. */
  constructor(
    private readonly platform: Platform,
    options: unknown = {},
    private readonly identity?: object,
  ) {
    this.settings = readAdapterOptions(options);
    this.needsBase = this.settings.override?.language?.path === true;
    // Compiled for its checks alone.
    new Scope({ ...platform, registry: trusting(platform.registry) }, this.settings);
  }

  /** Its scope inside `outer`, or as the outermost mount. */
  under(outer: Scope | undefined): Scope {
    let scope = outer ? this.inner.get(outer) : this.outermost;
    if (scope) return scope;
    const origin = { mount: this.identity };
    if (!outer) return (this.outermost = new Scope(this.platform, this.settings, outer, origin));
    scope = outer.inner(this.settings, origin);
    this.inner.set(outer, scope);
    return scope;
  }
}
