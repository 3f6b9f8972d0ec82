// The Range header (RFC 9110, 14.1 and 14.2):
//   "bytes=" 1#( first-pos "-" [ last-pos ] / "-" suffix-length )

/** Both ends belong to it. */
export interface ByteRange {
  readonly first: number;
  readonly last: number;
}

const UNIT = 'bytes=';

/** A range that lies outside the file ends before it starts. */
function readOne(text: string, size: number): ByteRange | undefined {
  const [, first = '', last = ''] = /^(\d*)-(\d*)$/.exec(text) ?? [];
  if (first === '') {
    return last === '' ? undefined : { first: Math.max(0, size - Number(last)), last: size - 1 };
  }
  const end = last === '' ? Infinity : Number(last);
  return end < Number(first) ? undefined : { first: Number(first), last: Math.min(end, size - 1) };
}

/** `undefined` means the whole file: the header is invalid, or asks for separate parts. */
export function readRange(header: string, size: number): ByteRange | 'unsatisfiable' | undefined {
  if (header.slice(0, UNIT.length).toLowerCase() !== UNIT) return undefined;
  const members = header.slice(UNIT.length).split(',');
  const ranges = members.flatMap((text) => (text.trim() ? [readOne(text.trim(), size)] : []));
  if (ranges.length === 0 || !ranges.every((range) => range !== undefined)) return undefined;

  const [start, ...others] = ranges
    .filter(({ first, last }) => first <= last)
    .sort((a, b) => a.first - b.first);
  if (start === undefined) return 'unsatisfiable';
  let { last } = start;
  for (const next of others) {
    if (next.first > last + 1) return undefined;
    last = Math.max(last, next.last);
  }
  return { first: start.first, last };
}
