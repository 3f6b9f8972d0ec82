import { splitTarget } from '@conneg/core/features/language-paths';
import { pathBelow } from '@conneg/core/internal';
import { textAnswer, type Answer, type Fields } from './answer.js';
import { isHidden } from './root.js';

/** Linux's PATH_MAX. */
const LONGEST_PATH = 4096;
const NUL_OR_PARENT = /\0|(?:^|[/\\])\.\.(?:[/\\]|$)/;
/** An empty segment, or what Windows takes for a separator. */
const NO_FILE = /\/\/|\\/;
const ENCODED_SLASH = /%2f/i;

export interface RequestPath {
  /** Below the root: empty, or with a slash before each segment. */
  readonly folder: string;
  /** Empty if the path ends in a slash. */
  readonly name: string;
}

export function decode(path: string): string | undefined {
  try {
    return decodeURIComponent(path);
  } catch {
    return undefined;
  }
}

/**
 * Refuses a path that no application has a use for. Gives `undefined` for one that names no public
 * file, but may name a route, as `/packages/@scope%2Fname` and `/50%-off` do.
 */
export function readRequestPath(
  path: string,
  dotfiles: readonly string[],
): RequestPath | Answer | undefined {
  if (path.length > LONGEST_PATH) return textAnswer(414);
  const decoded = decode(path);
  if (NUL_OR_PARENT.test(decoded ?? path)) return textAnswer(400);
  if (decoded === undefined || NO_FILE.test(decoded) || ENCODED_SLASH.test(path)) return undefined;
  const isDotted = decoded.includes('/.');
  if (isDotted && decoded.split('/').some((name) => isHidden(name, dotfiles))) return undefined;
  return splitPath(decoded);
}

export function splitPath(path: string): RequestPath {
  const lastSlash = path.lastIndexOf('/');
  return { folder: path.slice(0, lastSlash), name: path.slice(lastSlash + 1) };
}

/** The rest of a path that starts with these segments, however the client has escaped them. */
export function belowPrefix(path: string, prefix: readonly string[]): string | undefined {
  let at = 0;
  for (const segment of prefix) {
    const slash = path.indexOf('/', at + 1);
    const end = slash === -1 ? path.length : slash;
    if (path[at] !== '/' || decode(path.slice(at + 1, end)) !== segment) return undefined;
    at = end;
  }
  return at === path.length || path[at] === '/' ? path.slice(at) : undefined;
}

/** An entry of `skip` may start at the prefix, or at the root of the site. */
export const isSkipped = (skip: readonly string[], below: string, whole: string): boolean =>
  skip.some((start) => (pathBelow(start, below) ?? pathBelow(start, whole)) !== undefined);

export function redirectToSlash(url: string, headers: Fields = {}): Answer {
  const { path, query } = splitTarget(url);
  // Browsers read a second slash or a backslash at the start as the beginning of a host name.
  const target = `/${path}/`.replace(/^[/\\]+/, '/') + query;
  const location = target.replace(/[^!-~]|["<>\\]/g, encodeURIComponent);
  return textAnswer(301, { ...headers, location });
}
