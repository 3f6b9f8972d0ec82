const MAX_LENGTH = 80;

/** A server's text, with nothing that a terminal would act on, or that could hide other text. */
export function printable(text: string): string {
  const short = text.length > MAX_LENGTH ? `${text.slice(0, MAX_LENGTH)}…` : text;
  return short.replace(/[\p{C}\u2028\u2029]/gu, '?');
}
