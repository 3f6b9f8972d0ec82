import { BodyError } from '@conneg/core/features/bodies';
import type * as MessagePack from '@msgpack/msgpack';
import { isBytes, isDate } from '../values.js';
import { checkStructure } from './structure.js';

/** The library gives a BigInt for any integer that was written in 64 bits, however small. */
function withNumbers(value: unknown): unknown {
  if (typeof value === 'bigint') return Number.isSafeInteger(Number(value)) ? Number(value) : value;
  if (isDate(value) && Number.isNaN(value.getTime())) {
    throw new BodyError('A timestamp is beyond the range of dates.');
  }
  if (typeof value !== 'object' || value === null || isBytes(value)) return value;
  if (Array.isArray(value)) return value.map(withNumbers);
  const members = value as Record<string, unknown>;
  for (const key of Object.keys(members)) members[key] = withNumbers(members[key]);
  return value;
}

export function readMessagePack(library: typeof MessagePack, bytes: Uint8Array): unknown {
  checkStructure(bytes);
  return withNumbers(library.decode(bytes, { useBigInt64: true, mapKeyConverter: String }));
}
