import type { Stats } from 'node:fs';
import type { IncomingHttpHeaders } from 'node:http';
import { resolve, sep } from 'node:path';
import { fileURLToPath } from 'node:url';
import { createNegotiator } from '@conneg/core';
import {
  expected,
  functionOf,
  isFields,
  listOf,
  mistake,
  readBoolean,
  readFields,
  readText,
  show,
  type Reader,
  type Readers,
} from '@conneg/core/internal';
import { registry } from '@conneg/mime';
import type { PendingHeaders } from './answer.js';
import { isAsset, isServerSource } from './kinds.js';
import { decode, readRequestPath, type RequestPath } from './request-path.js';

/** What the requests of all frameworks have. */
export interface AnyRequest {
  readonly method?: string | undefined;
  readonly url?: string | undefined;
  readonly headers: IncomingHttpHeaders;
}

export interface FilesOptions<Request = AnyRequest> {
  /** The folder to serve, or several to try in order. A relative path starts at the working directory. */
  readonly root: string | URL | readonly (string | URL)[];
  /** The path under which the folder appears, such as `'/assets'`. */
  readonly prefix?: string | undefined;
  /** The tags that count as languages in file names. The first is the default. */
  readonly languages?: readonly string[] | undefined;
  /** The extensions that a URL may leave out, such as `['html']`, or `false` for none. */
  readonly extensions?: readonly string[] | false | undefined;
  /** A single-page app's page, such as `'index.html'`. It answers a miss that names HTML in Accept. */
  readonly fallback?: string | undefined;
  /** As `fallback`, with status 404. */
  readonly notFound?: string | undefined;
  /** Says which misses get the page of `fallback` or `notFound`, in place of the rule by Accept. */
  readonly fallbackIf?: ((request: Request) => boolean | Promise<boolean>) | undefined;
  /** The paths to leave alone, each with all below it, such as `['/api']`. */
  readonly skip?: readonly string[] | undefined;
  /** With `false`, `/guide` gets the page of the folder `guide`, and no redirect to `/guide/`. */
  readonly redirect?: boolean | undefined;
  /** The names with a leading dot that are served, such as `['.well-known']`. */
  readonly dotfiles?: readonly string[] | undefined;
  /** Answers `/hero.jpg` with `hero.avif` or the like, if the client names that format. */
  readonly upgradeImages?: boolean | undefined;
  /** How long caches may keep a file: milliseconds, or text such as `'2h'` or `'30 days'`. */
  readonly maxAge?: number | string | undefined;
  /** Tells caches not to ask again until `maxAge` has passed, even on a reload. */
  readonly immutable?: boolean | undefined;
  /** Changes a file's headers. `path` and `stats` are those of the file before compression. */
  readonly setHeaders?:
    | ((response: PendingHeaders, path: string, stats: Stats, request: Request) => unknown)
    | undefined;
}

export interface Settings {
  readonly roots: readonly string[];
  /** Its segments, decoded. */
  readonly prefix: readonly string[];
  readonly languages: readonly string[];
  /** In lower case, with their dots. `undefined` sets no limit. */
  readonly extensions: readonly string[] | undefined;
  /** The page of `fallback` or of `notFound`. */
  readonly fallback: (RequestPath & { readonly status: number }) | undefined;
  readonly fallbackIf: ((request: AnyRequest) => unknown) | undefined;
  readonly skip: readonly string[];
  readonly redirect: boolean;
  readonly dotfiles: readonly string[];
  readonly upgradeImages: boolean;
  readonly cacheControl: string;
  readonly setHeaders: FilesOptions['setHeaders'];
}

const DURATION =
  /^(\d+(?:\.\d+)?) ?(ms|s(?:ec(?:ond)?s?)?|m(?:in(?:ute)?s?)?|h(?:ours?)?|d(?:ays?)?|w(?:eeks?)?|y(?:ears?)?)$/;
const SECONDS_BY_INITIAL = { s: 1, m: 60, h: 3600, d: 86_400, w: 604_800, y: 31_536_000 };

function secondsOf(duration: unknown): number {
  if (typeof duration === 'number') return duration / 1000;
  const [, count, unit = 'ms'] = (typeof duration === 'string' && DURATION.exec(duration)) || [];
  if (unit === 'ms') return Number(count) / 1000;
  return Number(count) * SECONDS_BY_INITIAL[unit[0] as keyof typeof SECONDS_BY_INITIAL];
}

const readSeconds: Reader<number> = (value, place) => {
  const seconds = secondsOf(value);
  if (seconds >= 0 && seconds <= Number.MAX_SAFE_INTEGER) return Math.floor(seconds);
  throw expected(place, "milliseconds, or text such as '2h' or '30 days'", value);
};

/** The absolute form of a path or a `file:` URL. */
export const readPath: Reader<string> = (value, place) => {
  if (value instanceof URL) return resolve(fileURLToPath(value));
  if (typeof value === 'string' && value !== '') return resolve(value);
  throw expected(place, 'a path or a file: URL', value);
};

