import { countHit, detach, newOwner, Table, WAYS, type Slot } from './table.js';

interface HeaderSlot extends Slot {
  readonly key: string | readonly string[];
}

const MAX_KEY_LENGTH = 512;
const CAPACITY = 2048;
/** In characters of header text, which is what the size of a result grows with. */
const BUDGET = 160_000;
const SIZE_OF_A_LIST_ITEM = 8;
const LEADING_SAMPLES = 5;

// One table for all owners, so that the bound holds however many negotiators there are.
const table = new Table<HeaderSlot>(CAPACITY, BUDGET);

/** Samples where real headers differ: the first language and region, the middle, the end. */
function fingerprint(seed: number, header: string): number {
  const { length } = header;
  let hash = (Math.imul(seed, 1021) + length) | 0;
  if (length === 0) return hash;
  for (let index = Math.min(length, LEADING_SAMPLES) - 1; index >= 0; index--) {
    hash = (Math.imul(hash, 31) + header.charCodeAt(index)) | 0;
  }
  hash = (Math.imul(hash, 31) + header.charCodeAt(length >> 1)) | 0;
  hash = (Math.imul(hash, 31) + header.charCodeAt((length * 3) >> 2)) | 0;
  return (Math.imul(hash, 31) + header.charCodeAt(length - 1)) | 0;
}

/** Remembers a pure function of a header for the headers that keep coming. */
export class HeaderMemo<Value> {
  private readonly owner = newOwner();

  /** `listLength` is the number of offers that a value has an item for, if it is such a list. */
  constructor(
    private readonly compute: (header: string) => Value,
    private readonly listLength = 0,
  ) {}

  get(header: string): Value {
    if (header.length > MAX_KEY_LENGTH) return this.compute(header);
    const { owner } = this;
    const bucket = table.bucket(fingerprint(owner, header));
    for (let index = bucket; index < bucket + WAYS; index++) {
      const slot = table.slots[index];
      if (slot?.owner === owner && slot.key === header) {
        countHit(slot);
        return slot.value as Value;
      }
    }
    return table.admits(bucket) ? this.remember(bucket, detach(header)) : this.compute(header);
  }

  // The value is computed from the detached copy, because it holds slices of it.
  private remember(bucket: number, header: string): Value {
    const value = this.compute(header);
    const size = header.length + this.listLength * SIZE_OF_A_LIST_ITEM;
    table.store(bucket, { hits: 0, size, owner: this.owner, key: header, value });
    return value;
  }
}

function areEqual(known: readonly string[], given: readonly string[]): boolean {
  for (let index = 0; index < given.length; index++)
    if (known[index] !== given[index]) return false;
  return true;
}

/** As `HeaderMemo`, for a function of a fixed number of headers. */
export class HeadersMemo<Value> {
  private readonly owner = newOwner();

  constructor(private readonly compute: (headers: readonly string[]) => Value) {}

  get(headers: readonly string[]): Value {
    const { owner } = this;
    let hash = owner;
    let size = 0;
    for (const header of headers) {
      hash = fingerprint(hash, header);
      size += header.length;
    }
    if (size > MAX_KEY_LENGTH) return this.compute(headers);
    const bucket = table.bucket(hash);
    for (let index = bucket; index < bucket + WAYS; index++) {
      const slot = table.slots[index];
      if (slot?.owner === owner && areEqual(slot.key as readonly string[], headers)) {
        countHit(slot);
        return slot.value as Value;
      }
    }
    if (!table.admits(bucket)) return this.compute(headers);
    const key = headers.map(detach);
    const value = this.compute(key);
    table.store(bucket, { hits: 0, size, owner, key, value });
    return value;
  }
}
