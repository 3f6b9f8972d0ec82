import { builtInStore } from './built-in.js';
import { definitionOf, type Contents, type Definition } from './definition.js';
import type { ParseOptions } from './formats/index.js';
import type { RegistryJson } from './formats/json.js';
import { loadCore, loadDatabaseVersion, loadDetails } from './lazy.js';
import { loadFormats, loadSearch } from './lazy-parts.js';
import { MimeType, usualCharset, withExtensions, type MimeTypeInit } from './mime-type.js';
import { checkedExtension, essenceOf } from './names.js';
import type { FindOptions } from './search.js';
import { Store } from './store.js';

export interface Logger {
  warn(message: string): void;
}

export interface DataVersions {
  readonly mimeDb: string;
  readonly mimeTypesData: string;
}

type TypeSource = string | MimeTypeInit | MimeType;

const TOP_LEVEL_TYPE =
  /^(?:application|audio|font|haptics|image|message|model|multipart|text|video)\//i;
const NAMES_IN_A_WARNING = 5;

/** The registries that start from the built-in data. */
const builtIn = new WeakSet<Registry>();

/**
 * Media types and their file extensions. A new one is empty; `registry` has the built-in data.
 *
 * @example
 * new Registry().register('application/vnd.acme', 'acme').lookup('C:\\docs\\a.ACME'); // 'application/vnd.acme'
 */
export class Registry implements Iterable<MimeType> {
  /** Hears of duplicates. `null` silences it. */
  logger: Logger | null;
  #filled: Store | undefined;
  #revision = 0;

  constructor({ logger = console }: { readonly logger?: Logger | null } = {}) {
    this.logger = logger;
  }

  /** Reads Apache's, nginx's, Ruby's or this registry's format. Throws a `RegistryFileError`. */
  static parse(content: string | Uint8Array, options: ParseOptions = {}): Registry {
    return new Registry().#with(loadFormats().parseContents(content, options));
  }

  /** As `parse`, from a file. */
  static load(path: string | URL, options: ParseOptions = {}): Registry {
    return new Registry().#with(loadFormats().loadContents(path, options));
  }

  /** Rises with each change, so that what was built on an earlier answer can be redone. */
  get revision(): number {
    return this.#revision;
  }

  /** The number of definitions. */
  get size(): number {
    return this.#store.contents.definitions.length;
  }

  /** The versions of the built-in data. */
  get versions(): DataVersions {
    return { mimeDb: loadDatabaseVersion(), mimeTypesData: loadDetails().VERSION };
  }

  /** The type of an extension, a file name or a path. */
  lookup(name: string): string | undefined;
  lookup<Fallback>(name: string, fallback: Fallback): string | Fallback;
  lookup(name: unknown, fallback?: unknown): unknown {
    if (typeof name !== 'string') return fallback;
    const store = this.#store;
    return store.typeOfExtension(store.extensionOf(name)) ?? fallback;
  }

  /** Every type that the names may have, best first for each name in turn. */
  typesFor(names: string | readonly string[]): MimeType[] {
    const store = this.#store;
    const found = new Map<string, MimeType>();
    for (const name of [names].flat()) {
      for (const { essence, type } of store.claiming(store.extensionOf(name))) {
        if (!found.has(essence)) found.set(essence, type);
      }
    }
    return [...found.values()];
  }

  /** The preferred extension, without a dot. Parameters of the type are ignored. */
  extensionFor(type: string | MimeType): string | undefined;
  extensionFor<Fallback>(type: string | MimeType, fallback: Fallback): string | Fallback;
  extensionFor(type: string | MimeType, fallback?: unknown): unknown {
    return this.#named(type)?.extensions[0] ?? fallback;
  }

