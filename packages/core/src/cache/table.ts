export interface Slot {
  /** Recent use. The look-up raises it; the table lets it decay. */
  hits: number;
  /** What the slot counts against the table's budget. */
  readonly size: number;
  readonly owner: number;
  value: unknown;
}

/** A fingerprint leads to this many neighbouring slots. */
export const WAYS = 4;
const MAX_HITS = 255;
/** Of the misses that find no room, one in this many may push another entry out. */
const ADMISSION_ODDS = 64;
/** Of those, one in this many also ages the whole bucket, so that past favourites leave. */
const AGEING_ODDS = 16;

/**
 * The storage of the caches: a fixed number of slots, and a budget for their total size.
 *
 * It stands in for a Map because hashing a newly received header costs ten times as much as
 * comparing it with a known one. Most misses are not stored, so a flood of one-off keys is cheap
 * and leaves the entries that are in use alone.
 */
export class Table<Entry extends Slot> {
  readonly #slots: (Entry | undefined)[];
  /** Apart from the slots, so that a look-up reads no entry but the likely one. */
  readonly #fingerprints: Int32Array;
  readonly #budget: number;
  #used = 0;
  #hand = 0;
  #randomState = 1;

  /** `capacity` is a power of two. */
  constructor(capacity: number, budget: number) {
    this.#slots = Array.from({ length: capacity });
    this.#fingerprints = new Int32Array(capacity);
    this.#budget = budget;
  }

  /** The owner's entry that `holds` the key, which may be in two parts. It counts as used. */
  find<Key>(
    fingerprint: number,
    owner: number,
    holds: (entry: Entry, key: Key, more: unknown) => boolean,
    key: Key,
    more?: unknown,
  ): Entry | undefined {
    const bucket = this.#bucket(fingerprint);
    for (let index = bucket; index < bucket + WAYS; index++) {
      if (this.#fingerprints[index] !== fingerprint) continue;
      const slot = this.#slots[index];
      if (slot?.owner === owner && holds(slot, key, more)) {
        if (slot.hits < MAX_HITS) slot.hits++;
        return slot;
      }
    }
    return undefined;
  }

  /** Decides whether a miss is worth storing. */
  admits(fingerprint: number): boolean {
    const bucket = this.#bucket(fingerprint);
    const hasRoom = this.#used < this.#budget * 0.9;
    for (let index = bucket; hasRoom && index < bucket + WAYS; index++) {
      if (this.#slots[index] === undefined) return true;
    }
    return this.#oneIn(ADMISSION_ODDS);
  }

  store(fingerprint: number, entry: Entry): void {
    if (entry.size > this.#budget / 2) return;
    const bucket = this.#bucket(fingerprint);
    const ages = this.#oneIn(AGEING_ODDS);
    let coldest = bucket;
    for (let index = bucket; index < bucket + WAYS; index++) {
      const slot = this.#slots[index];
      if (ages && slot !== undefined) slot.hits >>= 1;
      if ((slot?.hits ?? -1) < (this.#slots[coldest]?.hits ?? -1)) coldest = index;
    }
    if (!this.#vacate(coldest)) return;
    while (this.#used + entry.size > this.#budget) {
      this.#hand = (this.#hand + 1) % this.#slots.length;
      this.#vacate(this.#hand);
    }
    this.#slots[coldest] = entry;
    this.#fingerprints[coldest] = fingerprint;
    this.#used += entry.size;
  }

  /** The index of the first of the fingerprint's slots. */
  #bucket(fingerprint: number): number {
    return (Math.imul(fingerprint, 0x9e3779b1) >>> 16) & (this.#slots.length - WAYS);
  }

  /** Empties a slot that is out of use; one in use only loses some of its credit. */
  #vacate(index: number): boolean {
    const slot = this.#slots[index];
    if (slot === undefined) return true;
    if (slot.hits > 0) {
      slot.hits >>= 1;
      return false;
    }
    this.#used -= slot.size;
    this.#slots[index] = undefined;
    return true;
  }

  // Not a counter, which traffic with the same period would always miss.
  #oneIn(odds: number): boolean {
    this.#randomState = (Math.imul(this.#randomState, 1664525) + 1013904223) | 0;
    return (this.#randomState >>> 20) % odds === 0;
  }
}

let lastOwner = 0;

/** A number that marks one owner's entries without keeping the owner alive. */
export const newOwner = (): number => ++lastOwner;
