/** Hears what is worth knowing and is no error. `console` is one. */
export interface Logger {
  warn(message: string): void;
}
