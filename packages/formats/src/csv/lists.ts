// A list of plain values in one cell. An item that would be misread is quoted, as a cell would be.

/** People type `a | b` for `a|b`, and `a,b` for `a, b`. */
const markOf = (separator: string): string => separator.trim() || separator;

export const quoted = (text: string): string => `"${text.replaceAll('"', '""')}"`;

/** An item that is undefined is left blank. */
export function joinItems(items: readonly (string | undefined)[], separator: string): string {
  const marks = markOf(separator).split('');
  const isMisread = (item: string): boolean =>
    /^$|^["\s]|\s$/.test(item) || marks.some((mark) => item.includes(mark));
  return items
    .map((item) => (item !== undefined && isMisread(item) ? quoted(item) : item))
    .join(separator);
}

/** An item that is blank, and not quoted, is undefined. */
export function splitItems(cell: string, separator: string): (string | undefined)[] {
  const mark = markOf(separator);
  const quotedItem = / ?"([^"]*(?:""[^"]*)*)"(?!")/y;
  const items: (string | undefined)[] = [];
  // After one stray quote none counts, so that no text is searched twice.
  let heedsQuotes = cell.includes('"');
  for (let at = 0; at <= cell.length;) {
    quotedItem.lastIndex = at;
    const inner = heedsQuotes ? quotedItem.exec(cell)?.[1] : undefined;
    const from = inner === undefined ? at : quotedItem.lastIndex;
    const found = cell.indexOf(mark, from);
    const end = found === -1 ? cell.length : found;
    const rest = cell.slice(from, end).trim();
    if (inner === undefined ? rest.startsWith('"') : rest !== '') {
      heedsQuotes = false;
      if (inner !== undefined) continue;
    }
    items.push(inner?.replaceAll('""', '"') ?? (rest || undefined));
    at = end + mark.length;
  }
  return items;
}
