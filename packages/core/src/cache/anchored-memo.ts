// Apart from `CallMemo`, so that a bundle of one header's function leaves it out.
import type { Fields } from '../options/mistakes.js';
import { CallMemo, holds, type CallSlot } from './call-memo.js';
import { Check, isUnchanged, snapshotOf, snapshotOfField } from './snapshot.js';
import { WAYS } from './table.js';

const VARIANT_FIELDS = ['type', 'language', 'encoding', 'charset', 'quality', 'href'];

/** A variant comes back to the caller, so it must be the same object; its own fields may change. */
function snapshotOfVariant(variant: Fields): Check {
  const values = VARIANT_FIELDS.map((field) => snapshotOf(variant[field]));
  return new Check(
    (value) =>
      value === variant &&
      VARIANT_FIELDS.every((field, at) => isUnchanged(values[at], variant[field])),
  );
}

const snapshotOfOption = (key: string, value: unknown): unknown =>
  key === 'variants' && Array.isArray(value)
    ? value.map(snapshotOfVariant)
    : snapshotOfField(key, value);

/** A `CallMemo` that can also hold objects of the caller's, such as variants. */
export class AnchoredMemo<First, Second, Value> extends CallMemo<First, Second, Value> {
  private anchored: WeakMap<object, CallSlot[]> | undefined;

  /** The value may be of any size: it goes when `anchor` goes. */
  getAnchored(anchor: object, first: First, second: Second): Value {
    this.anchored ??= new WeakMap();
    const slots = this.anchored.get(anchor) ?? [];
    const known = slots.find((slot) => holds(slot, first, second));
    if (known !== undefined) return this.currentValue(known, first, second);
    const value = this.compile(first, second);
    const slot = this.slotOf(snapshotOf(first, snapshotOfOption), snapshotOf(second), value);
    this.anchored.set(anchor, [slot, ...slots.slice(0, WAYS - 1)]);
    return value;
  }
}
