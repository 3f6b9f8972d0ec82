// The value of an element, where no schema speaks of it.
import { faultOfKey, MAX_DEPTH, TOO_DEEP } from '@conneg/core/features/bodies';
import { setMember } from '../members.js';
import { unescapeName, unescapeText } from './escapes.js';
import { isNil, markedValue, typeOf } from './marks.js';
import type { Element } from './scanner.js';

export type Fail = (element: Element, reason: string) => Error;

export const TEXT_KEY = '#text';

export function keyOf(child: Element, parentKey: string | undefined, fail: Fail): string {
  const key = unescapeName(child.name);
  const fault = faultOfKey(key, parentKey);
  if (fault) throw fail(child, fault);
  return key;
}

/** An object in which a key that is given several times has a list. */
export class Members {
  readonly object: Record<string, unknown> = {};
  private lists: Map<string, unknown[]> | undefined;

  add(key: string, value: unknown): void {
    const { object } = this;
    if (!Object.hasOwn(object, key)) {
      setMember(object, key, value);
      return;
    }
    const list = this.lists?.get(key);
    if (list) list.push(value);
    else (this.lists ??= new Map()).set(key, (object[key] = [object[key], value]));
  }
}

export function plainValue(element: Element, depth: number, fail: Fail, key?: string): unknown {
  const { children, attributes } = element;
  const text = unescapeText(element.text);
  if (!children && attributes.length === 0) return text;
  const trimmed = text.trim();
  const type = typeOf(attributes);
  const marked = children ? undefined : markedValue(type, trimmed);
  if (marked !== undefined) return marked;
  if (isNil(element)) return null;
  if (depth > MAX_DEPTH) throw fail(element, TOO_DEEP);
  if (type === 'array' && trimmed === '') {
    return (children ?? []).map((child) => plainValue(child, depth + 1, fail));
  }

  const members = new Members();
  for (const [name, value] of attributes) members.add(`@${name}`, value);
  if (trimmed !== '') members.add(TEXT_KEY, text);
  for (const child of children ?? []) {
    const childKey = keyOf(child, key, fail);
    members.add(childKey, plainValue(child, depth + 1, fail, childKey));
  }
  return members.object;
}
