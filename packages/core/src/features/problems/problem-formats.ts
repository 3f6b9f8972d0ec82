// The types in which `problems()` answers: the built-in ones, its `formats` and its `handlers`.
import { withFormatTypes } from '../../adapter/mount/format-names.js';
import type { Format } from '../../adapter/mount/format.js';
import { trusting } from '../../adapter/mount/mount.js';
import type { AdapterOptions, HandlerContext } from '../../adapter/mount/options.js';
import {
  Shorthands,
  type Choice,
  type RequestLine,
  type TypeRegistry,
} from '../../decision/index.js';
import { PAGE_TYPES, TEXT } from '../../response/problem-type.js';
import type { Problem } from '../../response/problem.js';

/** Gives the body for a problem, as a handler of `respondWith` would. */
export type ProblemHandler<Request = RequestLine> = (
  problem: Problem,
  choice: Choice<string>,
  context: HandlerContext & { readonly request: Request },
) => unknown;

interface Given {
  readonly formats?: readonly Format[];
  readonly handlers?: ReadonlyMap<string, ProblemHandler>;
}

interface ProblemFormats {
  readonly offers: AdapterOptions;
  /** By the value of the offer. A built-in type has none. */
  readonly handlers: ReadonlyMap<string, ProblemHandler>;
}

/** A handler goes over a format of its type, and either goes over a built-in type. */
export function problemFormats(registry: TypeRegistry, given: Given): ProblemFormats {
  const { formats = [] } = given;
  const shorthands = new Shorthands(trusting(withFormatTypes(registry, formats)));
  const handlers = new Map(given.handlers);
  const handlerFor = (type: string): string | undefined =>
    [...handlers.keys()].find((name) => shorthands.readType(name, 'handlers').contains(type));

  const otherNames = new Map<string, string[]>();
  // Of two formats with one type the later wins, as in a mount.
  for (const format of new Map(formats.map((each) => [each.type, each])).values()) {
    const used = format.forProblems ?? format;
    if (!used.serialize || used.forErrors === false) continue;
    const name = handlerFor(used.type) ?? used.type;
    if (!handlers.has(name)) handlers.set(name, used.serialize.bind(used));
    const names = [format, used].flatMap(({ type, synonyms = [] }) => [type, ...synonyms]);
    otherNames.set(name, [...new Set(names)]);
  }

  const inPlaceOf = (builtIn: string): string => handlerFor(builtIn) ?? builtIn;
  const types = [...new Set([...PAGE_TYPES.map(inPlaceOf), ...handlers.keys()])].map((value) => ({
    value,
    aliases: otherNames.get(value)?.filter((name) => handlerFor(name) === undefined) ?? [],
  }));
  const wildcards = { 'text/*': inPlaceOf(TEXT) };
  return { offers: { types, wildcards, formats: given.formats }, handlers };
}
