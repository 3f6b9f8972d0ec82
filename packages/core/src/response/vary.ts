export type OutgoingValue = string | number | readonly string[] | undefined;

/** One Vary line with the names of both, each once. `*` already says everything. */
export function mergeVary(current: OutgoingValue, added: string): string {
  if (current === undefined || current === added) return added;
  const names = new Map<string, string>();
  for (const member of `${String(current)},${added}`.split(',')) {
    const name = member.trim();
    if (name === '*') return name;
    if (name !== '' && !names.has(name.toLowerCase())) names.set(name.toLowerCase(), name);
  }
  return [...names.values()].join(', ');
}
