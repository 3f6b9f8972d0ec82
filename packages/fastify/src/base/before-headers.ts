import type { ServerResponse } from 'node:http';
import type { ResponseHeaders } from '@conneg/core/adapter';
import { hasLowerCaseNames, PassedHeaders } from '@conneg/core/internal';
import onHeaders from 'on-headers';

type WriteHead = (this: ServerResponse, status: number, ...rest: unknown[]) => ServerResponse;

/**
 * An `onSend` hook would not have the last word: later hooks, and handlers that write to `reply.raw`,
 * come after it. Fastify mostly passes all headers to `writeHead` as one object. on-headers would
 * set them one by one, which costs more than negotiating does, so it is left the other cases.
 */
export function beforeHeaders(
  response: ServerResponse,
  listener: (headers: ResponseHeaders) => void,
  kept?: ResponseHeaders,
): void {
  const target: { writeHead: WriteHead } = response as never;
  const { writeHead } = target;

  const watchedWriteHead: WriteHead = (status, ...rest) => {
    const [fields] = rest;
    if (hasLowerCaseNames(fields) && response.getHeaderNames().length === 0) {
      const headers = new PassedHeaders(fields, kept);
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
