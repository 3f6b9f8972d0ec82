// What no body may hold, in any format, because the code that gets it would come to harm.
import { excerpt } from './body-error.js';

/** Of lists and objects in one another. Validators and serializers recurse. */
export const MAX_DEPTH = 64;

export const TOO_DEEP = `Values are nested more than ${MAX_DEPTH} levels deep.`;

/** The reason to refuse a key through which a merge would reach a prototype. */
export function faultOfKey(key: string, parentKey: string | undefined): string | undefined {
  const isHarmful = key === '__proto__' || (key === 'prototype' && parentKey === 'constructor');
  if (!isHarmful) return undefined;
  return `The key ${excerpt(key === 'prototype' ? 'constructor.prototype' : key)} is not allowed.`;
}

/** The reason to refuse a parsed value, if there is one. */
export function faultOfValue(value: unknown, depth = 1, parentKey?: string): string | undefined {
  if (typeof value !== 'object' || value === null || ArrayBuffer.isView(value)) return undefined;
  if (depth > MAX_DEPTH) return TOO_DEEP;
  if (Array.isArray(value)) {
    for (const item of value) {
      const fault = faultOfValue(item, depth + 1);
      if (fault) return fault;
    }
    return undefined;
  }
  for (const key of Object.keys(value)) {
    const item = (value as Record<string, unknown>)[key];
    const fault = faultOfKey(key, parentKey) ?? faultOfValue(item, depth + 1, key);
    if (fault) return fault;
  }
  return undefined;
}
