import { loadCore } from './lazy.js';
import type { MimeType } from './mime-type.js';
import { essenceOf, simplify } from './names.js';
import { platformName } from './platform.js';
import type { Store } from './store.js';

export interface FindOptions {
  /** Whether it has an extension. */
  readonly complete?: boolean;
  readonly registered?: boolean;
  /** `true`: specific to this platform. `false`: generic. A name: specific to that one. */
  readonly platform?: boolean | string;
  /** Whether `x-` in a name is ignored. Default: only where no type has the exact name. */
  readonly simplified?: boolean;
}

function isOnPlatform(type: MimeType, wanted: boolean | string): boolean {
  if (typeof wanted === 'boolean') return wanted ? type.isCurrentPlatform : !type.platform;
  return platformName(type.platform ?? '') === platformName(wanted);
}

function matching(
  store: Store,
  sought: string | MimeType | RegExp,
  simplified: boolean | undefined,
): MimeType[] {
  const where = (test: (essence: string) => boolean): MimeType[] =>
    store.contents.definitions.filter(({ essence }) => test(essence)).map(({ type }) => type);
  // search() ignores the lastIndex that a global pattern carries from call to call.
  if (typeof sought === 'object' && 'exec' in sought)
    return where((name) => (simplified ? simplify(name) : name).search(sought) >= 0);
  const essence = essenceOf(String(sought));
  if (essence.includes('*')) {
    const spell = (name: string): string => (simplified ? simplify(name) : name);
    const range = loadCore().MediaType.tryParse(spell(essence));
    return range ? where((name) => range.contains(spell(name))) : [];
  }
  const exact = store.allNamed(essence).map(({ type }) => type);
  if (!(simplified ?? exact.length === 0)) return exact;
  const simple = simplify(essence);
  return where((name) => simplify(name) === simple);
}

export function search(
  store: Store,
  sought: string | MimeType | RegExp,
  options: FindOptions,
): MimeType[] {
  const { complete, registered, platform, simplified, ...others } = options;
  const [unknown] = Object.keys(others);
  if (unknown)
    throw new TypeError(
      `"${unknown}" is not an option. Use complete, registered, platform or simplified.`,
    );
  return matching(store, sought, simplified)
    .filter((type) => complete === undefined || type.complete === complete)
    .filter((type) => registered === undefined || type.registered === registered)
    .filter((type) => platform === undefined || isOnPlatform(type, platform))
    .sort((a, b) => a.compare(b));
}
