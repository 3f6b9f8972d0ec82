// Whether the client is still there, and how it learns that a body was cut short.
import type { RawResponse } from './host.js';

interface Socket {
  readonly destroyed: boolean;
  /** Under TLS, the TCP socket. */
  readonly _parent?: Socket | null;
  once(event: 'close', listener: () => void): unknown;
  resetAndDestroy?(): unknown;
}

/** What Node's HTTP/1 response has besides. */
type Http1Response = RawResponse & {
  readonly socket?: Socket | null;
  readonly req?: { readonly socket?: Socket; readonly httpVersion?: string };
};

/** Node gives a pipelined response its socket only in its turn, and till then tells it of no close. */
const awaitedSocket = (response: Http1Response): Socket | undefined =>
  response.socket === null && !response.writableEnded ? response.req?.socket : undefined;

export const isClosed = (response: RawResponse): boolean =>
  response.stream?.destroyed ??
  (response.destroyed === true || awaitedSocket(response)?.destroyed === true);

/** One listener on the socket serves all that wait for it, or Node would warn of a leak. */
const waiting = /* @__PURE__ */ new WeakMap<Socket, Set<() => void>>();

function listenersOf(socket: Socket): Set<() => void> {
  const known = waiting.get(socket);
  if (known) return known;
  const listeners = new Set<() => void>();
  waiting.set(socket, listeners);
  socket.once('close', () => {
    for (const listener of listeners) listener();
  });
  return listeners;
}

/** Calls the listener when the response is over or the client has left, maybe more than once. */
export function onClose(response: RawResponse, listener: () => void): void {
  if (isClosed(response)) {
    listener();
    return;
  }
  response.once('close', listener);
  const socket = awaitedSocket(response);
  if (socket === undefined) return;
  const listeners = listenersOf(socket).add(listener);
  response.once('close', () => listeners.delete(listener));
}

/** A body that is cut short must not look whole. */
export function abortIfStarted(response: Http1Response): void {
  if (!response.headersSent || response.writableEnded) return;
  // In HTTP/1.0, which nginx speaks to its upstream by default, a close is how a whole body ends.
  if (response.req?.httpVersion === '1.0') reset(response.socket);
  // HTTP/2 tells the client only when given an error; HTTP/1 would report that one a second time.
  response.destroy(response.stream && new Error('The body failed.'));
}

function reset(socket: Socket | null | undefined): void {
  try {
    (socket?._parent ?? socket)?.resetAndDestroy?.();
  } catch {
    // Only TCP has a reset, and a Unix socket can do no more than close.
  }
}
