// Express has no hook that sees a response. So for a client that prefers Markdown, this wraps
// `writeHead`, `write` and `end`, as compression does. Whatever is no page passes straight through.
import type { ServerResponse } from 'node:http';
import { LONGEST_WAIT, type Conversion } from '@conneg/core/features/markdown';
import onHeaders from 'on-headers';
import { Sealed } from './sealed.js';

type Method = (...parts: unknown[]) => unknown;
type Methods = Record<'writeHead' | 'write' | 'end' | 'flushHeaders', Method>;
type Callback = () => void;

/** `dropping` is for a body that a 304 or a 412 takes the place of. */
type Stage = 'undecided' | 'holding' | 'dropping' | 'converting' | 'passing';

function bytesOf([piece, encoding]: unknown[]): Uint8Array {
  if (typeof piece === 'string') {
    return Buffer.from(piece, typeof encoding === 'string' ? (encoding as BufferEncoding) : 'utf8');
  }
  // A copy, since the writer may use its buffer again once it is called back.
  return Buffer.from((typeof piece === 'function' ? [] : (piece ?? [])) as Uint8Array);
}

const callbackIn = (parts: unknown[]): Callback | undefined =>
  parts.find((part): part is Callback => typeof part === 'function');

class HeldResponse {
  private stage: Stage = 'undecided';
  private status = 0;
  private pieces: Uint8Array[] = [];
  private size = 0;
  private timer: NodeJS.Timeout | undefined;
  private sealed: Sealed | undefined;
  /** Whether middleware further in has had its turn in `writeHead`, where a session sets its cookie. */
  private hasHead = false;

  constructor(
    private readonly response: ServerResponse,
    /** The methods as they were, which may be those of other middleware. */
    private readonly outer: Methods,
    private readonly conversion: Conversion,
    private readonly isHead: boolean,
    private readonly restoreRequest: () => void,
  ) {}

  writeHead(parts: unknown[]): unknown {
    this.hasHead = true;
    if (this.stage === 'undecided') {
      if (typeof parts[1] === 'string') this.response.statusMessage = parts[1];
      this.decide();
    }
    return this.stage === 'passing'
      ? this.outer.writeHead.apply(this.response, parts)
      : this.response;
  }

  flushHeaders(): void {
    if (this.isPassing()) this.outer.flushHeaders.call(this.response);
  }

  write(parts: unknown[]): unknown {
    if (this.isPassing()) return this.outer.write.apply(this.response, parts);
    const callback = callbackIn(parts);
    if (callback) process.nextTick(callback);
    if (this.stage !== 'holding') return true;
    this.hold(parts);
    if (this.size > this.conversion.limit) this.giveUp('size');
    return true;
  }

  end(parts: unknown[]): unknown {
    const { response, conversion } = this;
    if (this.isPassing()) return this.outer.end.apply(response, parts);
    const sealed = this.sealed as Sealed;
    const callback = callbackIn(parts);
    if (callback) response.once('finish', callback);
    if (this.stage === 'dropping') this.send({ status: this.status });
    if (this.stage !== 'holding') return response;

    this.hold(parts);
    this.stage = 'converting';
    clearTimeout(this.timer);
    if (this.isHead && this.size === 0)
      this.send(conversion.finishHead(this.status, sealed.headers));
    else {
      sealed.end();
      conversion
        .finish(this.status, sealed.headers, this.pieces)
        .then(this.send.bind(this))
        .catch((error: unknown) => response.destroy(error as Error));
    }
    return response;
  }

  private isPassing(): boolean {
    // Middleware further in has the last word on the headers, and says it in `writeHead`.
    if (this.stage === 'undecided' && this.mayBeHeld())
      this.response.writeHead(this.response.statusCode);
    if (this.stage === 'undecided') this.decide();
    return this.stage === 'passing';
  }

  /** Any other response is left to write its own head, with the length of what `end` is given. */
  private mayBeHeld(): boolean {
    return /html/i.test(String(this.response.getHeader('content-type')));
  }

  private decide(): void {
    const { response } = this;
    this.restoreRequest();
    const verdict = response.headersSent
      ? 'send'
      : this.conversion.judge(response.statusCode, response);
    if (verdict === 'send') {
      this.stage = 'passing';
      return;
    }
    this.stage = verdict === 'read' ? 'holding' : 'dropping';
    this.status = verdict === 'read' ? response.statusCode : verdict;
    this.sealed = new Sealed(response);
    if (verdict === 'read')
      this.timer = setTimeout(this.stopWaiting.bind(this), LONGEST_WAIT).unref();
  }

  private stopWaiting(): void {
    try {
      this.giveUp('time');
    } catch (error) {
      this.response.destroy(error as Error);
    }
  }

  private hold(parts: unknown[]): void {
    const piece = bytesOf(parts);
    this.pieces.push(piece);
    this.size += piece.length;
  }

  private release(status: number): void {
    const { response } = this;
    this.stage = 'passing';
    this.pieces = [];
    clearTimeout(this.timer);
    this.sealed?.open();
    if (status !== response.statusCode) response.statusMessage = '';
    response.statusCode = status;
    if (this.hasHead) this.outer.writeHead.call(response, status);
    else response.writeHead(status);
  }

  private giveUp(over: 'size' | 'time'): void {
    if (!this.response.destroyed) this.conversion.giveUp(over);
    const start = Buffer.concat(this.pieces);
    this.release(this.status);
    this.outer.write.call(this.response, start);
  }

  private send({ status, body }: { status: number; body?: Uint8Array | undefined }): void {
    this.release(status);
    this.outer.end.call(
      this.response,
      body && Buffer.from(body.buffer, body.byteOffset, body.length),
    );
  }
}

export function holdPage(
  response: ServerResponse,
  conversion: Conversion,
  isHead: boolean,
  restoreRequest: () => void,
): void {
  const methods = response as unknown as Methods;
  const { writeHead, write, end, flushHeaders } = methods;
  const outer = { writeHead, write, end, flushHeaders };
  const held = new HeldResponse(response, outer, conversion, isHead, restoreRequest);
  methods.writeHead = (...parts) => held.writeHead(parts);
  methods.write = (...parts) => held.write(parts);
  methods.end = (...parts) => held.end(parts);
  methods.flushHeaders = () => {
    held.flushHeaders();
  };
  // It puts what `writeHead` is given on the response, before ours is called.
  onHeaders(response, () => undefined);
}
