// Fastify wants a body from a serializer at once. One that comes later has a stream in its place,
// until conneg's `onSend` hook can wait for the body itself.
import { PassThrough, pipeline } from 'node:stream';
import { ignore } from '@conneg/core/internal';
import type { Payload } from '../base/host.js';
import type { Done } from '../types.js';

export class LateBody {
  stream: PassThrough | undefined = undefined;
  /** That of conneg's `onSend` hook, once the stream has reached it. */
  done: Done | undefined = undefined;
  private ready: Payload | undefined = undefined;

  /** For the serializer to return. */
  take(): unknown {
    if (this.ready instanceof Error) throw this.ready;
    return this.ready ?? (this.stream = new PassThrough().on('error', ignore));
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
