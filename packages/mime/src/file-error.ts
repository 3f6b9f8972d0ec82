/** A registry file that cannot be read. The message is `file:line: reason`. */
export class RegistryFileError extends SyntaxError {
  override readonly name = 'RegistryFileError';

  constructor(
    readonly file: string,
    /** From 1. Undefined if the fault is the whole file's. */
    readonly line: number | undefined,
    readonly reason: string,
  ) {
    super(`${file}${line === undefined ? '' : `:${line}`}: ${reason}`);
  }
}
