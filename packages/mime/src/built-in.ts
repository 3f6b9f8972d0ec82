import type { Definition } from './definition.js';
import { IANA, type DetailsInit } from './details.js';
import { loadDatabase, loadDetails, type DatabaseEntry } from './lazy.js';
import { withLazyDetails, type MimeType } from './mime-type.js';
import { Store } from './store.js';

// From least to most preferred. Together they give the answers of the mime-types package.
const TREES = ['prs.', 'x-', 'x.', 'vnd.', 'standard'];
const SOURCES = ['nginx', 'apache', undefined, 'iana'];
const TOP_LEVEL_PREFERENCE = new Map([
  ['application', 1],
  ['audio', 2],
  ['font', 2],
  ['video', 3],
]);
const TOP_LEVEL_STEPS = 4;
const MAX_NAME_LENGTH = 255;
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

  /** By registration tree, then source, then top-level type, then the shorter name. */
  get rank(): number {
    if (this.essence === 'application/octet-stream') return 0; // It says nothing of a file.
    const [type = '', subtype = ''] = this.essence.split('/');
    const tree = TREES.findIndex((prefix) => prefix === 'standard' || subtype.startsWith(prefix));
    const origin = tree * SOURCES.length + SOURCES.indexOf(this.entry.source);
    const kind = origin * TOP_LEVEL_STEPS + (TOP_LEVEL_PREFERENCE.get(type) ?? 0);
    return (kind + 1) * (MAX_NAME_LENGTH + 1) - this.essence.length;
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
