import { closeSync, openSync, readSync } from 'node:fs';
import { RegistryFileError } from '../file-error.js';
import { decode, type Decoded } from './decode.js';
import { slipInExtension } from './slips.js';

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

interface Settings {
  readonly file: string;
  readonly maxSize: number;
  readonly encoding: string;
}

const REPLACEMENT = '\ufffd';

/** The text of a file, with `\n` for every line end, and errors and warnings that point into it. */
export class Source {
  readonly text: string;
  readonly warnings: string[] = [];
  private readonly file: string;
  private readonly decoded: Decoded;
  /** The last answer of `lineAt`, from which the next counts on. */
  private cursor = { offset: 0, line: 1 };

  constructor(content: string | Uint8Array, { file, maxSize, encoding }: Settings) {
    this.file = file;
    if (content.length > maxSize) {
      throw this.error(
        undefined,
        `It is over the limit of ${maxSize} bytes. Raise maxSize to read it.`,
      );
    }
    this.decoded = decode(content, encoding);
    this.text = this.decoded.text
      .replace(/\r\n?/g, '\n')
      // Files that were joined end to end have a mark at the start of each.
      .replace(/^\ufeff+/gm, '');
  }

  error(line: number | undefined, reason: string): RegistryFileError {
    return new RegistryFileError(this.file, line, reason);
  }

  warn(line: number, reason: string): void {
    this.warnings.push(`${this.file}:${line}: ${reason}`);
  }

  lineAt(offset: number): number {
    const from = this.cursor;
    const breaks = this.text.substring(from.offset, offset).split('\n').length - 1;
    const line = from.line + (offset < from.offset ? -breaks : breaks);
    this.cursor = { offset, line };
    return line;
  }

  /** Runs `read`, and turns its complaint about a value into an error at a line. */
  at<Value>(lineOf: () => number, read: () => Value): Value {
    try {
      return read();
    } catch (error) {
      if (!(error instanceof TypeError)) throw error;
      const isMisread = error.message.includes(REPLACEMENT);
      throw this.error(lineOf(), isMisread ? this.misreadReason : error.message);
    }
  }

  /** Warns of those that a slip has made useless. */
  checkExtensions(lineOf: () => number, extensions: readonly string[]): void {
    for (const extension of extensions) {
      const slip = slipInExtension(extension);
      if (slip) this.warn(lineOf(), slip);
    }
  }

  /** For a format without comments, where every character is data. */
  checkEncoding(): void {
    if (!this.decoded.isLossy) return;
    throw this.error(this.lineAt(this.text.indexOf(REPLACEMENT)), this.misreadReason);
  }

  /** For free text that is kept. */
  checkText(text: string | undefined): void {
    if (text?.includes(REPLACEMENT)) throw new TypeError(this.misreadReason);
  }

  private get misreadReason(): string {
    return `This line is not ${this.decoded.encoding.toUpperCase()}. Save the file as UTF-8, or name its encoding, as in { encoding: 'windows-1252' }.`;
  }
}
