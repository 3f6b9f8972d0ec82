import { fingerprintOf, isUnchanged, sizeOf, snapshotOf } from './snapshot.js';
import { countHit, newOwner, Table, WAYS, type Slot } from './table.js';

interface CallSlot extends Slot {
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
  private anchored: WeakMap<object, CallSlot[]> | undefined;

  /** A value for which `isStale` holds is compiled again. */
  constructor(
    private readonly compile: (first: First, second: Second) => Value,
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
    if (table.admits(bucket)) table.store(bucket, this.slotOf(first, second, value));
    return value;
  }

  /** For values that hold objects of the caller's, of any size: they go when `anchor` goes. */
  getAnchored(anchor: object, first: First, second: Second): Value {
    this.anchored ??= new WeakMap();
    const slots = this.anchored.get(anchor) ?? [];
    const known = slots.find((slot) => holds(slot, first, second));
    if (known !== undefined) return this.currentValue(known, first, second);
    const value = this.compile(first, second);
    this.anchored.set(anchor, [this.slotOf(first, second, value), ...slots.slice(0, WAYS - 1)]);
    return value;
  }

  private currentValue(slot: CallSlot, first: First, second: Second): Value {
    if (this.isStale?.(slot.value as Value)) slot.value = this.compile(first, second);
    return slot.value as Value;
  }

  private slotOf(firstArgument: First, secondArgument: Second, value: Value): CallSlot {
    const first = snapshotOf(firstArgument);
    const second = snapshotOf(secondArgument);
    return { hits: 0, size: sizeOf([first, second]), owner: this.owner, first, second, value };
  }
}

function holds(slot: CallSlot, first: unknown, second: unknown): boolean {
  return isUnchanged(slot.first, first) && isUnchanged(slot.second, second);
}
