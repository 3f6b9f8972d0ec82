import { detach } from '../syntax/detach.js';
import { HEADERS_BUDGET, MAX_HEADERS, MAX_KEY_LENGTH, SIZE_OF_A_LIST_ITEM } from './limits.js';
import { newOwner, Table, type Slot } from './table.js';

interface HeaderSlot extends Slot {
  readonly key: string | readonly string[];
}

// One table for all owners, so that the bound holds however many negotiators there are.
const table = new Table<HeaderSlot>(MAX_HEADERS, HEADERS_BUDGET);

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
  return hash;
}

const holdsHeader = ({ key }: HeaderSlot, header: string): boolean => key === header;

interface HeaderMemoOptions {
  /** Whether thousands of different headers are usual. */
  readonly isDiverse?: boolean;
  /** The number of offers that a value has an item for, if it is such a list. */
  readonly listLength?: number;
}

/** Remembers a pure function of a header for the headers that keep coming. */
export class HeaderMemo<Value> {
  readonly #owner = newOwner();
  readonly #compute: (header: string) => Value;
  readonly #isDiverse: boolean;
  readonly #sizeOfValue: number;

  constructor(
    compute: (header: string) => Value,
    { isDiverse = false, listLength = 0 }: HeaderMemoOptions = {},
  ) {
    this.#compute = compute;
    this.#isDiverse = isDiverse;
    this.#sizeOfValue = listLength * SIZE_OF_A_LIST_ITEM;
  }

  get(header: string): Value {
    if (header.length > MAX_KEY_LENGTH) return this.#compute(header);
    const owner = this.#owner;
    const fingerprint = fingerprintOf(owner, header, this.#isDiverse);
    const slot = table.find(fingerprint, owner, holdsHeader, header);
    if (slot) return slot.value as Value;
    if (!table.admits(fingerprint)) return this.#compute(header);
    // The value is computed from the detached copy, because it holds slices of it.
    const key = detach(header);
    const value = this.#compute(key);
    table.store(fingerprint, { hits: 0, size: key.length + this.#sizeOfValue, owner, key, value });
    return value;
  }
}

function holdsHeaders({ key }: HeaderSlot, headers: readonly string[]): boolean {
  for (let index = 0; index < headers.length; index++) {
    if (key[index] !== headers[index]) return false;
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
    const slot = table.find(fingerprint, owner, holdsHeaders, headers);
    if (slot) return slot.value as Value;
    if (!table.admits(fingerprint)) return this.compute(headers);
    const key = headers.map(detach);
    const value = this.compute(key);
    table.store(fingerprint, { hits: 0, size, owner, key, value });
    return value;
  }
}
