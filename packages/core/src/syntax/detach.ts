/**
 * The same text in a string of its own. A slice would keep its whole parent alive; a property
 * name never does, and it is the very string that a literal with that text is.
 */
export function detach(text: string): string {
  const holder = Object.create(null) as Record<string, true>;
  holder[text] = true;
  return Object.keys(holder)[0] ?? text;
}
