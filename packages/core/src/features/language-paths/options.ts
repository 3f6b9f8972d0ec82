// The options of `languagePaths`, and their checks.
import { readBasePath, READERS, readHeaderName, type Settings } from '../../options/settings.js';
import {
  expected,
  functionOf,
  isFields,
  listOf,
  mistake,
  oneOf,
  readBoolean,
  readFields,
  type Reader,
  type Readers,
} from '../../options/mistakes.js';
import type { Offer, OfferSpec, OfferValue } from '../../options/offer.js';
import type { MatchOptions } from '../../options/options.js';

export interface LanguageCookie {
  /** Default: `'lang'`. */
  readonly name?: string | undefined;
  /** In seconds. Default: a year. */
  readonly maxAge?: number | undefined;
  readonly domain?: string | undefined;
  /** Default: `'/'`. */
  readonly path?: string | undefined;
  /** Default: `'lax'`. */
  readonly sameSite?: 'lax' | 'strict' | 'none' | undefined;
  readonly secure?: boolean | undefined;
  readonly httpOnly?: boolean | undefined;
}

/** As a method, it may take the site's own tags where `register` in Fastify knows only `string`. */
type Exists<Language = string> = {
  exists(
    path: string,
    language: Language,
    languages: readonly Language[],
  ): boolean | PromiseLike<boolean>;
}['exists'];

export interface PathOptions<Request, Language extends Offer = Offer> {
  /** Each is also the prefix of its pages. The first is the default. */
  readonly languages: readonly Language[];
  /** Such as `'https://example.com'`. It makes the addresses of alternates absolute. */
  readonly origin?: string | undefined;
  /** With `'except-default'`, the first language has no prefix. Default: `'always'`. */
  readonly prefix?: 'always' | 'except-default' | undefined;
  /** The cookie that remembers the menu's choice: its name, its attributes, or `false` for none. */
  readonly cookie?: boolean | string | LanguageCookie | undefined;
  /** What to leave alone besides files: paths and all below them, or a function of the request. */
  readonly skip?: readonly string[] | ((request: Request) => boolean) | undefined;
  /** The path that comes before the prefix, where no router has cut it off: `'/app'`. */
  readonly base?: string | undefined;
  /**
   * Whether a language has a page. `path` is the routes' own, decoded, without base, prefix or query.
   * A path that no language has is treated as one that all have.
   *
   * @example
   * languagePaths({ languages, exists: (path, language) => pages[language].has(path) });
   */
  readonly exists?: Exists<OfferValue<Language>> | undefined;
  /**
   * Translated slugs, by the routes' own path and then by language.
   *
   * @example
   * languagePaths({ languages, paths: { '/products/:id': { de: '/produkte/:id' } } });
   */
  readonly paths?: Readonly<Record<string, Readonly<Partial<Record<string, string>>>>> | undefined;
  /** The name of the menu's query parameter. Default: `'lang'`. */
  readonly query?: string | undefined;
  readonly languageMatching?: MatchOptions['languageMatching'];
}

interface Cookie {
  readonly name: string;
  /** All that follows the value in Set-Cookie. */
  readonly attributes: string;
}

export interface PathSettings extends Pick<Settings, 'languageMatching'> {
  readonly languages: readonly OfferSpec[];
  readonly origin: string;
  readonly prefix: 'always' | 'except-default';
  readonly cookie: Cookie | false;
  readonly skip: readonly string[] | ((request: never) => unknown);
  readonly base: string;
  readonly exists?: Exists;
  /** `Slugs` checks them. */
  readonly paths?: unknown;
  readonly query: string;
}

const YEAR = 365 * 24 * 60 * 60;

const readAttribute: Reader<string> = (value, place) => {
  if (typeof value === 'string' && /^[!-:<-~]+$/.test(value)) return value;
  throw expected(place, 'ASCII text without spaces or semicolons', value);
};

const readCookie: Reader<Cookie | false> = (value, place) => {
  if (value === false) return false;
  if (value !== true && typeof value !== 'string' && !isFields(value)) {
    throw expected(place, "a name, false, or attributes such as { name: 'locale' }", value);
  }
  const given = value === true ? {} : typeof value === 'string' ? { name: value } : value;
  const cookie = readFields<LanguageCookie>(given, place, {
    name: readHeaderName,
    maxAge(seconds, at) {
      if (Number.isSafeInteger(seconds) && (seconds as number) > 0) return seconds as number;
      throw expected(at, 'a whole number of seconds above 0', seconds);
    },
    domain: readAttribute,
    path: (path, at) => readAttribute(readBasePath(path, at), at),
    sameSite: oneOf('lax', 'strict', 'none'),
    secure: readBoolean,
    httpOnly: readBoolean,
  });
  const { name = 'lang', maxAge = YEAR, domain, path = '/', sameSite = 'lax', secure } = cookie;
  if (!secure && (sameSite === 'none' || /^__(host|secure)-/i.test(name))) {
    throw mistake(`browsers drop such a cookie unless it is secure. Add ${place}.secure: true.`);
  }
  if (/^__host-/i.test(name) && (domain ?? path !== '/')) {
    throw mistake('browsers drop a __Host- cookie that has a domain or a path. Leave them out.');
  }
  const attributes = [
    `Max-Age=${maxAge}`,
    domain && `Domain=${domain}`,
    `Path=${path}`,
    `SameSite=${{ lax: 'Lax', strict: 'Strict', none: 'None' }[sameSite]}`,
    secure && 'Secure',
    cookie.httpOnly && 'HttpOnly',
  ];
  return { name, attributes: attributes.filter(Boolean).join('; ') };
};

const readOrigin: Reader<string> = (value, place) => {
  const url = typeof value === 'string' && URL.canParse(value) ? new URL(value) : undefined;
  if (url?.protocol.startsWith('http') && url.href === `${url.origin}/`) return url.origin;
  throw expected(place, "a scheme and a host with no path, such as 'https://example.com'", value);
};

/** A path that stands for all below it. */
const readStart: Reader<string> = (value, place) => {
  const path = readBasePath(value, place);
  if (!path.includes('*')) return path;
  throw expected(place, "a path without *, such as '/api', which covers all below it", value);
};

const readParameterName: Reader<string> = (value, place) => {
  if (typeof value === 'string' && /^[\w.~-]+$/.test(value)) return value;
  throw expected(place, "a parameter's name, such as 'hl'", value);
};

export function readPathOptions(options: unknown): PathSettings {
  const readers: Readers<PathSettings> = {
    languages: READERS.languages,
    origin: readOrigin,
    prefix: oneOf('always', 'except-default'),
    cookie: readCookie,
    skip: (value, place) =>
      typeof value === 'function'
        ? (value as never)
        : listOf(readStart, "['/api'], or a function")(value, place),
    base: readStart,
    exists: functionOf<Exists>('a function of the path and the language'),
    paths: (value) => value as object,
    query: readParameterName,
    languageMatching: READERS.languageMatching,
  };
  const { languages, ...given } = readFields(options ?? {}, 'options', readers);
  if (languages === undefined) {
    throw mistake("languagePaths() needs languages. Pass { languages: ['en', 'de'] }.");
  }
  const cookie = readCookie(true, 'cookie');
  return {
    languages,
    origin: '',
    prefix: 'always',
    cookie,
    skip: [],
    base: '',
    query: 'lang',
    ...given,
  };
}
