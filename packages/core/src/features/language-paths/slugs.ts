// Translated paths: from what a visitor sees to what the routes know, and back.
import { decode } from '../../decision/request/request.js';
import { expected, fieldsOf, mistake, show } from '../../options/mistakes.js';

/** Decoded segments. `:name` stands for one, and a last `*name` for all the rest. */
type Pattern = readonly string[];

interface Translation {
  readonly from: Pattern;
  readonly to: Pattern;
}

const isParameter = (segment: string): boolean => segment.startsWith(':');
const isWildcard = (segment: string): boolean => segment.startsWith('*');
const isLiteral = (segment: string): boolean => !isParameter(segment) && !isWildcard(segment);

const segmentsOf = (path: string): string[] => path.replace(/\/$/, '').split('/').slice(1);
const SEGMENT = /^(?::\w+|\*\w*|(?!\.\.?$)[^:*?#\\{}\p{Cs}]+)$/u;

function readPattern(value: unknown, place: string): Pattern {
  const segments = typeof value === 'string' && value.startsWith('/') && segmentsOf(value);
  if (segments && segments.every((each) => SEGMENT.test(each))) {
    if (!segments.slice(0, -1).some(isWildcard)) return segments.map(decode);
  }
  throw expected(place, "a path such as '/about', '/products/:id' or '/docs/*rest'", value);
}

const variablesOf = (pattern: Pattern): string =>
  pattern
    .filter((segment) => !isLiteral(segment))
    .sort()
    .join(', ');

/** Sorts as routers choose: a literal before a parameter before a wildcard, from the left. */
const rankOf = ({ from }: Translation): string =>
  from.map((segment) => (isLiteral(segment) ? 'a' : isParameter(segment) ? 'b' : 'c')).join('');

/** The translations in one direction. */
class Table {
  readonly #byPath = new Map<string, Translation>();
  readonly #withVariables: Translation[] = [];

  /** Tells whether it is the first for such paths. */
  add(translation: Translation): boolean {
    const shape = translation.from.map((each) => (isLiteral(each) ? each : each[0]));
    const key = JSON.stringify(shape);
    if (this.#byPath.has(key)) return false;
    this.#byPath.set(key, translation);
    if (!translation.from.every(isLiteral)) {
      const rank = rankOf(translation);
      const place = this.#withVariables.findIndex((other) => rankOf(other) > rank);
      this.#withVariables.splice(place === -1 ? Infinity : place, 0, translation);
    }
    return true;
  }

  /** The one that has no variables. */
  exactly(path: string): Translation | undefined {
    const found = this.#byPath.get(JSON.stringify(segmentsOf(path).map(decode)));
    return found?.from.every(isLiteral) ? found : undefined;
  }

  translate(path: string): string | undefined {
    const exact = this.exactly(path);
    if (exact) return fill(exact.to, new Map(), path);
    const segments = segmentsOf(path);
    for (const { from, to } of this.#withVariables) {
      const values = match(from, segments);
      if (values) return fill(to, values, path);
    }
    return undefined;
  }
}

/** The variables' values, spelt as the client spelt them. */
function match(pattern: Pattern, segments: readonly string[]): Map<string, string[]> | undefined {
  const values = new Map<string, string[]>();
  for (const [index, wanted] of pattern.entries()) {
    const segment = segments[index];
    if (isWildcard(wanted)) return values.set(wanted, segments.slice(index));
    if (!segment || (isLiteral(wanted) && decode(segment) !== wanted)) return undefined;
    if (isParameter(wanted)) values.set(wanted, [segment]);
  }
  return segments.length === pattern.length ? values : undefined;
}

/** Keeps the trailing slash of `given`, which some routers heed. */
function fill(pattern: Pattern, values: ReadonlyMap<string, string[]>, given: string): string {
  const spell = (literal: string): string => literal.replace(/[^\w$&+,;=@]+/gu, encodeURIComponent);
  const segments = pattern.flatMap((each) => values.get(each) ?? spell(each));
  if (segments.length === 0) return given && '/';
  return `/${segments.join('/')}${given.length > 1 && given.endsWith('/') ? '/' : ''}`;
}

/** Whether two paths differ only in how they are percent-encoded. */
export const isSamePath = (a: string, b: string): boolean =>
  a === b ||
  JSON.stringify(segmentsOf(a).map(decode)) === JSON.stringify(segmentsOf(b).map(decode));

/** The option `paths`. A mistake in it throws here. */
export class Slugs {
  readonly #toSlug = new Map<string, Table>();
  readonly #toRoute = new Map<string, Table>();
  readonly #routes = new Table();
  readonly #ofAnyLanguage = new Table();

  constructor(paths: unknown, languages: readonly string[]) {
    for (const language of languages) {
      this.#toSlug.set(language, new Table());
      this.#toRoute.set(language, new Table());
    }
    const example = "an object such as { '/about': { de: '/über-uns' } }";
    for (const [path, given] of fieldsOf(paths, 'paths', example)) {
      const place = `paths[${show(path)}]`;
      const slugs = new Map(fieldsOf(given, place, "an object such as { de: '/über-uns' }"));
      const stranger = [...slugs.keys()].find((language) => !languages.includes(language));
      if (stranger !== undefined) {
        throw mistake(`${place} names ${show(stranger)}. Use one of: ${languages.join(', ')}.`);
      }
      const route = readPattern(path, 'each key of paths');
      this.#routes.add({ from: route, to: route });
      for (const language of new Set(languages)) {
        this.#add(route, slugs.get(language) ?? path, language, `${place}.${language}`);
      }
    }
  }

  /** The routes' path for what follows the prefix of `language`, or for a path in no language. */
  routeOf(slug: string, language: string | undefined): string {
    const own = language === undefined ? undefined : this.#toRoute.get(language)?.translate(slug);
    return own ?? this.#routes.translate(slug) ?? this.#ofAnyLanguage.translate(slug) ?? slug;
  }

  slugOf(route: string, language: string): string {
    return this.#toSlug.get(language)?.translate(route) ?? route;
  }

  /** Whether this very path is listed, and so is a page whatever it looks like. */
  lists(route: string): boolean {
    return this.#routes.exactly(route) !== undefined;
  }

  #add(route: Pattern, given: unknown, language: string, place: string): void {
    const slug = readPattern(given, place);
    if (variablesOf(slug) !== variablesOf(route)) {
      throw expected(
        place,
        `a path with the same parameters (${variablesOf(route) || 'none'})`,
        given,
      );
    }
    const back = { from: slug, to: route };
    this.#toSlug.get(language)?.add({ from: route, to: slug });
    if (!this.#toRoute.get(language)?.add(back)) {
      throw mistake(`${place} is ${show(given)}, as another page is in that language. Change one.`);
    }
    // One that starts with a variable would take other languages' pages for its own.
    if (slug[0] !== undefined && isLiteral(slug[0])) this.#ofAnyLanguage.add(back);
  }
}
