export interface About {
  title?: string | undefined;
  description?: string | undefined;
  language?: string | undefined;
}

/** YAML takes a JSON string, but for these. `<` is for a reader that knows no front matter. */
const UNSAFE = /[<\x7f-\x9f\ufffe\uffff]/g;

const quoted = (text: string): string =>
  JSON.stringify(text).replace(
    UNSAFE,
    (character) => `\\u${character.charCodeAt(0).toString(16).padStart(4, '0')}`,
  );

/** Empty for a page that says nothing about itself. */
export function frontMatter({ title, description, language }: About): string {
  let lines = '';
  for (const [name, given] of Object.entries({ title, description, language })) {
    const value = given?.replace(/\s+/g, ' ').trim();
    if (value) lines += `${name}: ${quoted(value)}\n`;
  }
  return lines && `---\n${lines}---\n\n`;
}
