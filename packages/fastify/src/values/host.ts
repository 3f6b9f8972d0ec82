// How a value takes Fastify's own JSON path on its way to another format.
import { Readable } from 'node:stream';
import {
  FormatTags,
  JSON_PATH,
  type Interception,
  type ValueHost,
} from '@conneg/core/features/values';
import {
  DEFAULT_JSON,
  isPlainValue,
  isRows,
  jsonValue,
  type Extensions,
  type JsonPath,
  type Outgoing,
  type Tags,
} from '@conneg/core/internal';
import { FastifyHost, type Payload } from '../base/host.js';
import { jsonOf, keepsArrays, showRows, takeNextValue } from './json-path.js';
import { LateBody } from './late-body.js';
import { mayHaveHooks } from './route-hooks.js';
import { isFoundByFastify, jsonSchemaFor, schemaFor } from './schema.js';

export class FastifyValueHost extends FastifyHost implements ValueHost, Extensions {
  /** Where the body goes while Fastify waits for a serializer. */
  declare late: LateBody | undefined;
  protected stopIntercepting: (() => void) | undefined = undefined;

  get jsonPath(): JsonPath {
    return JSON_PATH;
  }

  createTags(outgoing: Outgoing): Tags {
    return new FormatTags(outgoing);
  }

  override abandon(): void {
    this.stopIntercepting?.();
    this.stopIntercepting = this.late = undefined;
  }

  override setHeader(name: string, value: string): void {
    super.setHeader(name, value);
    // Fastify hands a stream's headers to Node before its first byte.
    if (this.late?.stream) this.rawResponse.setHeader(name, value);
  }

  canSendJson(contentType: string): boolean {
    return isFoundByFastify(this.reply, contentType);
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
    return mayHaveHooks(this.request) || !keepsArrays(this.reply);
  }

  schemaOf(contentType: string): object | undefined {
    return jsonSchemaFor(this.reply, contentType);
  }

  expose(value: unknown, contentType: string): unknown {
    if (isRows(value)) return showRows(this.reply, value, contentType);
    const schema = value === undefined ? undefined : schemaFor(this.reply, contentType);
    return schema ? jsonValue(schema(value)) : value;
  }

  protected override deliver(payload: Payload): void {
    const { late, guard } = this;
    if (late === undefined) {
      super.deliver(payload);
      return;
    }
    const reply = guard.current;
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
