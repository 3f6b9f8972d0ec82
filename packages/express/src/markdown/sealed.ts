// While a page is held, its response must look as if the page were on its way. Otherwise an error
// handler, or a route that answers twice, would add its own headers and text to that page.
import type { ServerResponse } from 'node:http';
import type { ResponseHeaders } from '@conneg/core/adapter';

function refuseHeader(): never {
  const error = new Error('Cannot set headers after they are sent to the client');
  throw Object.assign(error, { code: 'ERR_HTTP_HEADERS_SENT' });
}

export class Sealed {
  /** The way to the headers that stays open. */
  readonly headers: ResponseHeaders;
  private readonly replaced = new Map<string, PropertyDescriptor | undefined>();

  constructor(private readonly response: ServerResponse) {
    this.headers = {
      getHeader: response.getHeader.bind(response),
      setHeader: response.setHeader.bind(response),
      removeHeader: response.removeHeader.bind(response),
    };
    this.replace('headersSent', true);
    this.replace('setHeader', refuseHeader);
    this.replace('removeHeader', refuseHeader);
  }

  end(): void {
    this.replace('writableEnded', true);
  }

  open(): void {
    for (const [name, before] of this.replaced) {
      if (before) Object.defineProperty(this.response, name, before);
      else Reflect.deleteProperty(this.response, name);
    }
  }

  private replace(name: keyof ServerResponse & string, value: unknown): void {
    this.replaced.set(name, Object.getOwnPropertyDescriptor(this.response, name));
    Object.defineProperty(this.response, name, { value, configurable: true, writable: true });
  }
}
