export { formatTags } from '../adapter/format-tags.js';
export { DEFAULT_JSON } from '../adapter/delivery.js';
export type { Interception, OwnHost } from '../adapter/host.js';
export { refuse } from '../adapter/refusing.js';
export { isPlainValue } from '../response/body.js';
export { jsonValue } from '../response/json.js';
export { isOnlyRows, isRows, mapRows } from '../response/rows.js';

/** The last in the chain of prototypes that has this member: the framework's own. */
export function ownerOf<Target extends object>(
  target: Target,
  name: keyof Target,
): Target | undefined {
  let found: Target | undefined;
  for (let each: object | null = target; (each = Reflect.getPrototypeOf(each));) {
    if (Object.hasOwn(each, name)) found = each as Target;
  }
  return found;
}
export { allowBigInts, withBigInts } from '../response/big-ints.js';
