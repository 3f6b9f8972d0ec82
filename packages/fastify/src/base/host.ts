import type { IncomingMessage, ServerResponse } from 'node:http';
import { Readable } from 'node:stream';
import { Exchange, type ResponseHeaders, type Scope } from '@conneg/core/adapter';
import { decisionLine } from '@conneg/core/features/explaining';
import { formatTags } from '@conneg/core/features/values';
import {
  DEFAULT_JSON,
  isOnlyRows,
  isPlainValue,
  isRows,
  jsonValue,
  lowerCased,
  type Interception,
  type MadeDecision,
  type OwnHost,
} from '@conneg/core/internal';
import type { FastifyReply, FastifyRequest } from 'fastify';
import { beforeHeaders } from './before-headers.js';
import {
  hasOwnSerializer,
  jsonOf,
  keepsArrays,
  showRows,
  takeNextValue,
} from '../values/json-path.js';
import { LateBody, type Payload } from '../values/late-body.js';
import { ReplyGuard } from './reply-guard.js';
import { serializationHookCount } from '../values/route-hooks.js';
import { isFoundByFastify, schemaFor } from '../values/schema.js';
import type { Context } from '../types.js';

export class FastifyHost implements OwnHost, ResponseHeaders {
  readonly tags: typeof formatTags = formatTags;
  readonly request: FastifyRequest;
  readonly rawRequest: IncomingMessage;
  readonly rawResponse: ServerResponse;
  /** Fastify keeps response headers apart from Node's until it sends them. */
  readonly headers: ResponseHeaders = this;
  readonly exchange: Exchange;
  readonly guard: ReplyGuard;
  /** Whether the Content-Type of the value that is on its way is Fastify's default. */
  labelsAtOnce = false;
  /** Where the body goes while Fastify waits for a serializer. */
  late: LateBody | undefined = undefined;
  private stopIntercepting: (() => void) | undefined = undefined;

  /** `ownHooks` names the hooks that conneg has added. */
  constructor(
    private readonly reply: FastifyReply,
    scope: Scope,
    private readonly ownHooks: ReadonlySet<string>,
  ) {
    this.request = reply.request;
    this.rawRequest = reply.request.raw;
    this.rawResponse = reply.raw;
    this.exchange = new Exchange(this, scope);
    this.guard = new ReplyGuard(reply, this);
  }

  /** For `automatic`. Gives `false` if Fastify is to go on as it would without conneg. */
  takeValue(reply: FastifyReply, value: unknown, resumeHooks?: () => void): boolean {
    const { exchange, guard } = this;
    if (!exchange.takesAutomatically(value)) return false;
    if (this.request.is404 || hasOwnSerializer(reply)) return false;
    const isTaken = guard.call(reply, () => {
      if (!exchange.sendUnlessJson(value)) return false;
      if (this.stopIntercepting) resumeHooks?.();
      return true;
    });
    // Without conneg this would be over by now, so the caller may count on that.
    if (isTaken && (this.late ?? guard.progress === 'waiting')) guard.hold(reply);
    return isTaken;
  }

  sending(reply: FastifyReply, payload: unknown): boolean {
    this.abandonJson();
    if (this.exchange.scope.isAutomatic) {
      // A hook that is ahead of conneg's could not look into rows, and may wrap them.
      if (isOnlyRows(payload) && this.takeValue(reply, payload)) return false;
      this.labelsAtOnce = !reply.hasHeader('content-type');
    }
    if (!(payload instanceof Error)) this.exchange.noticeBody(payload);
    return true;
  }

  withdraw(): void {
    this.abandonJson();
    this.exchange.withdraw();
  }

  /** Another response takes the place of the value that is on its way. */
  abandonJson(): void {
    this.stopIntercepting?.();
    this.stopIntercepting = this.late = undefined;
  }

  getHeader(name: string): string | number | string[] | undefined {
    return this.reply.getHeader(name);
  }

  setHeader(name: string, value: string): void {
    this.reply.header(lowerCased(name), value);
    // Fastify hands a stream's headers to Node before its first byte.
    if (this.late?.stream) this.rawResponse.setHeader(name, value);
  }

