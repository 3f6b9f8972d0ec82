import { fileURLToPath } from 'node:url';
import type { Contents } from '../definition.js';
import type { Logger } from '../logger.js';
import { isApacheDirective, readApacheConfig } from './apache-config.js';
import { checkedEncoding } from './decode.js';
import { isJson, readJson } from './json.js';
import { isLines, readLines } from './lines.js';
import { opensNginxBlock, readNginx, startsAsNginx } from './nginx.js';
import { DEFAULT_MAX_SIZE, readAtMost, Source } from './source.js';
import { refuseBinary, refuseUnreadFormats } from './unread.js';

export { writeJson } from './registry-json.js';

export interface ParseOptions {
  /** The name that errors and warnings give. */
  readonly file?: string;
  /** In bytes, or in characters of a string. Default: 4 MiB. */
  readonly maxSize?: number;
  /** Of bytes without a byte-order mark, such as `windows-1252`. Default: `utf-8`. */
  readonly encoding?: string;
  /** Hears of lines that are not followed, such as an `include`. Default: `console`. */
  readonly logger?: Logger | null;
}

function checkedOptions(options: ParseOptions): Required<ParseOptions> {
  const {
    file = '(text)',
    maxSize = DEFAULT_MAX_SIZE,
    encoding = 'utf-8',
    logger = console,
    ...others
  } = options;
  const [unknown] = Object.keys(others);
  if (unknown)
    throw new TypeError(`"${unknown}" is not an option. Use file, maxSize, encoding or logger.`);
  if (!(maxSize > 0)) throw new TypeError('maxSize must be a number of bytes above 0.');
  if (logger !== null && typeof logger.warn !== 'function') {
    throw new TypeError('logger must have a warn method, or be null.');
  }
  return { file, maxSize, encoding: checkedEncoding(encoding), logger };
}

function read(source: Source): Contents {
  refuseBinary(source);
  if (isJson(source.text)) return readJson(source);
  const lines = source.text.split('\n').map((line) => line.trim());
  const start = lines.findIndex((line) => line !== '' && !line.startsWith('#'));
  const firstLine = lines[start] ?? '';
  refuseUnreadFormats(source, firstLine, start + 1);
  if (isLines(firstLine)) return readLines(source);
  if (startsAsNginx(firstLine) || lines.some(opensNginxBlock)) return readNginx(source);
  // What is of no format goes to the simplest reader, whose error names the line.
  return lines.some(isApacheDirective) ? readApacheConfig(source) : readLines(source);
}

export function parseContents(content: string | Uint8Array, options: ParseOptions): Contents {
  if (typeof content !== 'string' && !ArrayBuffer.isView(content)) {
    throw new TypeError('Registry.parse takes text or bytes. For an object, stringify it first.');
  }
  const checked = checkedOptions(options);
  const source = new Source(content, checked);
  const contents = read(source);
  for (const warning of source.warnings) checked.logger?.warn(`@conneg/mime: ${warning}`);
  return contents;
}

export function loadContents(path: string | URL, options: ParseOptions): Contents {
  const file = typeof path === 'string' ? path : fileURLToPath(path);
  const checked = checkedOptions({ file, ...options });
  return parseContents(readAtMost(path, checked.maxSize), checked);
}
