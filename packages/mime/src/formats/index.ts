import { fileURLToPath } from 'node:url';
import type { Contents } from '../definition.js';
import { isJson, readJson } from './json.js';
import { readLines } from './lines.js';
import { isNginx, readNginx } from './nginx.js';
import { DEFAULT_MAX_SIZE, readAtMost, Source } from './source.js';

export { writeJson } from './json.js';

export interface ParseOptions {
  /** The name that errors give. */
  readonly file?: string;
  /** In bytes, or in characters of a string. Default: 4 MiB. */
  readonly maxSize?: number;
}

function checkedOptions(options: ParseOptions): Required<ParseOptions> {
  const { file = '(text)', maxSize = DEFAULT_MAX_SIZE, ...others } = options;
  const [unknown] = Object.keys(others);
  if (unknown) throw new TypeError(`"${unknown}" is not an option. Use file or maxSize.`);
  if (!(maxSize > 0)) throw new TypeError('maxSize must be a number of bytes above 0.');
  return { file, maxSize };
}

export function parseContents(content: string | Uint8Array, options: ParseOptions): Contents {
  if (typeof content !== 'string' && !ArrayBuffer.isView(content)) {
    throw new TypeError('Registry.parse takes text or bytes. For an object, stringify it first.');
  }
  const { file, maxSize } = checkedOptions(options);
  const source = new Source(content, file, maxSize);
  if (isJson(source.text)) return readJson(source);
  return isNginx(source.text) ? readNginx(source) : readLines(source);
}

export function loadContents(path: string | URL, options: ParseOptions): Contents {
  const file = typeof path === 'string' ? path : fileURLToPath(path);
  const checked = checkedOptions({ file, ...options });
  return parseContents(readAtMost(path, checked.maxSize), checked);
}
