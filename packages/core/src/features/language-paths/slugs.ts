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
const decodedSegmentsOf = (path: string): string[] =>
  path.includes('%') ? segmentsOf(path).map(decode) : segmentsOf(path);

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
  readonly #shapes = new Set<string>();
  /** By their first segment, the best first. Those that start with a variable are under `undefined`. */
  readonly #byStart = new Map<string | undefined, Translation[]>();

  /** Tells whether it is the first for such paths. */
  add(translation: Translation): boolean {
    const shape = JSON.stringify(
      translation.from.map((each) => (isLiteral(each) ? each : each[0])),
    );
    if (this.#shapes.has(shape)) return false;
    this.#shapes.add(shape);
    const [first = ''] = translation.from;
    const start = isLiteral(first) ? first : undefined;
    const list = this.#byStart.get(start) ?? [];
    const rank = rankOf(translation);
    const place = list.findIndex((other) => rankOf(other) > rank);
    this.#byStart.set(start, list.toSpliced(place === -1 ? Infinity : place, 0, translation));
    return true;
  }

  find(path: string): Translation | undefined {
    const segments = decodedSegmentsOf(path);
    const fits = ({ from }: Translation): boolean => matches(from, segments);
    return (
      this.#byStart.get(segments[0] ?? '')?.find(fits) ?? this.#byStart.get(undefined)?.find(fits)
    );
  }

  translate(path: string): string | undefined {
    const found = this.find(path);
    return found && fill(found, path);
  }
}

function matches(pattern: Pattern, segments: readonly string[]): boolean {
  for (const [index, wanted] of pattern.entries()) {
    if (isWildcard(wanted)) return true;
    if (isParameter(wanted) ? !segments[index] : segments[index] !== wanted) return false;
  }
  return segments.length === pattern.length;
}

const spell = (literal: string): string => literal.replace(/[^\w$&+,;=@]+/gu, encodeURIComponent);

/** Keeps the client's spelling of the variables, and its trailing slash, which some routers heed. */
function fill({ from, to }: Translation, path: string): string {
  const given = segmentsOf(path);
  const segments = to.flatMap((each) => {
    if (isLiteral(each)) return spell(each);
    const place = from.indexOf(each);
    return given.slice(place, isWildcard(each) ? undefined : place + 1);
  });
  if (segments.length === 0) return path && '/';
  return `/${segments.join('/')}${path.length > 1 && path.endsWith('/') ? '/' : ''}`;
}

/** Whether two paths differ only in how they are percent-encoded. */
export const isSamePath = (a: string, b: string): boolean =>
  a === b || JSON.stringify(decodedSegmentsOf(a)) === JSON.stringify(decodedSegmentsOf(b));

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
    return this.#routes.find(route)?.from.every(isLiteral) ?? false;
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
