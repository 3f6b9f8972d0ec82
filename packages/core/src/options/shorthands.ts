import { mistake, show } from './mistakes.js';
import type { TypeRegistry } from './options.js';
import { MediaType } from '../syntax/media-type.js';
import { ParseError } from '../syntax/parse-error.js';

/** Reads the media types that a programmer names, and notices when a shorthand changes meaning. */
export class Shorthands {
  private resolved: Map<string, string> | undefined;
  private revision: number | undefined;

  constructor(private readonly registry: TypeRegistry | undefined) {}

  get isInUse(): boolean {
    return this.resolved !== undefined;
  }

  /** Whether a shorthand that was read means something else by now. */
  isStale(): boolean {
    const { registry, resolved } = this;
    if (registry === undefined || resolved === undefined) return false;
    const { revision } = registry;
    if (revision !== undefined && revision === this.revision) return false;
    for (const [name, type] of resolved) if (registry.lookup(name) !== type) return true;
    this.revision = revision;
    return false;
  }

  /** For a name that may come from a client: it neither throws nor is remembered. */
  peek(name: string): MediaType | undefined {
    return MediaType.tryParse(name.includes('/') ? name : this.registry?.lookup(name) || '');
  }

  readRange(name: string, place: string): MediaType {
    try {
      return MediaType.parse(name.includes('/') ? name : this.resolve(name, place));
    } catch (error) {
      if (!(error instanceof ParseError)) throw error;
      throw mistake(`${place}: ${show(name)} is not one type/subtype. ${error.message}`);
    }
  }

  readType(name: string, place: string): MediaType {
    const type = name === '*' ? MediaType.parse('*/*') : this.readRange(name, place);
    const problem = `${place}: ${show(name)}`;
    if (type.essence.includes('*')) {
      throw mistake(`${problem} is a wildcard. Offer the concrete types that you can send.`);
    }
    if ('q' in type.parameters) {
      throw mistake(`${problem} has a weight. Write { value, quality } instead of q.`);
    }
    return type;
  }

  private resolve(name: string, place: string): string {
    const { registry } = this;
    const type = registry?.lookup(name);
    if (registry && type) {
      (this.resolved ??= new Map()).set(name, type);
      this.revision = registry.revision;
      return type;
    }
    const remedy = registry
      ? 'register the extension first, or pass the registry that has it here too'
      : 'pass { registry } from @conneg/mime to use shorthands';
    throw mistake(
      `${place}: ${show(name)} is not a known media type. Write it as type/subtype, or ${remedy}.`,
    );
  }
}
