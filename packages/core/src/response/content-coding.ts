// `fetch` decodes a body but leaves its Content-Encoding, and so does a copy of its Response. Which
// codings it knows differs between runtimes and their versions, so the bytes have to tell.

const GZIP = [0x1f, 0x8b];

/** The first bytes of the codings that have fixed ones. */
const SIGNATURES = /* @__PURE__ */ new Map([
  ['gzip', GZIP],
  ['x-gzip', GZIP],
  ['zstd', [0x28, 0xb5, 0x2f, 0xfd]],
]);

/** Those that the Fetch standard has long had. One other in a list leaves all of it undecoded. */
const USUAL_CODINGS = /^(?:\s*(?:(?:x-)?gzip|deflate|br)\s*(?:,|$))+$/;
/** Such a file may look encoded when it is not. */
const ARCHIVE_TYPE = /gzip|octet-stream/i;
const TEXT_START = /^[\t\n\r -~]{16}/;

/** Undefined for a coding that has none. A piece that is shorter is judged by what it has. */
export const hasSignature = (bytes: Uint8Array, coding: string): boolean | undefined =>
  SIGNATURES.get(coding.toLowerCase())?.every(
    (byte, at) => bytes[at] === byte || (at > 0 && at >= bytes.length),
  );

/** Whether a body that starts with `first` is no longer in the codings that its Response names. */
export function isDecoded({ headers, url }: Response, first: Uint8Array | undefined): boolean {
  const codings = headers.get('content-encoding')?.toLowerCase() ?? '';
  const outermost = codings.slice(codings.lastIndexOf(',') + 1).trim();
  const isLikely = url !== '' && USUAL_CODINGS.test(codings);
  if (!first?.length || (isLikely && ARCHIVE_TYPE.test(headers.get('content-type') ?? ''))) {
    return isLikely;
  }
  const isSigned = hasSignature(first, outermost);
  if (isSigned !== undefined) return !isSigned;
  if (outermost === 'deflate' && startsAsZlib(first)) return false;
  const start = String.fromCharCode(...first.subarray(0, 16));
  return isLikely || (USUAL_CODINGS.test(outermost) && TEXT_START.test(start));
}

/** RFC 1950, 2.2: the usual window, then one byte for each level of compression. */
const startsAsZlib = ([method, flags = 0]: Uint8Array): boolean =>
  method === 0x78 && [0x01, 0x5e, 0x9c, 0xda].includes(flags);
