// Without conneg, the response is over when `res.json()` returns, and a later `next()`, `.end()` or
// `.status()` changes nothing. While a serializer is at work, the response is made to look so.
import type { Response } from 'express';

const WRITERS = ['setHeader', 'appendHeader', 'removeHeader', 'writeHead', 'write', 'end'];

/** Gives the function that opens the response again. */
export function pause(response: Response): () => void {
  const { statusCode } = response;
  const before = Object.fromEntries(
    [...WRITERS, 'headersSent'].map((name) => [
      name,
      Reflect.getOwnPropertyDescriptor(response, name),
    ]),
  );
  for (const name in before) {
    const value = name === 'headersSent' || (() => response);
    Reflect.defineProperty(response, name, { value, configurable: true, writable: true });
  }
  return () => {
    response.statusCode = statusCode;
    for (const [name, own] of Object.entries(before)) {
      if (own) Reflect.defineProperty(response, name, own);
      else Reflect.deleteProperty(response, name);
    }
  };
}
