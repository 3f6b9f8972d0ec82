import { detach } from '../syntax/detach.js';
import { countHit, newOwner, Table, WAYS, type Slot } from './table.js';

interface HeaderSlot extends Slot {
  readonly fingerprint: number;
  readonly key: string | readonly string[];
}

const MAX_KEY_LENGTH = 512;
const CAPACITY = 2048;
/** In characters of header text, which is what the size of a result grows with. */
const BUDGET = 160_000;
const SIZE_OF_A_LIST_ITEM = 8;

// One table for all owners, so that the bound holds however many negotiators there are.
const table = new Table<HeaderSlot>(CAPACITY, BUDGET);

/**
 * Samples evenly, from the end. A handful of values are told apart by their length and four
 * characters; thousands need sixteen, about one from each tag.
 */
function fingerprintOf(seed: number, header: string, isDiverse: boolean): number {
  const { length } = header;
  const step = (length >> (isDiverse ? 4 : 2)) + 1;
  let hash = (Math.imul(seed, 1021) + length) | 0;
  for (let index = length - 1; index >= 0; index -= step) {
    hash = (Math.imul(hash, 31) + header.charCodeAt(index)) | 0;
  }
  return hash >> 1; // V8 keeps 31 bits in a field without boxing them.
}

interface HeaderMemoOptions {
  /** Whether thousands of different headers are usual. */
  readonly isDiverse?: boolean;
  /** The number of offers that a value has an item for, if it is such a list. */
  readonly listLength?: number;
}

/** Remembers a pure function of a header for the headers that keep coming. */
export class HeaderMemo<Value> {
  private readonly owner = newOwner();
  private readonly isDiverse: boolean;
  private readonly sizeOfValue: number;

  constructor(
    private readonly compute: (header: string) => Value,
    { isDiverse = false, listLength = 0 }: HeaderMemoOptions = {},
  ) {
    this.isDiverse = isDiverse;
    this.sizeOfValue = listLength * SIZE_OF_A_LIST_ITEM;
  }

  get(header: string): Value {
    if (header.length > MAX_KEY_LENGTH) return this.compute(header);
    const { owner } = this;
    const fingerprint = fingerprintOf(owner, header, this.isDiverse);
    const bucket = table.bucket(fingerprint);
    for (let index = bucket; index < bucket + WAYS; index++) {
      const slot = table.slots[index];
      if (slot?.fingerprint === fingerprint && slot.owner === owner && slot.key === header) {
        countHit(slot);
        return slot.value as Value;
      }
    }
    if (!table.admits(bucket)) return this.compute(header);
    // The value is computed from the detached copy, because it holds slices of it.
    const key = detach(header);
    const value = this.compute(key);
    const size = key.length + this.sizeOfValue;
    table.store(bucket, { hits: 0, size, owner, fingerprint, key, value });
    return value;
  }
}

function areEqual(known: readonly string[], given: readonly string[]): boolean {
  for (let index = 0; index < given.length; index++) {
    if (known[index] !== given[index]) return false;
  }
  return true;
}

/** As `HeaderMemo`, for a function of a fixed number of headers. */
export class HeadersMemo<Value> {
  private readonly owner = newOwner();

  constructor(
    private readonly compute: (headers: readonly string[]) => Value,
    private readonly areDiverse: readonly boolean[],
  ) {}

  get(headers: readonly string[]): Value {
    const { owner } = this;
    let fingerprint = owner;
    let size = 0;
    for (let index = 0; index < headers.length; index++) {
      const header = headers[index] ?? '';
      fingerprint = fingerprintOf(fingerprint, header, this.areDiverse[index] === true);
      size += header.length;
    }
    if (size > MAX_KEY_LENGTH) return this.compute(headers);
    const bucket = table.bucket(fingerprint);
    for (let index = bucket; index < bucket + WAYS; index++) {
      const slot = table.slots[index];
      if (
        slot?.fingerprint === fingerprint &&
        slot.owner === owner &&
        areEqual(slot.key as string[], headers)
      ) {
        countHit(slot);
        return slot.value as Value;
      }
    }
    if (!table.admits(bucket)) return this.compute(headers);
    const key = headers.map(detach);
    const value = this.compute(key);
    table.store(bucket, { hits: 0, size, owner, fingerprint, key, value });
    return value;
  }
}
