import type { SizeWatch } from './repeated-names.js';

const PARTS_PER_CHUNK = 2048;

/** A text of many small parts. With `+=`, V8 would keep 32 bytes for each part until the end. */
export class LongText {
  readonly #watch: SizeWatch | undefined;
  #length = 0;
  #whole = '';
  #parts: string[] = [];

  constructor(watch?: SizeWatch) {
    this.#watch = watch;
  }

  add(part: string): void {
    this.#length += part.length;
    this.#watch?.(this.#length);
    if (this.#parts.push(part) === PARTS_PER_CHUNK) this.#join();
  }

  /** Gives the text, and begins another. */
  take(): string {
    this.#join();
    const whole = this.#whole;
    this.#whole = '';
    this.#length = 0;
    return whole;
  }

  #join(): void {
    this.#whole += this.#parts.join('');
    this.#parts = [];
  }
}
