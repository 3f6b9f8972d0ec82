import { mistake, show } from './mistakes.js';
import type { OfferSpec } from './offer.js';
import type { TypeRegistry } from './options.js';
import { MediaType } from '../syntax/media-type.js';
import { ParseError } from '../syntax/parse-error.js';

/** Formats that APIs speak and that have no extension in mime-db. */
const API_FORMATS = new Map([
  ['ndjson', 'application/x-ndjson'],
  ['jsonl', 'application/jsonl'],
  ['msgpack', 'application/vnd.msgpack'],
  ['cbor', 'application/cbor'],
]);

/** Each line has the names by which clients ask for one format. */
const SYNONYMS = [
  'application/x-ndjson application/ndjson application/jsonl application/x-jsonlines',
  'application/vnd.msgpack application/msgpack application/x-msgpack',
  'application/yaml application/x-yaml text/yaml text/x-yaml',
  'application/xml text/xml',
];

/** All well-known names of a type's format, if it has several. */
export const synonymsOf = (type: string | undefined): string[] =>
  SYNONYMS.map((line) => line.split(' ')).find((names) => names.includes(type ?? '')) ?? [];

/** The range that a name means in `consumes` alone, as in Express's `req.is`. */
export function bodyRangeOf(name: string): string | undefined {
  if (name === 'urlencoded') return 'application/x-www-form-urlencoded';
  if (name === 'multipart') return 'multipart/*';
  return /^\+./.test(name) ? `*/*${name}` : undefined;
}

/** The text of the type that a name stands for. The registry has the first word. */
export function spelledOut(name: string, registry: TypeRegistry | undefined): string | undefined {
  if (name.includes('/')) return name;
  return registry?.lookup(name) || API_FORMATS.get(name.toLowerCase().replace(/^\./, ''));
}

/** Gives each shorthand the other names of its format as aliases, unless they are offered too. */
export function withSynonyms(
  offers: readonly OfferSpec[],
  registry: TypeRegistry | undefined,
): OfferSpec[] {
  const types = offers.map(({ value }) => spelledOut(value, registry));
  const offered = types.map((type) => MediaType.tryParse(type)?.essence);
  return offers.map((offer, at) => {
    if (types[at] === offer.value) return offer;
    const synonyms = synonymsOf(types[at]).filter((name) => !offered.includes(name));
    return { ...offer, aliases: [...offer.aliases, ...synonyms] };
  });
}

/** Reads the media types that a programmer names, and notices when a shorthand changes meaning. */
export class Shorthands {
  #resolved: Map<string, string | undefined> | undefined;
  #revision: number | undefined;

  constructor(readonly registry: TypeRegistry | undefined) {}

  get isInUse(): boolean {
    return this.#resolved !== undefined;
  }

  /** Whether a shorthand that was read means something else by now. */
  isStale(): boolean {
    const { registry } = this;
    const resolved = this.#resolved;
    if (registry === undefined || resolved === undefined) return false;
    const { revision } = registry;
    if (revision !== undefined && revision === this.#revision) return false;
    for (const [name, type] of resolved) if (spelledOut(name, registry) !== type) return true;
    this.#revision = revision;
    return false;
  }

  /** For a name that may come from a client: it neither throws nor is remembered. */
  peek(name: string): MediaType | undefined {
    return MediaType.tryParse(spelledOut(name, this.registry));
  }

  /** Reads a name in `consumes`. */
  readRange(name: string, place: string): MediaType {
    return this.#read(name, place, bodyRangeOf(name));
  }

  readType(name: string, place: string): MediaType {
    const type = name === '*' ? MediaType.parse('*/*') : this.#read(name, place);
    const problem = `${place}: ${show(name)}`;
    if (type.essence.includes('*')) {
      throw mistake(`${problem} is a wildcard. Offer the concrete types that you can send.`);
    }
    if ('q' in type.parameters) {
      throw mistake(`${problem} has a weight. Write { value, quality } instead of q.`);
    }
    return type;
  }

  #read(name: string, place: string, otherwise?: string): MediaType {
    const { registry } = this;
    const known = spelledOut(name, registry);
    if (known !== name) {
      (this.#resolved ??= new Map()).set(name, known);
      this.#revision = registry?.revision;
    }
    const text = known ?? otherwise;
    if (text === undefined) {
      const remedy = registry
        ? 'register the extension first, or pass the registry that has it here too'
        : 'pass { registry } from @conneg/mime to use shorthands';
      throw mistake(
        `${place}: ${show(name)} is not a known media type. Write it as type/subtype, or ${remedy}.`,
      );
    }
    try {
      return MediaType.parse(text);
    } catch (error) {
      if (!(error instanceof ParseError)) throw error;
      throw mistake(`${place}: ${show(name)} is not one type/subtype. ${error.message}`);
    }
  }
}
