// The Markdown has its page's address, so a relative link works as it is, unless there is a `<base>`.

/** Stands in for the request's, so that a forged Host never reaches a cached answer. */
const OWN_ORIGIN = 'https://own.invalid';

/** A script is no destination, and an image's bytes would outweigh the text. */
// eslint-disable-next-line no-control-regex -- Browsers skip control characters here.
const NO_ADDRESS = /^[\x00- ]*(?:javascript|vbscript|data):/i;

const parse = (address: string, base: string): URL | undefined =>
  URL.canParse(address, base) ? new URL(address, base) : undefined;

/** It is written once for each link. */
const LONGEST_BASE = 512;

/** What would end the link or its cell, and the end of what Markdown would decode, as `&colon;`. */
// eslint-disable-next-line no-control-regex -- Markdown allows none in a link.
const BREAKS_LINK = /[\x00- |]|;(?<=&#?\w{1,32};)/g;

export function baseOf(href: string, pageUrl: string): string | undefined {
  const { pathname = '/', search = '' } = parse(pageUrl, OWN_ORIGIN) ?? {};
  const base = parse(href, OWN_ORIGIN + pathname + search)?.href;
  if (base === undefined || base.length <= LONGEST_BASE) return base;
  throw new RangeError(`its <base> is over ${LONGEST_BASE} characters long`);
}

/** Undefined for what no reader can follow. */
export const destinationOf = (given: string, base: string | undefined): string | undefined =>
  resolved(given, base)?.replace(BREAKS_LINK, encodeURIComponent);

function resolved(given: string, base: string | undefined): string | undefined {
  const address = given.replace(/[\t\n\r]/g, '').trim();
  if (NO_ADDRESS.test(address)) return undefined;
  if (base === undefined || address.startsWith('//')) return address;
  const url = parse(address, base);
  if (url?.origin !== OWN_ORIGIN) return url?.href;
  // Two slashes would start a host.
  return url.href.slice(OWN_ORIGIN.length).replace(/^\/\//, '/.//');
}
