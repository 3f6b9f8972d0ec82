import type { Stats } from 'node:fs';
import { isUnchanged } from './disk.js';

/** Forgets what has not been used lately, once the weights pass a limit. The newest always stays. */
export class BoundedCache<Value> {
  private readonly entries = new Map<string, { value: Value; weight: number; isUsed: boolean }>();
  private weight = 0;

  constructor(private readonly limit: number) {}

  get(key: string): Value | undefined {
    const entry = this.entries.get(key);
    if (entry) entry.isUsed = true;
    return entry?.value;
  }

  hasRoomFor(weight: number): boolean {
    return this.weight + weight <= this.limit;
  }

  set(key: string, value: Value, weight = 1): void {
    const { entries } = this;
    this.delete(key);
    this.weight += weight;
    // An entry that was used goes to the back once, so that a hit need not reorder the map.
    for (const [oldKey, old] of entries) {
      if (this.weight <= this.limit) break;
      entries.delete(oldKey);
      if (old.isUsed) entries.set(oldKey, { ...old, isUsed: false });
      else this.weight -= old.weight;
    }
    entries.set(key, { value, weight, isUsed: false });
  }

  delete(key: string): void {
    this.weight -= this.entries.get(key)?.weight ?? 0;
    this.entries.delete(key);
  }
}

/** What was learnt from a file or a folder, for as long as its stats stay the same. */
export class DiskCache<Value> {
  private readonly entries: BoundedCache<{ stats: Stats; value: Value }>;

  constructor(limit: number) {
    this.entries = new BoundedCache(limit);
  }

  get(key: string, stats: Stats): Value | undefined {
    const entry = this.entries.get(key);
    return entry && isUnchanged(entry.stats, stats) ? entry.value : undefined;
  }

  /** Whether anything is known, be it out of date. */
  has(key: string): boolean {
    return this.entries.get(key) !== undefined;
  }

  hasRoomFor(weight: number): boolean {
    return this.entries.hasRoomFor(weight);
  }

  set(key: string, stats: Stats, value: Value, weight?: number): void {
    this.entries.set(key, { stats, value }, weight);
  }

  delete(key: string): void {
    this.entries.delete(key);
  }
}
