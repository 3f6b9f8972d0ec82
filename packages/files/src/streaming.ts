// Streams part of an open file, for no longer than its connection lasts.
import fs from 'node:fs';
import type { Readable } from 'node:stream';

/** The request's socket. The stand-ins of test tools have only some of its members. */
export interface Connection {
  readonly destroyed?: boolean;
  once?(event: 'close', listener: () => void): unknown;
  destroy?(): unknown;
}

const CHUNK = 256 * 1024;

/** One listener serves all the streams of a connection, however many requests are pipelined. */
const streamsByConnection = new WeakMap<Connection, Set<Readable>>();

/** Node's stream would just end early, and the client would wait for the rest of Content-Length. */
function readOrFail(
  descriptor: number,
  buffer: Buffer,
  offset: number,
  length: number,
  position: number,
  done: (error: Error | null, count: number, buffer: Buffer) => void,
): void {
  fs.read(descriptor, buffer, offset, length, position, (error, count) => {
    const failure = error ?? (count === 0 ? new Error('A file shrank while it was sent.') : null);
    done(failure, count, buffer);
  });
}

function streamsOf(connection: Connection): Set<Readable> {
  const known = streamsByConnection.get(connection);
  if (known) return known;
  const streams = new Set<Readable>();
  streamsByConnection.set(connection, streams);
  connection.once?.('close', () => {
    for (const stream of streams) stream.destroy();
  });
  return streams;
}

function tie(stream: Readable, connection: Connection): void {
  // A pipelined response that is still waiting for its turn is never told that the client has left.
  const streams = streamsOf(connection).add(stream);
  stream.once('close', () => streams.delete(stream));
  // Koa 2, and compression middleware that pipes, would leave the response open.
  stream.once('error', () => connection.destroy?.());
  if (connection.destroyed) stream.destroy();
}

/** The stream closes the descriptor. */
export function streamOf(
  descriptor: number,
  first: number,
  last: number,
  connection: Connection | undefined,
): Readable {
  const stream = fs.createReadStream('', {
    fd: descriptor,
    start: first,
    end: last,
    highWaterMark: CHUNK,
    fs: { read: readOrFail, close: fs.close },
  });
  if (connection) tie(stream, connection);
  return stream;
}
