// Reads a page's bytes as a browser would: by its mark, its Content-Type, or its `<meta>`.

const CHARSET = /charset\s*=\s*["']?([\w.:-]+)/i;
/** How far a browser looks for the `<meta>`. */
const START = 1024;

function charsetOf(bytes: Uint8Array, contentType: string): string {
  const start = String.fromCharCode(...bytes.subarray(0, START));
  if (start.startsWith('\xef\xbb\xbf')) return 'utf-8';
  if (start.startsWith('\xff\xfe')) return 'utf-16le';
  if (start.startsWith('\xfe\xff')) return 'utf-16be';
  const stated = CHARSET.exec(contentType)?.[1];
  if (stated !== undefined) return stated;
  const own = CHARSET.exec(start.match(/<meta\s[^>]*/gi)?.join() ?? '')?.[1];
  // What could be read as ASCII is not UTF-16.
  return own === undefined || /^utf-16/i.test(own) ? 'utf-8' : own;
}

/** Throws for a charset that the runtime does not know. */
export function textOf(bytes: Uint8Array, contentType: string): string {
  const decoder = new TextDecoder(charsetOf(bytes, contentType));
  if (decoder.encoding === 'utf-8') return decoder.decode(bytes);
  // Unless it streams, Node 20 reads windows-1252 as ISO-8859-1, and loses the euro sign.
  return decoder.decode(bytes, { stream: true }) + decoder.decode();
}
