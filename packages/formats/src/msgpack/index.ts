import type { Format } from '@conneg/core';
import type * as MessagePack from '@msgpack/msgpack';
import { readOptions, type FormatOptions, type Reading, type ReadingFormat } from '../options.js';
import { parserOf } from '../parser.js';
import { loadPeers } from '../peer.js';
import { readMessagePack } from './read.js';
import { writeMessagePack } from './write.js';

export type MsgpackOptions = FormatOptions;

/**
 * MessagePack, with dates as timestamps. It needs the package `@msgpack/msgpack`.
 *
 * @example
 * app.use(negotiation({ automatic: true, formats: [msgpack()] }));
 */
export function msgpack(options?: Reading<MsgpackOptions>): ReadingFormat;
export function msgpack(options?: MsgpackOptions): Format;
export function msgpack(options: MsgpackOptions = {}): Format {
  const { read = true } = readOptions('msgpack', options, {});
  const library = loadPeers(
    'msgpack',
    '@msgpack/msgpack',
    // eslint-disable-next-line @typescript-eslint/no-require-imports -- An optional peer.
    () => require('@msgpack/msgpack') as typeof MessagePack,
  );
  return {
    type: 'application/vnd.msgpack',
    synonyms: ['application/msgpack', 'application/x-msgpack'],
    serialize: (value) => writeMessagePack(library, value),
    ...(read && { parse: parserOf((body) => readMessagePack(library, body.bytes)) }),
  };
}
