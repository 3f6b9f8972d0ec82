import { textAnswer, type Answer } from './answer.js';

/** Linux's PATH_MAX. */
const LONGEST_PATH = 4096;
const NUL_OR_PARENT = /\0|(?:^|[/\\])\.\.(?:[/\\]|$)/;
/** A dotfile, an empty segment, or what Windows takes for a separator. */
const NO_PUBLIC_FILE = /\/[./]|\\/;
const ENCODED_SLASH = /%2f/i;

export interface RequestPath {
  /** Below the root: empty, or with a slash before each segment. */
  readonly folder: string;
  /** Empty if the path ends in a slash. */
  readonly name: string;
}

function decode(path: string): string | undefined {
  try {
    return decodeURIComponent(path);
  } catch {
    return undefined;
  }
}

/**
 * Refuses a path that no application has a use for. Gives `undefined` for one that names no public
 * file, but may name a route, as `/packages/@scope%2Fname` does.
 */
export function readRequestPath(path: string): RequestPath | Answer | undefined {
  if (path.length > LONGEST_PATH) return textAnswer(414);
  const decoded = decode(path);
  if (decoded === undefined || NUL_OR_PARENT.test(decoded)) return textAnswer(400);
  if (NO_PUBLIC_FILE.test(decoded) || ENCODED_SLASH.test(path)) {
    return undefined;
  }
  const lastSlash = decoded.lastIndexOf('/');
  return { folder: decoded.slice(0, lastSlash), name: decoded.slice(lastSlash + 1) };
}

/** The path and the query of a request's target, which a proxy's client sends with an origin. */
export function splitTarget(url: string): { path: string; query: string } {
  const [, path = '', query = ''] = /^(?:https?:\/\/[^/?#]*)?([^?#]*)([^#]*)/i.exec(url) ?? [];
  return { path, query };
}

export function redirectToSlash(url: string): Answer {
  const { path, query } = splitTarget(url);
  // Browsers read a second slash or a backslash at the start as the beginning of a host name.
  const target = `/${path}/`.replace(/^[/\\]+/, '/') + query;
  const location = target.replace(/[^!-~]|["<>\\]/g, encodeURIComponent);
  return textAnswer(301, { location });
}
