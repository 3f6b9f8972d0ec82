// Fastify wants a body from a serializer at once. One that comes later has a stream in its place,
// until conneg's `onSend` hook can wait for the body itself.
import { PassThrough, pipeline, type Readable } from 'node:stream';
import { ignore } from '@conneg/core/internal';

export type Payload = string | Buffer | Readable | Error;

export class LateBody {
  stream: PassThrough | undefined = undefined;
  private ready: Payload | undefined = undefined;
  private done: ((error: Error | null, payload?: unknown) => void) | undefined = undefined;

  /** For the serializer to return. */
  take(): unknown {
    if (this.ready instanceof Error) throw this.ready;
    return this.ready ?? (this.stream = new PassThrough().on('error', ignore));
  }

  waitIn(done: (error: Error | null, payload?: unknown) => void): void {
    this.done = done;
  }

  give(payload: Payload): void {
    const { stream, done } = this;
    if (stream === undefined) this.ready = payload;
    else if (done && payload instanceof Error) done(payload);
    else if (done) done(null, payload);
    else if (payload instanceof Error) stream.destroy(payload);
    else if (typeof payload === 'object' && 'pipe' in payload) pipeline(payload, stream, ignore);
    else stream.end(payload);
  }
}
