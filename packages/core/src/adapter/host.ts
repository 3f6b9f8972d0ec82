// What an adapter gives the core. Node's types are described here by shape, not imported.
import type { RequestLine, RequestHeaders, TypeRegistry } from '../decision/index.js';

/** The part of `iconv-lite` that is needed to send text in other charsets than UTF-8. */
export interface Codec {
  encodingExists(charset: string): boolean;
  encode(text: string, charset: string, options?: { addBOM?: boolean }): Uint8Array;
  decode(bytes: Uint8Array, charset: string): string;
}

/** The same for all requests. */
export interface Platform {
  readonly registry: TypeRegistry;
  readonly codec: Codec;
}

export type OutgoingValue = string | number | readonly string[] | undefined;

export interface ResponseHeaders {
  getHeader(name: string): OutgoingValue;
  setHeader(name: string, value: string): unknown;
  removeHeader(name: string): unknown;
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
  /** Hears that the request is about to be refused. */
  refusing?(): void;
  /** Hears of work that the response still waits for. */
  waitFor?(work: Promise<void>): void;
  /** The value without the fields that the route hides from its responses. */
  expose?(value: unknown, contentType: string): unknown;
}
