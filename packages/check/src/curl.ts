import type { Client } from './clients.js';

/** A report gets pasted into issues and logs. */
const SECRET = /auth|cookie|token|key|secret/i;

const quoted = (text: string): string => `'${text.replaceAll("'", String.raw`'\''`)}'`;

export function withoutPassword(given: URL): string {
  const url = new URL(given);
  url.username = url.password = url.hash = '';
  return url.href;
}

/** It prints the headers and the body's digest, since the body may be compressed. */
export function curlLine(url: URL, { headers }: Client): string {
  const options = Object.entries(headers).map(
    ([name, value]) => `-H ${quoted(`${name}: ${SECRET.test(name) ? '…' : value}`)}`,
  );
  return `curl -gsS -D /dev/stderr ${options.join(' ')} ${quoted(withoutPassword(url))} | cksum`;
}