  /** A Content-Type with its charset, for a file name, an extension or a type. */
  contentType(name: string): string | undefined {
    if (typeof name !== 'string') return undefined;
    const store = this.#store;
    const hasSlash = name.includes('/');
    const exact = hasSlash ? store.bestNamed(name) : undefined;
    const isType = hasSlash && !exact && (TOP_LEVEL_TYPE.test(name) || this.#named(name));
    const type = isType ? loadCore().MediaType.tryParse(name) : undefined;
    const essence = (exact ?? type)?.essence ?? this.lookup(name);
    if (essence === undefined || type?.isPattern) return undefined;
    const label = type?.toString() ?? essence;
    const definition = exact ?? store.bestNamed(essence);
    const charset = definition ? definition.type.charset : usualCharset(essence);
    if (!charset || type?.parameters.charset) return label;
    return `${label}; charset=${charset === 'UTF-8' ? 'utf-8' : charset.toLowerCase()}`;
  }

  /** The best definition of a type. */
  get(type: string | MimeType): MimeType | undefined {
    return this.#named(type)?.type;
  }

  /** All definitions of a type, in a range such as `image/*`, or matching a pattern; best first. */
  find(sought: string | MimeType | RegExp, options: FindOptions = {}): MimeType[] {
    return loadSearch().search(this.#store, sought, options);
  }

  *[Symbol.iterator](): IterableIterator<MimeType> {
    for (const { type } of this.#store.contents.definitions) yield type;
  }

  /** Makes the extensions mean this type, whatever they meant before. The first is preferred. */
  register(type: string, ...extensions: string[]): this {
    const given = new MimeType({ essence: type, extensions: extensions.map(checkedExtension) });
    const store = this.#store;
    const old = store.bestNamed(given.essence);
    if (old) {
      const merged = withExtensions(old.type, [...given.extensions, ...old.extensions]);
      store.replace(old, definitionOf(merged, old.rank));
    } else {
      store.insert(definitionOf(given));
    }
    for (const extension of given.extensions) store.pin(extension, given.essence);
    return this.#changed();
  }

  /** Adds definitions beside those it has, and warns of names that it had. All or nothing. */
  add(...sources: (TypeSource | Iterable<TypeSource>)[]): this {
    const batches = sources.map((source) =>
      source instanceof Registry ? source.#store.contents : contentsOf(source),
    );
    const repeated = new Set(batches.flatMap((batch) => this.#merge(batch)));
    this.#changed();
    if (repeated.size > 0) {
      const names = [...repeated].slice(0, NAMES_IN_A_WARNING).join(', ');
      const more = repeated.size - NAMES_IN_A_WARNING;
      this.logger?.warn(
        `@conneg/mime: already defined: ${names}${more > 0 ? ` and ${more} more` : ''}.`,
      );
    }
    return this;
  }

  /** Removes all definitions of a name, or one `MimeType`. Tells whether there was any. */
  delete(type: string | MimeType): boolean {
    const isUnwanted = (each: Definition): boolean =>
      typeof type === 'string' || JSON.stringify(each.type) === JSON.stringify(type);
    this.#changed();
    return this.#store.remove(essenceOf(String(type)), isUnwanted);
  }

  clear(): this {
    this.#filled = new Store();
    return this.#changed();
  }

  /** Back to the built-in data for the default registry and its clones; else to nothing. */
  reset(): this {
    this.#filled = undefined;
    return this.#changed();
  }

  clone(): Registry {
    const copy = new Registry({ logger: this.logger });
    if (builtIn.has(this)) builtIn.add(copy);
    return this.#filled ? copy.#with(this.#filled.contents) : copy;
  }

  /** What `parse` reads back into an equal registry. */
  toJSON(): RegistryJson {
    return loadFormats().writeJson(this.#store.contents);
  }

  get #store(): Store {
    return (this.#filled ??= builtIn.has(this) ? builtInStore() : new Store());
  }

  #named(type: string | MimeType): Definition | undefined {
    return this.#store.bestNamed(essenceOf(String(type)));
  }

  #changed(): this {
    this.#revision++;
    return this;
  }

  #with(contents: Contents): this {
    this.#filled = new Store(contents.definitions);
    for (const [extension, essence] of contents.pins) this.#filled.pin(extension, essence);
    return this;
  }

  /** Gives the names that were there already. A definition equal to one that is held is skipped. */
  #merge({ definitions, pins }: Contents): string[] {
    const store = this.#store;
    const heldByName = new Map<string, Set<string>>();
    for (const definition of definitions) {
      const { essence } = definition;
      const held = store.allNamed(essence);
      if (held.length > 0) {
        const forms =
          heldByName.get(essence) ?? new Set(held.map(({ type }) => JSON.stringify(type)));
        heldByName.set(essence, forms);
        const form = JSON.stringify(definition.type);
        if (forms.has(form)) continue;
        forms.add(form);
      }
      store.insert(definition);
    }
    for (const [extension, essence] of pins) store.pin(extension, essence);
    return [...heldByName.keys()];
  }
}

function contentsOf(source: TypeSource | Iterable<TypeSource>): Contents {
  const isMany = typeof source === 'object' && Symbol.iterator in Object(source);
  const items = isMany ? [...(source as Iterable<TypeSource>)] : [source as TypeSource];
  const types = items.map((item) => (item instanceof MimeType ? item : new MimeType(item)));
  return { definitions: types.map((type) => definitionOf(type)), pins: new Map() };
}

/** The default registry. Its data loads on first use, and the adapters resolve shorthands in it. */
export const registry: Registry = new Registry();
builtIn.add(registry);
