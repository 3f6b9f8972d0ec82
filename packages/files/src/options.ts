import type { Stats } from 'node:fs';
import { resolve } from 'node:path';
import { fileURLToPath } from 'node:url';
import { inspect } from 'node:util';
import { createNegotiator } from '@conneg/core';
import type { PendingHeaders } from './answer.js';

export interface FilesOptions {
  /** The folder to serve. A relative path starts at the working directory. */
  readonly root: string | URL;
  /** The path under which the folder appears, such as `'/assets'`. */
  readonly prefix?: string | undefined;
  /** The tags that count as languages in file names. The first is the default. */
  readonly languages?: readonly string[] | undefined;
  /** Answers `/hero.jpg` with `hero.avif` or the like, if the client names that format. */
  readonly upgradeImages?: boolean | undefined;
  /** How long caches may keep a file: milliseconds, or text such as `'2h'` or `'30 days'`. */
  readonly maxAge?: number | string | undefined;
  /** Tells caches not to ask again until `maxAge` has passed, even on a reload. */
  readonly immutable?: boolean | undefined;
  /** Changes a file's headers. `path` and `stats` are those of the file before compression. */
  readonly setHeaders?:
    ((response: PendingHeaders, path: string, stats: Stats) => unknown) | undefined;
}

export interface Settings {
  readonly root: string;
  /** Without a slash at its end. */
  readonly prefix: string;
  readonly languages: readonly string[];
  readonly upgradeImages: boolean;
  readonly cacheControl: string;
  readonly setHeaders: FilesOptions['setHeaders'];
}

type Check = [wanted: string, passes: (value: unknown) => boolean];

const DURATION =
  /^(\d+(?:\.\d+)?) ?(ms|s(?:ec(?:ond)?s?)?|m(?:in(?:ute)?s?)?|h(?:ours?)?|d(?:ays?)?|w(?:eeks?)?|y(?:ears?)?)$/;
const SECONDS_BY_INITIAL = { s: 1, m: 60, h: 3600, d: 86_400, w: 604_800, y: 31_536_000 };

function secondsOf(duration: unknown): number {
  if (typeof duration === 'number') return duration / 1000;
  const [, count, unit = 'ms'] = (typeof duration === 'string' && DURATION.exec(duration)) || [];
  if (unit === 'ms') return Number(count) / 1000;
  return Number(count) * SECONDS_BY_INITIAL[unit[0] as keyof typeof SECONDS_BY_INITIAL];
}

const FLAG: Check = ['true or false', (value) => typeof value === 'boolean'];

const CHECKS: Readonly<Record<Exclude<keyof FilesOptions, 'root'>, Check>> = {
  prefix: [
    "a path such as '/assets'",
    (value) => typeof value === 'string' && /^(\/|$)/.test(value),
  ],
  languages: [
    "an array of tags, such as ['en', 'de']",
    (value) => Array.isArray(value) && value.every((tag) => typeof tag === 'string'),
  ],
  upgradeImages: FLAG,
  maxAge: [
    "milliseconds, or text such as '2h' or '30 days'",
    (value) => secondsOf(value) >= 0 && secondsOf(value) <= Number.MAX_SAFE_INTEGER,
  ],
  immutable: FLAG,
  setHeaders: ['a function', (value) => typeof value === 'function'],
};

const wrongValue = (place: string, wanted: string, value: unknown): TypeError =>
  new TypeError(`conneg: ${place} must be ${wanted}, but is ${inspect(value, { depth: 0 })}.`);

/** The absolute form of a path or a `file:` URL. */
export function readPath(value: unknown, place: string): string {
  if (value instanceof URL) return resolve(fileURLToPath(value));
  if (typeof value === 'string' && value !== '') return resolve(value);
  throw wrongValue(place, 'a path or a file: URL', value);
}

function check(options: unknown): void {
  if (typeof options !== 'object' || options === null) {
    throw wrongValue("serveFiles' argument", "an object such as { root: 'public' }", options);
  }
  for (const [name, value] of Object.entries(options)) {
    if (name === 'root' || value === undefined) continue;
    if (!Object.hasOwn(CHECKS, name)) {
      const known = Object.keys(CHECKS).join(', ');
      throw new TypeError(`conneg: "${name}" is unknown in serveFiles. Use root, ${known}.`);
    }
    const [wanted, passes] = CHECKS[name as keyof typeof CHECKS];
    if (!passes(value)) throw wrongValue(name, wanted, value);
  }
}

export function readOptions(options: FilesOptions): Settings {
  check(options);
  const { prefix = '', languages = [], maxAge = 0, immutable = false } = options;
  const seconds = Math.floor(secondsOf(maxAge));
  if (immutable && seconds === 0) {
    throw new TypeError("conneg: immutable does nothing without a maxAge. Add one, such as '1y'.");
  }
  if (languages.length > 0) createNegotiator({ languages }); // It throws on a bad tag.
  return {
    root: readPath(options.root, 'root'),
    prefix: prefix.replace(/\/+$/, ''),
    languages: [...languages],
    upgradeImages: options.upgradeImages ?? false,
    cacheControl: `public, max-age=${seconds}${immutable ? ', immutable' : ''}`,
    setHeaders: options.setHeaders,
  };
}
