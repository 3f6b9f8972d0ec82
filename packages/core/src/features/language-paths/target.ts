// Taking a request's target apart, and spelling it for a header or a page. All of it is client text.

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
export function takeSwitch(
  query: string,
  name: string,
): { asked: string | undefined; others: string } {
  const start = `${name}=`;
  if (!query.includes(start)) return { asked: undefined, others: query };
  const pairs = query.slice(1).split('&');
  const asked = pairs.find((pair) => pair.startsWith(start))?.slice(start.length);
  const others = pairs.filter((pair) => !pair.startsWith(start)).join('&');
  return { asked, others: others && `?${others}` };
}

const TRACKING =
  /^(utm_[^=]*|gad_[^=]*|[gdy]clid|(fb|tw|tt)clid|msclkid|gclsrc|[gw]braid|srsltid|igshid|li_fat_id|mc_[ce]id|mkt_tok|_ga|_gl|_hsenc|_hsmi)(=|$)/i;

/** Search engines take each address in hreflang for a page of its own. */
export function withoutTracking(query: string): string {
  const pairs = query.slice(1).split('&');
  const kept = pairs.filter((pair) => !TRACKING.test(pair));
  if (kept.length === pairs.length) return query;
  return kept.length > 0 ? `?${kept.join('&')}` : '';
}

/** Leaves `%25` and the likes of `%2F`, so that the segments stay and can be decoded again. */
export const decodePath = (path: string): string =>
  path.replace(/(?:%(?!25)[\da-f]{2})+/gi, (encoded) => {
    try {
      return decodeURI(encoded);
    } catch {
      return encoded;
    }
  });

/** A page may end in `.html`, or in a version such as `v1.2`. */
export const isFile = (path: string): boolean =>
  /\.(?!x?html?$)\d?[a-z][a-z\d]{0,15}$/i.test(path.slice(-20));

function encode(character: string): string {
  const code = character.codePointAt(0) as number;
  // Node gives each raw byte of a target as one character.
  if (code <= 0xff) return `%${code.toString(16).toUpperCase().padStart(2, '0')}`;
  return inUtf8(character);
}

const inUtf8 = (character: string): string =>
  encodeURIComponent(/\p{Cs}/u.test(character) ? '\uFFFD' : character);

/** For what a programmer wrote, whose characters are no bytes. */
export const encodeText = (href: string): string => href.replace(/\P{ASCII}/gu, inUtf8);

/** Browsers read a backslash as a slash, and what follows two slashes as a host. */
export const asLocation = (target: string): string =>
  target.replace(/[^!-~]|["<>\\`]/gu, encode).replace(/^\/+/, '/');

/** Safe in an attribute too, whichever quotes it has. */
export const asLink = (target: string): string => asLocation(target).replaceAll("'", '%27');
