// Forms, in any charset. `Response.formData()` knows only UTF-8, and replaces what is not.
import type { RequestBody } from '../../adapter/mount/format.js';
import type { Codec } from '../../response/text.js';
import { charsetName } from '../../syntax/charset-names.js';
import { BodyError, excerpt } from './body-error.js';
import { decoderOfLabel, faultOfCharset } from './body-text.js';
import { bodyTypeOf } from './content-type.js';
import { UNITS_PER_CALL } from './decoders.js';

/** Its name and its text have a character for each byte, as `rawOf` gives them. */
interface Field {
  readonly name: string;
  readonly value: string | Blob;
  /** That of its own Content-Type. */
  readonly charset?: string | undefined;
}

function rawOf(bytes: Uint8Array): string {
  let raw = '';
  for (let at = 0; at < bytes.length; at += UNITS_PER_CALL) {
    raw += String.fromCharCode(...bytes.subarray(at, at + UNITS_PER_CALL));
  }
  return raw;
}

function bytesOf(raw: string): Uint8Array {
  const bytes = new Uint8Array(raw.length);
  for (let at = 0; at < raw.length; at++) bytes[at] = raw.charCodeAt(at);
  return bytes;
}

const byteOf = (escape: string): string => String.fromCharCode(parseInt(escape.slice(1), 16));

const unescaped = (text: string): string =>
  /[+%]/.test(text) ? text.replaceAll('+', ' ').replace(/%[\da-f]{2}/gi, byteOf) : text;

function encodedFields({ bytes }: RequestBody): Field[] {
  const pairs = rawOf(bytes)
    .replace(/^\xef\xbb\xbf/, '')
    .split('&');
  return pairs.filter(Boolean).map((pair) => {
    const end = pair.includes('=') ? pair.indexOf('=') : pair.length;
    return { name: unescaped(pair.slice(0, end)), value: unescaped(pair.slice(end + 1)) };
  });
}

const rawOfText = (text: string): string => rawOf(new TextEncoder().encode(text));

/** The runtime takes the form apart. The bytes of each name and text are then looked up in its part. */
async function multipartFields({ type, bytes }: RequestBody): Promise<Field[]> {
  const headers = { 'Content-Type': String(type) };
  const entries: [string, string | Blob][] = [];
  // eslint-disable-next-line @typescript-eslint/no-deprecated -- For its lack of a limit, which is set.
  (await new Response(bytes as never, { headers }).formData()).forEach((value, name) => {
    entries.push([name, value]);
  });
  const parts = `\r\n${rawOf(bytes)}`.split(`\r\n--${type.parameters.boundary ?? ''}`).slice(1, -1);
  return entries.map(([name, value], at) => {
    const part = (parts.length === entries.length && parts[at]) || '';
    const headEnd = part.indexOf('\r\n\r\n');
    const head = part.slice(0, Math.max(0, headEnd));
    const sentName = /;[ \t]*name="([^"\r\n]*)"/.exec(head)?.[1] ?? '';
    const rawName = BEYOND_ASCII.test(sentName)
      ? sentName.replace(/%(22|0A|0D)/g, byteOf)
      : rawOfText(name);
    if (typeof value !== 'string') return { name: rawName, value };
    if (head === '' || /^content-transfer-encoding:[ \t]*base64/im.test(head)) {
      return { name: rawName, value: rawOfText(value), charset: 'utf-8' };
    }
    const parameters = /^content-type:[^;\r\n]*(;.*)/im.exec(head)?.[1];
    const charset = parameters && bodyTypeOf(`text/plain${parameters}`).parameters.charset;
    return { name: rawName, value: part.slice(headEnd + 4), charset };
  });
}

/** In ISO-2022-JP, the escape character begins a run of other characters than ASCII's. */
// eslint-disable-next-line no-control-regex
const BEYOND_ASCII = /[\x1b\x80-\xff]/;

/** Gives the text of a raw string in the field of that name. Throws for an unknown charset. */
function decoding(stated: string | undefined, codec: Codec): (raw: string, name: string) => string {
  const named = stated === undefined ? undefined : charsetName(stated);
  // A page in UTF-16 sends its forms in UTF-8.
  const charset = named?.startsWith('utf-16') ? 'utf-8' : named;
  const decode = decoderOfLabel(charset ?? 'utf-8', codec);
  return (raw, name) => {
    const text = BEYOND_ASCII.test(raw) ? decode(bytesOf(raw), true) : raw;
    if (text !== undefined) return text;
    throw new BodyError(`The field ${excerpt(name)} ${faultOfCharset(charset)}`);
  };
}

/** A field that is there several times is a list. */
export async function readForm(body: RequestBody, codec: Codec): Promise<unknown> {
  const { type, parameters } = body.type;
  const fields = type === 'multipart' ? await multipartFields(body) : encodedFields(body);
  // A browser fills in a hidden field of this name.
  const named = fields.find(({ name }) => name === '_charset_')?.value;
  const decode = decoding(
    parameters.charset ?? (typeof named === 'string' && named !== '' ? named : undefined),
    codec,
  );
  const lists = new Map<string, unknown[]>();
  for (const { name: rawName, value, charset } of fields) {
    const name = decode(rawName, rawName);
    const list = lists.get(name) ?? [];
    const decodeValue = charset ? decoding(charset, codec) : decode;
    list.push(typeof value === 'string' ? decodeValue(value, name) : value);
    lists.set(name, list);
  }
  return Object.fromEntries(
    Array.from(lists, ([name, values]) => [name, values.length === 1 ? values[0] : values]),
  );
}
