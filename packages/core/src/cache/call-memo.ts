import { CALLS_BUDGET, MAX_CALLS } from './limits.js';
import { fingerprintOf, isUnchanged, sizeOf, snapshotOf } from './snapshot.js';
import { newOwner, Table, type Slot } from './table.js';

export interface CallSlot extends Slot {
  readonly first: unknown;
  readonly second: unknown;
}

const table = new Table<CallSlot>(MAX_CALLS, CALLS_BUDGET);

/** Remembers what was compiled from the offers and options that calls pass again and again. */
export class CallMemo<First, Second, Value> {
  readonly #owner = newOwner();

  /** A value for which `isStale` holds is compiled again. */
  constructor(
    protected readonly compile: (first: First, second: Second) => Value,
    private readonly isStale?: (value: Value) => boolean,
  ) {}

  get(first: First, second: Second): Value {
    const owner = this.#owner;
    const extra = second === undefined ? 0 : fingerprintOf(second);
    const fingerprint = (Math.imul(owner, 1021) + fingerprintOf(first) + extra) | 0;
    const slot = table.find(fingerprint, owner, holds, first, second);
    if (slot) return this.currentValue(slot, first, second);
    const value = this.compile(first, second);
    if (table.admits(fingerprint)) {
      table.store(fingerprint, this.slotOf(snapshotOf(first), snapshotOf(second), value));
    }
    return value;
  }

  protected currentValue(slot: CallSlot, first: First, second: Second): Value {
    if (this.isStale?.(slot.value as Value)) slot.value = this.compile(first, second);
    return slot.value as Value;
  }

  /** `first` and `second` are snapshots. */
  protected slotOf(first: unknown, second: unknown, value: Value): CallSlot {
    return { hits: 0, size: sizeOf([first, second]), owner: this.#owner, first, second, value };
  }
}

export function holds(slot: CallSlot, first: unknown, second: unknown): boolean {
  return isUnchanged(slot.first, first) && isUnchanged(slot.second, second);
}
