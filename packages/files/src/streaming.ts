// Streams part of an open file, for no longer than its connection lasts.
import fs from 'node:fs';
import { Readable } from 'node:stream';

/** The request's socket. The stand-ins of test tools have only some of its members. */
export interface Connection {
  readonly destroyed?: boolean;
  once?(event: 'close', listener: () => void): unknown;
  destroy?(): unknown;
}

const LARGE_CHUNK = 256 * 1024;
/** What a response reads at a time while it may be waiting behind others on its connection. */
export const SMALL_CHUNK = 16 * 1024;
/** More than a waiting response takes before it pushes back. */
const PROOF_OF_TURN = 8 * SMALL_CHUNK;

/** The files of one connection. Only a client that pipelines its requests has several at once. */
interface Traffic {
  /** How many are being opened. */
  opening: number;
  readonly streams: Set<Readable>;
}

const trafficByConnection = new WeakMap<Connection, Traffic>();

export function trafficOf(connection: Connection | undefined): Traffic {
  const known = connection && trafficByConnection.get(connection);
  if (known) return known;
  const traffic: Traffic = { opening: 0, streams: new Set() };
  if (connection) trafficByConnection.set(connection, traffic);
  // A pipelined response that is still waiting for its turn is never told that the client has left.
  connection?.once?.('close', () => {
    for (const stream of traffic.streams) stream.destroy();
  });
  return traffic;
}

/** Node's own has one size of chunk, and ends early without an error if the file shrinks. */
class FileStream extends Readable {
  private position: number;
  private isReading = false;
  /** Set if it is destroyed during a read, which must not meet a closed or reused descriptor. */
  private closeAfterRead: (() => void) | undefined;

  constructor(
    private readonly descriptor: number,
    private readonly first: number,
    private readonly last: number,
    private readonly traffic: Traffic,
  ) {
    super({ highWaterMark: SMALL_CHUNK });
    this.position = first;
  }

  override _read(): void {
    const { position, traffic } = this;
    const hasTurn = traffic.streams.size === 1 || position - this.first >= PROOF_OF_TURN;
    const size = Math.min(hasTurn ? LARGE_CHUNK : SMALL_CHUNK, this.last + 1 - position);
    if (size <= 0) return void this.push(null);
    const chunk = Buffer.allocUnsafeSlow(size);
    this.isReading = true;
    fs.read(this.descriptor, chunk, 0, size, position, (error, count) => {
      this.isReading = false;
      if (this.closeAfterRead) this.closeAfterRead();
      else if (error) this.destroy(error);
      else if (count === 0) this.destroy(new Error('A file shrank while it was sent.'));
      else {
        this.position += count;
        this.push(chunk.subarray(0, count));
      }
    });
  }

  override _destroy(error: Error | null, done: (error: Error | null) => void): void {
    this.traffic.streams.delete(this);
    const close = (): void => {
      fs.close(this.descriptor, () => {
        done(error);
      });
    };
    if (this.isReading) this.closeAfterRead = close;
    else close();
  }
}

/** The stream closes the descriptor. */
export function streamOf(
  descriptor: number,
  first: number,
  last: number,
  connection: Connection | undefined,
): Readable {
  const traffic = trafficOf(connection);
  const stream = new FileStream(descriptor, first, last, traffic);
  traffic.streams.add(stream);
  // Koa 2, and compression middleware that pipes, would leave the response open.
  if (connection) stream.once('error', () => connection.destroy?.());
  if (connection?.destroyed) stream.destroy();
  return stream;
}
