import type { Definition } from './definition.js';
import { IANA, type DetailsInit } from './details.js';
import { loadDatabase, loadDetails, type DatabaseEntry } from './lazy.js';
import { withLazyDetails, type MimeType } from './mime-type.js';
import { rankOf } from './rank.js';
import { Store } from './store.js';

const NO_EXTENSIONS: readonly string[] = [];

class BuiltIn implements Definition {
  readonly extensions: readonly string[];
  private made: MimeType | undefined;

  constructor(
    readonly essence: string,
    private readonly entry: DatabaseEntry,
  ) {
    this.extensions = entry.extensions ?? NO_EXTENSIONS;
  }

  get label(): string {
    return this.essence;
  }

  get rank(): number {
    return rankOf(this.essence, this.entry.source);
  }

  get type(): MimeType {
    const { essence, extensions, entry } = this;
    return (this.made ??= withLazyDetails(
      { essence, extensions, charset: entry.charset, compressible: entry.compressible },
      () => detailsOf(essence, entry),
    ));
  }
}

function detailsOf(essence: string, { source }: DatabaseEntry): DetailsInit {
  const { template = essence, urls = [], ...row } = loadDetails().DETAILS[essence] ?? {};
  const registered = source === 'iana' || row.registered === true;
  return { ...row, registered, urls: registered ? [IANA + template, ...urls] : urls };
}

export function builtInStore(): Store {
  const database = loadDatabase();
  const essences = Object.keys(database);
  const made: BuiltIn[] = [];
  const complete: BuiltIn[] = [];
  essences.forEach((essence, index) => {
    const entry = database[essence];
    if (entry?.extensions) complete.push((made[index] = new BuiltIn(essence, entry)));
  });
  return new Store(complete, () =>
    essences.map((essence, index) => made[index] ?? new BuiltIn(essence, database[essence] ?? {})),
  );
}