  removeHeader(name: string): void {
    this.reply.removeHeader(name);
    this.rawResponse.removeHeader(name);
  }

  beforeHeaders(listener: (headers: ResponseHeaders) => void): void {
    beforeHeaders(this.rawResponse, listener, this);
  }

  isStatusUnset(): boolean {
    return false;
  }

  setStatus(status: number): void {
    this.reply.code(status);
  }

  send(body: string | Uint8Array): void {
    if (typeof body === 'string') {
      // Fastify would put a string through the reply's serializer again.
      this.deliver(hasOwnSerializer(this.reply) ? Buffer.from(body) : body);
    } else this.deliver(Buffer.from(body.buffer, body.byteOffset, body.length));
  }

  sendJson(value: object): void {
    this.guard.current.send(value);
  }

  canSendJson(contentType: string): boolean {
    return isFoundByFastify(this.reply, contentType);
  }

  sendStream(chunks: AsyncIterable<Uint8Array>): void {
    this.deliver(Readable.from(chunks, { objectMode: false }));
  }

  fail(error: Error): void {
    const isOnItsWay = this.guard.progress === 'sent' && !this.late && !this.request.is404;
    if (this.rawResponse.headersSent || isOnItsWay) this.report(error, 500);
    else this.deliver(error);
  }

  context(): Context {
    return [this.request, this.guard.current];
  }

  decided(decision: MadeDecision): void {
    const { log } = this.request;
    if (log.level !== 'debug' && log.level !== 'trace') return;
    log.debug(`conneg: ${decisionLine(this, decision, this.request.originalUrl)}`);
  }

  isResponse(result: unknown): boolean {
    const raw = this.rawResponse;
    return result === raw || (result as Partial<FastifyReply> | undefined)?.raw === raw;
  }

  refusing(): void {
    this.abandonJson();
    this.guard.progress = 'calling';
    this.guard.hold(this.guard.current);
  }

  waitFor(): void {
    if (this.guard.progress === 'calling') this.guard.progress = 'waiting';
  }

  intercept({ value, contentType, isAutomatic, convert }: Interception): boolean {
    const { reply, guard } = this;
    // Fastify sends anything else past its hooks.
    if (value !== null && !isPlainValue(value)) return false;
    const take = (shown: unknown): unknown => {
      const json = jsonOf(reply, shown, contentType);
      const send = convert(String(json), schemaFor(reply, contentType) !== undefined);
      if (send === undefined) return json;
      const late = (this.late = new LateBody());
      send();
      return late.take();
    };
    const start = (): void => {
      if (!reply.hasHeader('content-type')) reply.type(DEFAULT_JSON);
      this.stopIntercepting = takeNextValue(reply, take);
    };
    if (isAutomatic) {
      start();
      guard.progress = 'sent';
    } else guard.send(guard.current, value, start);
    return true;
  }

  needsArray(): boolean {
    const own = this.ownHooks.has('preSerialization') ? 1 : 0;
    return serializationHookCount(this.request) > own || !keepsArrays(this.reply);
  }

  expose(value: unknown, contentType: string): unknown {
    if (isRows(value)) return showRows(this.reply, value, contentType);
    const schema = value === undefined ? undefined : schemaFor(this.reply, contentType);
    return schema ? jsonValue(schema(value)) : value;
  }

  /** As Fastify's default error handler logs. */
  report(error: Error, status: number): void {
    const { reply, request } = this;
    if (status < 500) reply.log.info({ res: reply, err: error }, error.message);
    else reply.log.error({ req: request, res: reply, err: error }, error.message);
  }

  private deliver(payload: Payload): void {
    const { late, guard } = this;
    const reply = guard.current;
    if (late === undefined) return void reply.send(payload);
    this.late = undefined;
    const isAutomatic = late.stream && this.exchange.outgoing.delivery?.isAutomatic;
    // A hold ends with the loss of the type, which must wait for Fastify's error handling.
    if (payload instanceof Error) reply.type(DEFAULT_JSON);
    else if (isAutomatic) guard.release(reply);
    try {
      late.give(payload);
    } catch (error) {
      guard.reopen(reply);
      throw error;
    }
    if (isAutomatic && payload instanceof Readable) guard.hold(reply);
  }
}
