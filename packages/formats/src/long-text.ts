const PARTS_PER_CHUNK = 2048;

/** A text of many small parts. With `+=`, V8 would keep 32 bytes for each part until the end. */
export class LongText {
  #whole = '';
  #parts: string[] = [];

  add(part: string): void {
    if (this.#parts.push(part) === PARTS_PER_CHUNK) this.#join();
  }

  /** Gives the text, and begins another. */
  take(): string {
    this.#join();
    const whole = this.#whole;
    this.#whole = '';
    return whole;
  }

  #join(): void {
    this.#whole += this.#parts.join('');
    this.#parts = [];
  }
}
