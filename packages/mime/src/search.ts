import { loadCore } from './lazy.js';
import { platformName, type MimeType } from './mime-type.js';
import { essenceOf } from './names.js';
import type { Store } from './store.js';

export interface FindOptions {
  /** Whether it has an extension. */
  readonly complete?: boolean;
  readonly registered?: boolean;
  /** `true`: specific to this platform. `false`: generic. A name: specific to that one. */
  readonly platform?: boolean | string;
}

function isOnPlatform(type: MimeType, wanted: boolean | string): boolean {
  if (typeof wanted === 'boolean') return wanted ? type.isCurrentPlatform : !type.platform;
  return platformName(type.platform ?? '') === platformName(wanted);
}

function matching(store: Store, sought: string | MimeType | RegExp): MimeType[] {
  const where = (test: (essence: string) => boolean): MimeType[] =>
    store.contents.definitions.filter(({ essence }) => test(essence)).map(({ type }) => type);
  // search() ignores the lastIndex that a global pattern carries from call to call.
  if (typeof sought === 'object' && 'exec' in sought)
    return where((name) => name.search(sought) >= 0);
  const essence = essenceOf(String(sought));
  if (!essence.includes('*')) return store.allNamed(essence).map(({ type }) => type);
  const range = loadCore().MediaType.tryParse(essence);
  return range ? where((name) => range.contains(name)) : [];
}

export function search(
  store: Store,
  sought: string | MimeType | RegExp,
  options: FindOptions,
): MimeType[] {
  const { complete, registered, platform, ...others } = options;
  const [unknown] = Object.keys(others);
  if (unknown)
    throw new TypeError(`"${unknown}" is not an option. Use complete, registered or platform.`);
  return matching(store, sought)
    .filter((type) => complete === undefined || type.complete === complete)
    .filter((type) => registered === undefined || type.registered === registered)
    .filter((type) => platform === undefined || isOnPlatform(type, platform))
    .sort((a, b) => a.compare(b));
}
