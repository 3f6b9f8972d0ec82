import type { Host } from '@conneg/core/adapter';

type RawResponse = Host['rawResponse'];

/** A response that is still being made, in the shape of Node's, which the core works on. */
export class ResponseDraft implements RawResponse {
  headersSent = false;
  writableEnded = false;
  protected readonly fields: Headers = new Headers();
  private status = 200;
  private isClosed = false;
  private listeners: (() => void)[] = [];

  constructor(readonly request: Request) {}

  get statusCode(): number {
    return this.status;
  }

  get destroyed(): boolean {
    return this.isClosed || this.request.signal.aborted;
  }

  setStatus(status: number): void {
    this.status = status;
  }

  getHeader(name: string): string | string[] | undefined {
    return this.fields.get(name) === null ? undefined : linesOf(this.fields, name);
  }

  setHeader(name: string, value: string | readonly string[]): void {
    this.fields.delete(name);
    for (const line of [value].flat()) this.fields.append(name, line);
  }

  removeHeader(name: string): void {
    this.fields.delete(name);
  }

  /** The headers of the `Response`. */
  allHeaders(): Headers {
    return this.fields;
  }

  /** Hears of each `Response` that is made from it. */
  made?(response: Response): void;

  /** Few responses ask, so only they pay for the request's signal, which servers make on demand. */
  once(_event: 'close', listener: () => void): void {
    this.request.signal.addEventListener('abort', this.destroy);
    this.listeners.push(listener);
  }

  readonly destroy = (): void => {
    this.isClosed = true;
    this.request.signal.removeEventListener('abort', this.destroy);
    for (const listener of this.listeners.splice(0)) listener();
  };

  /** Nothing has gone out yet, so an error handler may still make another `Response`. */
  reopen(): void {
    this.headersSent = this.writableEnded = this.isClosed = false;
  }
}

const linesOf = (headers: Headers, name: string): string | string[] =>
  name.toLowerCase() === 'set-cookie' ? headers.getSetCookie() : (headers.get(name) as string);
