import { fingerprintOf, isUnchanged, sizeOf, snapshotOf } from './snapshot.js';
import { countHit, newOwner, Table, WAYS, type Slot } from './table.js';

export interface CallSlot extends Slot {
  readonly first: unknown;
  readonly second: unknown;
}

const CAPACITY = 512;
/** In characters of offers and options; see `sizeOf`. */
const BUDGET = 64_000;

const table = new Table<CallSlot>(CAPACITY, BUDGET);

/** Remembers what was compiled from the offers and options that calls pass again and again. */
export class CallMemo<First, Second, Value> {
  private readonly owner = newOwner();

  /** A value for which `isStale` holds is compiled again. */
  constructor(
    protected readonly compile: (first: First, second: Second) => Value,
    private readonly isStale?: (value: Value) => boolean,
  ) {}

  get(first: First, second: Second): Value {
    const { owner } = this;
    const extra = second === undefined ? 0 : fingerprintOf(second);
    const bucket = table.bucket((Math.imul(owner, 1021) + fingerprintOf(first) + extra) | 0);
    for (let index = bucket; index < bucket + WAYS; index++) {
      const slot = table.slots[index];
      if (slot?.owner === owner && holds(slot, first, second)) {
        countHit(slot);
        return this.currentValue(slot, first, second);
      }
    }
    const value = this.compile(first, second);
    if (table.admits(bucket))
      table.store(bucket, this.slotOf(snapshotOf(first), snapshotOf(second), value));
    return value;
  }

  protected currentValue(slot: CallSlot, first: First, second: Second): Value {
    if (this.isStale?.(slot.value as Value)) slot.value = this.compile(first, second);
    return slot.value as Value;
  }

  /** `first` and `second` are snapshots. */
  protected slotOf(first: unknown, second: unknown, value: Value): CallSlot {
    return { hits: 0, size: sizeOf([first, second]), owner: this.owner, first, second, value };
  }
}

export function holds(slot: CallSlot, first: unknown, second: unknown): boolean {
  return isUnchanged(slot.first, first) && isUnchanged(slot.second, second);
}
