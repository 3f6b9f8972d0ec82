import { builtInStore } from './built-in.js';
import type { Contents, Definition } from './definition.js';
import type { ParseOptions } from './formats/index.js';
import type { RegistryJson } from './formats/registry-json.js';
import { loadCore, loadDatabaseVersion, loadDetails } from './lazy.js';
import { loadChanges, loadFormats, loadSearch } from './lazy-parts.js';
import type { Logger } from './logger.js';
import { usualCharset, type MimeType, type TypeSource } from './mime-type.js';
import { essenceOf } from './names.js';
import type { FindOptions } from './search.js';
import { Store } from './store.js';

export interface DataVersions {
  readonly mimeDb: string;
  readonly mimeTypesData: string;
}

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

  /**
   * Reads a file of Apache, nginx, mime-db, Ruby's mime-types or this registry, whose format it
   * tells from the content. Throws a `RegistryFileError`.
   *
   * @example
   * Registry.parse('AddType application/vnd.acme .acme').lookup('a.acme'); // 'application/vnd.acme'
   */
  static parse(content: string | Uint8Array, options: ParseOptions = {}): Registry {
    return new Registry(options).#with(loadFormats().parseContents(content, options));
  }

  /** As `parse`, from a file. */
  static load(path: string | URL, options: ParseOptions = {}): Registry {
    return new Registry(options).#with(loadFormats().loadContents(path, options));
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

  /** The type of an extension, a file name or a path, with any parameters that it was given. */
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
    const best = this.#named(type);
    if (best === undefined) return fallback;
    // The best may have none where a definition with parameters has.
    return (
      best.extensions[0] ??
      this.#store.allNamed(best.essence).find((each) => each.extensions.length > 0)
        ?.extensions[0] ??
      fallback
    );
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
    // An extension that maps to a type with parameters.
    if (essence.includes(';')) return this.contentType(essence);
    const label = type?.toString() ?? essence;
    const known = (exact ?? store.bestNamed(essence))?.type;
    // A charset parameter holds only for the extensions that map to it.
    const charset = known && !known.parameters.charset ? known.charset : usualCharset(essence);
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
    loadChanges().register(this.#store, type, extensions);
    return this.#changed();
  }

  /**
   * Adds types, and warns of names that it had. All or nothing. A file's mappings win, and what the
   * file does not state about a type stays as it was known.
   *
   * @example
   * registry.add(Registry.parse('audio/x-wav wav')).lookup('a.wav'); // 'audio/x-wav'
   */
  add(...sources: (TypeSource | Iterable<TypeSource>)[]): this {
    const { storeOf, merge } = loadChanges();
    const batches = sources.map((source) =>
      source instanceof Registry ? source.#store : storeOf(source, this.#store),
    );
    const repeated = new Set(batches.flatMap((batch) => merge(this.#store, batch)));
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
    for (const [extension, pin] of contents.pins) this.#filled.pin(extension, pin);
    return this;
  }
}

/** The default registry. Its data loads on first use, and the adapters resolve shorthands in it. */
export const registry: Registry = new Registry();
builtIn.add(registry);
