// Offers and options are compared by content: callers write a new literal on each call, and may
// change an array that they have passed before.
import { isFields } from '../options/mistakes.js';
import { detach } from '../syntax/detach.js';
import { SIZE_OF_AN_ITEM } from './limits.js';

const FINGERPRINT_DEPTH = 3;

class ObjectSnapshot {
  constructor(
    readonly keys: readonly string[],
    readonly values: readonly unknown[],
  ) {}
}

/** A part of a snapshot that makes its own comparison. */
export class Check {
  constructor(readonly passes: (value: unknown) => boolean) {}
}

/** A deep copy, for `isUnchanged`, of arguments that have passed validation. */
export function snapshotOf(value: unknown, ofField = snapshotOfField): unknown {
  if (typeof value === 'string') return detach(value);
  if (Array.isArray(value)) return value.map((item) => snapshotOf(item));
  if (!isFields(value)) return value;
  const keys: string[] = [];
  for (const key in value) keys.push(key);
  return new ObjectSnapshot(
    keys,
    keys.map((key) => ofField(key, value[key])),
  );
}

export const snapshotOfField = (key: string, value: unknown): unknown =>
  key === 'registry' ? value : snapshotOf(value);

export function isUnchanged(snapshot: unknown, value: unknown): boolean {
  if (snapshot === value) return true;
  if (Array.isArray(snapshot)) {
    if (!Array.isArray(value) || value.length !== snapshot.length) return false;
    for (let index = 0; index < snapshot.length; index++) {
      const item: unknown = snapshot[index];
      if (item !== value[index] && !isUnchanged(item, value[index])) return false;
    }
    return true;
  }
  if (snapshot instanceof ObjectSnapshot) {
    if (!isFields(value)) return false;
    let index = 0;
    for (const key in value) {
      if (key !== snapshot.keys[index] || !isUnchanged(snapshot.values[index], value[key])) {
        return false;
      }
      index++;
    }
    return index === snapshot.keys.length;
  }
  return snapshot instanceof Check && snapshot.passes(value);
}

export function sizeOf(snapshot: unknown): number {
  if (snapshot instanceof ObjectSnapshot) return sizeOf(snapshot.keys) + sizeOf(snapshot.values);
  if (Array.isArray(snapshot)) return snapshot.reduce<number>((sum, item) => sum + sizeOf(item), 0);
  return SIZE_OF_AN_ITEM + (typeof snapshot === 'string' ? snapshot.length : 0);
}

function sampleOf(text: string): number {
  const { length } = text;
  if (length === 0) return 0;
  return length + text.charCodeAt(length - 1) * 131 + text.charCodeAt(length >> 1) * 8191;
}

/** A cheap number that equal arguments share. */
export function fingerprintOf(value: unknown, depth = FINGERPRINT_DEPTH): number {
  if (typeof value === 'string') return sampleOf(value);
  if (depth === 0) return 1;
  let hash = 0;
  if (Array.isArray(value)) {
    for (const item of value as unknown[]) {
      const part = typeof item === 'string' ? sampleOf(item) : fingerprintOf(item, depth - 1);
      hash = (Math.imul(hash, 31) + part) | 0;
    }
  } else if (isFields(value)) {
    for (const key in value) {
      const part = key === 'registry' ? 0 : fingerprintOf(value[key], depth - 1);
      hash = (Math.imul(hash, 31) + key.length + part) | 0;
    }
  }
  return hash;
}
