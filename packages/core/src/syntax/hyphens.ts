/** A locale's name, such as `pt_BR`, as a language tag. */
export const hyphenated = (name: string): string => name.replaceAll('_', '-');
