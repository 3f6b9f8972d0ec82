// Taking a request's target apart, and spelling it for a header or a page. All of it is client text.

export const SWITCH_PARAMETER = 'lang';

interface Parts {
  /** Only a proxy's client and Fetch give one. */
  readonly origin: string;
  readonly path: string;
  /** Empty, or with its `?`. */
  readonly query: string;
}

export function splitTarget(url: string): Parts {
  const [, origin = '', path = '', query = ''] =
    /^(https?:\/\/[^/?#]*)?([^?#]*)([^#]*)/i.exec(url) ?? [];
  return { origin, path, query };
}

/** The menu's parameter, and the query without it, otherwise as it was written. */
export function takeSwitch(query: string): { asked: string | undefined; others: string } {
  const start = `${SWITCH_PARAMETER}=`;
  if (!query.includes(start)) return { asked: undefined, others: query };
  const pairs = query.slice(1).split('&');
  const asked = pairs.find((pair) => pair.startsWith(start))?.slice(start.length);
  const others = pairs.filter((pair) => !pair.startsWith(start)).join('&');
  return { asked, others: others && `?${others}` };
}

/** A page may end in `.html`, or in a version such as `v1.2`. */
export const isFile = (path: string): boolean =>
  /\.(?!x?html?$)\d?[a-z][a-z\d]{0,15}$/i.test(path.slice(-20));

function encode(character: string): string {
  const code = character.codePointAt(0) as number;
  // Node gives each raw byte of a target as one character.
  if (code <= 0xff) return `%${code.toString(16).toUpperCase().padStart(2, '0')}`;
  return encodeURIComponent(/\p{Cs}/u.test(character) ? '\uFFFD' : character);
}

/** Browsers read a backslash as a slash, and what follows two slashes as a host. */
export const asLocation = (target: string): string =>
  target.replace(/[^!-~]|["<>\\`]/gu, encode).replace(/^\/+/, '/');

/** Safe in an attribute too, whichever quotes it has. */
export const asLink = (target: string): string => asLocation(target).replaceAll("'", '%27');
