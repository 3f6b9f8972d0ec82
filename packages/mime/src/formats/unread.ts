// Formats that hold media types and that no reader here takes.
import type { Source } from './source.js';

/** Each is known by its first line. */
const UNREAD: readonly (readonly [name: string, firstLine: RegExp])[] = [
  ['YAML', /^(?:---|%YAML|- |[^\s:]+:(?:\s|$))/],
  ['HTML', /^<(?:!doctype html|html)\b/i],
  ['XML', /^<(?:\?xml|!|(?:mime-info|mime-mapping|web-app|configuration|staticContent)\b)/i],
  ["a list of freedesktop.org's globs", /^(?:\d+:)?[\w-]+\/[^\s:;]+:\S/],
  ["Netscape's mime.types format", /^type=[\w-]+\//],
  ["lighttpd's configuration", /^(?:mimetype|server)\.[\w-]+\s*\+?=/],
  ['a properties file', /^\.?[\w.+-]+\s*=\s*"?[\w-]+\//],
  ['a mailcap file', /^[\w-]+\/[^\s;]+;\s+[^\s=]+(?:\s|$)/],
  ['CSV', /^"?[\w .+-]+"?[,;]"?(?:[\w-]+\/|Template\b)|^"?[\w-]+\/[\w.+-]+"?,/],
  [
    'a table with the extension first',
    /^\.?[\d_a-z]+\s+[\w-]+\/\S+\s+(?:base64|[78]bit|quoted-printable)\s*$/,
  ],
];

/** Archives and UTF-32 have a zero byte this early. */
const HEADER_LENGTH = 16;

export function refuseBinary(source: Source): void {
  if (!source.text.slice(0, HEADER_LENGTH).includes('\0')) return;
  throw source.error(
    undefined,
    'This is binary data or UTF-32, which is not read. Unpack it, or save it as UTF-8.',
  );
}

export function refuseUnreadFormats(source: Source, firstLine: string, line: number): void {
  const [name] = UNREAD.find(([, pattern]) => pattern.test(firstLine)) ?? [];
  if (name === undefined) return;
  const remedy =
    name === 'YAML'
      ? "For Ruby's mime-types-data, load its data/mime-types.json."
      : 'Write it as lines of "type/subtype ext ext".';
  throw source.error(line, `This is ${name}, which is not read. ${remedy}`);
}
