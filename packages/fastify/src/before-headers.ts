import type { OutgoingHttpHeaders, ServerResponse } from 'node:http';
import type { ResponseHeaders } from '@conneg/core/adapter';
import onHeaders from 'on-headers';

/** The headers that were passed to `writeHead`. They are the caller's, so a change makes a copy. */
class PassedHeaders implements ResponseHeaders {
  constructor(public fields: OutgoingHttpHeaders) {}

  getHeader(name: string): OutgoingHttpHeaders[string] {
    return this.fields[name.toLowerCase()];
  }

  setHeader(name: string, value: string): void {
    this.fields = { ...this.fields, [name.toLowerCase()]: value };
  }

  removeHeader(name: string): void {
    const others = Object.entries(this.fields).filter(([each]) => each !== name.toLowerCase());
    this.fields = Object.fromEntries(others);
  }
}

function hasLowerCaseNames(fields: unknown): fields is OutgoingHttpHeaders {
  if (typeof fields !== 'object' || fields === null || Array.isArray(fields)) return false;
  for (const name in fields) if (name !== name.toLowerCase()) return false;
  return true;
}

type WriteHead = (this: ServerResponse, status: number, ...rest: unknown[]) => ServerResponse;

/**
 * An `onSend` hook would not have the last word: later hooks, and handlers that write to `reply.raw`,
 * come after it. Fastify mostly passes all headers to `writeHead` as one object. on-headers would
 * set them one by one, which costs more than negotiating does, so it is left the other cases.
 */
export function beforeHeaders(
  response: ServerResponse,
  listener: (headers: ResponseHeaders) => void,
): void {
  const target: { writeHead: WriteHead } = response as never;
  const { writeHead } = target;

  const watchedWriteHead: WriteHead = (status, ...rest) => {
    const [fields] = rest;
    if (hasLowerCaseNames(fields) && response.getHeaderNames().length === 0) {
      const headers = new PassedHeaders(fields);
      response.statusCode = status;
      listener(headers);
      return writeHead.call(response, status, headers.fields);
    }
    target.writeHead = writeHead;
    onHeaders(response, listener.bind(undefined, response));
    return target.writeHead.call(response, status, ...rest);
  };
  target.writeHead = watchedWriteHead;
}
