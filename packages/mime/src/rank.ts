// From least to most preferred. Together they give the answers of the mime-types package.
const TREES = ['prs.', 'x-', 'x.', 'vnd.', 'standard'];
export const SOURCES = ['nginx', 'apache', undefined, 'iana'];
const TOP_LEVEL_PREFERENCE = new Map([
  ['application', 1],
  ['audio', 2],
  ['font', 2],
  ['video', 3],
]);
const TOP_LEVEL_STEPS = 4;
const MAX_NAME_LENGTH = 255;

/** Above all ranks of mime-db's types: what an application adds wins. */
export const ADDED_RANK = 100_000;

/** For a type of mime-db: by registration tree, source, top-level type, then the shorter name. */
export function rankOf(essence: string, source: string | undefined): number {
  if (essence === 'application/octet-stream') return 0; // It says nothing of a file.
  const [type = '', subtype = ''] = essence.split('/');
  const tree = TREES.findIndex((prefix) => prefix === 'standard' || subtype.startsWith(prefix));
  const origin = tree * SOURCES.length + SOURCES.indexOf(source);
  const kind = origin * TOP_LEVEL_STEPS + (TOP_LEVEL_PREFERENCE.get(type) ?? 0);
  return (kind + 1) * (MAX_NAME_LENGTH + 1) - essence.length;
}