const readRoots: Reader<string[]> = (value, place) =>
  Array.isArray(value) && value.length > 0
    ? listOf(readPath, "['dist', 'public']")(value, place)
    : [readPath(value, place)];

const readPrefix: Reader<string[]> = (value, place) => {
  if (typeof value !== 'string' || !/^(\/|$)/.test(value)) {
    throw expected(place, "a path such as '/assets'", value);
  }
  const segments = value.replace(/\/+$/, '').split('/').slice(1);
  return segments.map((segment) => decode(segment) ?? segment);
};

const readSkipped: Reader<string> = (value, place) => {
  if (typeof value === 'string' && /^\/[^*?#]*$/.test(value)) return value;
  throw expected(place, "a path without *, such as '/api', which covers all below it", value);
};

const readExtension: Reader<string> = (value, place) => {
  const extension = readText(value, place).toLowerCase().replace(/^\.?/, '.');
  const type = /^\.[^./]+$/.test(extension) ? registry.contentType(extension) : undefined;
  if (type === undefined) throw expected(place, "a known extension, such as 'html'", value);
  if (!isAsset(extension, type) && !isServerSource(extension)) return extension;
  throw mistake(`${place} is ${show(value)}, but such a file needs its full name. Leave it out.`);
};

const readDotfile: Reader<string> = (value, place) => {
  if (typeof value === 'string' && /^\.(?!\.$)[^/\\]+$/.test(value)) return value;
  throw expected(place, "one name that starts with a dot, such as '.well-known'", value);
};

interface Given extends Omit<Settings, 'roots' | 'fallback' | 'cacheControl'> {
  readonly root: readonly string[];
  readonly fallback: string;
  readonly notFound: string;
  readonly maxAge: number;
  readonly immutable: boolean;
}

const READERS: Readers<Given> = {
  root: readRoots,
  prefix: readPrefix,
  languages: /* @__PURE__ */ listOf(readText, "['en', 'de']"),
  extensions: (value, place) =>
    value === false ? [] : listOf(readExtension, "['html'], or false")(value, place),
  fallback: readText,
  notFound: readText,
  fallbackIf: /* @__PURE__ */ functionOf('a function of the request'),
  skip: /* @__PURE__ */ listOf(readSkipped, "['/api']"),
  redirect: readBoolean,
  dotfiles: /* @__PURE__ */ listOf(readDotfile, "['.well-known']"),
  upgradeImages: readBoolean,
  maxAge: readSeconds,
  immutable: readBoolean,
  setHeaders: /* @__PURE__ */ functionOf('a function'),
};

function fallbackOf(given: Partial<Given>, roots: readonly string[]): Settings['fallback'] {
  const { fallback, notFound, dotfiles = [] } = given;
  if (fallback && notFound) {
    throw mistake('fallback and notFound answer the same requests. Give only one of them.');
  }
  const page = fallback ?? notFound;
  if (page === undefined && given.fallbackIf) {
    throw mistake("fallbackIf has no page to send. Add one, such as fallback: 'index.html'.");
  }
  if (page === undefined) return undefined;
  const path = readRequestPath(encodeURI(page.replace(/^(\.?\/)?/, '/')), dotfiles);
  const startsAtDisk = roots.some((root) => page.startsWith(root + sep));
  if (path === undefined || 'status' in path || path.name === '' || startsAtDisk) {
    const wanted = "a public file's path from root, such as 'index.html'";
    throw expected(fallback ? 'fallback' : 'notFound', wanted, page);
  }
  return { ...path, status: fallback ? 200 : 404 };
}

/** `caller` is the function that was given them. */
export function readOptions(options: unknown, caller: string): Settings {
  if (!isFields(options)) {
    throw expected(`the argument of ${caller}`, "an object such as { root: 'public' }", options);
  }
  const given = readFields(options, caller, READERS);
  const { languages = [], maxAge = 0, immutable = false } = given;
  if (immutable && maxAge === 0) {
    throw mistake("immutable does nothing without a maxAge. Add one, such as '1y'.");
  }
  if (languages.length > 0) createNegotiator({ languages }); // It throws on a bad tag.
  const roots = given.root ?? readRoots(undefined, `${caller}.root`);
  return {
    roots,
    prefix: given.prefix ?? [],
    languages,
    extensions: given.extensions,
    fallback: fallbackOf(given, roots),
    fallbackIf: given.fallbackIf,
    skip: given.skip ?? [],
    redirect: given.redirect ?? true,
    dotfiles: given.dotfiles ?? [],
    upgradeImages: given.upgradeImages ?? false,
    cacheControl: `public, max-age=${maxAge}${immutable ? ', immutable' : ''}`,
    setHeaders: given.setHeaders,
  };
}
