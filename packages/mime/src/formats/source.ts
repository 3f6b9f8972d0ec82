import { closeSync, openSync, readSync } from 'node:fs';
import { RegistryFileError } from '../file-error.js';

export const DEFAULT_MAX_SIZE = 4 * 1024 * 1024;
const CHUNK_SIZE = 64 * 1024;

/** Stops just past the limit. A size from stat would miss pipes and devices. */
export function readAtMost(path: string | URL, maxSize: number): Uint8Array {
  const descriptor = openSync(path, 'r');
  try {
    const chunks: Uint8Array[] = [];
    for (let size = 0; size <= maxSize;) {
      const chunk = Buffer.allocUnsafe(CHUNK_SIZE);
      const length = readSync(descriptor, chunk);
      if (length === 0) break;
      chunks.push(chunk.subarray(0, length));
      size += length;
    }
    return Buffer.concat(chunks);
  } finally {
    closeSync(descriptor);
  }
}

/** By the byte-order mark, or by the zero byte that UTF-16 gives the first, ASCII, character. */
function encodingOf([first, second]: Uint8Array): string {
  if ((first === 0xff && second === 0xfe) || (first !== 0 && second === 0)) return 'utf-16le';
  if ((first === 0xfe && second === 0xff) || (first === 0 && second !== 0)) return 'utf-16be';
  return 'utf-8';
}

/** The text of a file, with `\n` for every line end, and errors that point into it. */
export class Source {
  readonly text: string;

  constructor(
    content: string | Uint8Array,
    private readonly file: string,
    maxSize: number,
  ) {
    if (content.length > maxSize) {
      throw this.error(
        undefined,
        `It is over the limit of ${maxSize} bytes. Raise maxSize to read it.`,
      );
    }
    const text =
      typeof content === 'string' ? content : new TextDecoder(encodingOf(content)).decode(content);
    // Files that were joined end to end have a mark at the start of each.
    this.text = text.replace(/\r\n?/g, '\n').replace(/^\ufeff+/gm, '');
  }

  error(line: number | undefined, reason: string): RegistryFileError {
    return new RegistryFileError(this.file, line, reason);
  }

  lineAt(offset: number): number {
    return this.text.slice(0, offset).split('\n').length;
  }

  /** Runs `read`, and turns its complaint about a value into an error at a line. */
  at<Value>(lineOf: () => number, read: () => Value): Value {
    try {
      return read();
    } catch (error) {
      throw error instanceof TypeError ? this.error(lineOf(), error.message) : error;
    }
  }
}
