// What an adapter gives the core. Node's types are described here by shape, not imported.
import type { RequestLine, RequestHeaders, TypeRegistry } from '../../decision/index.js';
import type { BodyTools } from '../../response/body.js';
import type { ResponseHeaders } from '../../response/headers.js';

/** The same for all requests. */
export interface Platform extends BodyTools {
  readonly registry: TypeRegistry;
}

/** Node's HTTP/1 or HTTP/2 response. */
export interface RawResponse extends ResponseHeaders {
  readonly statusCode: number;
  readonly headersSent: boolean;
  readonly writableEnded: boolean;
  readonly destroyed?: boolean;
  /** HTTP/2 only. */
  readonly stream?: { readonly destroyed: boolean };
  once(event: 'close', listener: () => void): unknown;
  destroy(error?: Error): unknown;
  flushHeaders?(): void;
}

/** One request and its response, in one framework. */
export interface Host {
  /** What `override` functions are called with. */
  readonly request: RequestLine;
  readonly rawRequest: { readonly headers: RequestHeaders; readonly method?: string | undefined };
  readonly rawResponse: RawResponse;
  /** Where the framework keeps response headers until they are sent. */
  readonly headers: ResponseHeaders;
  /** Calls the listener just before the headers go out, with all of them. */
  beforeHeaders(listener: (headers: ResponseHeaders) => void): void;
  setStatus(status: number): void;
  /** A string goes out as UTF-8. */
  send(body: string | Uint8Array): void;
  /** Sends an object through the framework's own JSON serializer. */
  sendJson(value: object, contentType: string): void;
  sendStream(chunks: AsyncIterable<Uint8Array>): void;
  /** Hands an error to the framework's error handling, which may mean throwing it. */
  fail(error: Error): void;
  /** The framework's own objects, which `onRefusal` is given after the refusal. */
  context(): unknown[];
  /** Whether a handler's result is the framework's response object, and so no body. */
  isResponse(result: unknown): boolean;

  /** Used in place of `fail` where the framework takes whatever was thrown, and not only errors. */
  rethrow?(thrown: unknown): void;
  /** Hears that the request is about to be refused. */
  refusing?(): void;
  /** Hears that a handler of `respondWith` is about to run, and may send by itself. */
  handling?(): void;
  /** Hears of work that the response still waits for. */
  waitFor?(work: Promise<void>): void;
  /**
   * Gives, or resolves to, the value as the application shows it: after its hooks, and without the
   * fields that it hides. For an async iterable it gives one too.
   */
  expose?(value: unknown, contentType: string): unknown;
  /** `false` if `sendJson` would not hide what `expose` does. */
  canSendJson?(contentType: string): boolean;
  /**
   * Used in place of `sendStream` where middleware must see a body before its first byte exists.
   * `start` settles with that byte, and the host reports its rejection.
   */
  attachStream?(chunks: AsyncIterable<Uint8Array>, start: Promise<void>): void;
  /**
   * Whether the status is still the framework's default, where that is an error's. Without it, a 404
   * that was there before the exchange counts as such a default.
   */
  isStatusUnset?(): boolean;
  /** Logs an error that is answered with a problem of this status. */
  report?(error: Error, status: number): void;
}

/** What conneg's own adapters add. Not public. */
export interface OwnHost extends Host {
  /** Whether the framework sends the `headers` of an error only if that has a status. */
  readonly errorHeadersNeedStatus?: boolean;
  /** The text of a body that is the framework's own markup. Undefined for any other. */
  render?(body: object): Promise<string> | undefined;
  /** Whether it reads a bounded part of a stream, to be done with that before it answers. */
  readonly readsAhead?: boolean;
  /** The JSON Schema that governs a value of this type, if the route has one. */
  schemaOf?(contentType: string): object | undefined;
  /** Keeps other code off the response while conneg waits. Gives the function that ends this. */
  pause?(): (() => void) | undefined;
}

/** The status that the response has, or would get with a body. */
export const statusOf = (host: Host): number =>
  host.isStatusUnset?.() ? 200 : host.rawResponse.statusCode;
