const TYPE_NAME = /^[a-z\d][\w!#$&^.+-]{0,126}\/[a-z\d][\w!#$&^.+-]{0,126}$/i; // RFC 6838, 4.2
const EXTENSION = /^(?!\.)[^\s\p{Cc}\ufffd/\\,;:=@'"*{}<>|?]{1,64}(?<!\.)$/u;

export const quote = (value: unknown): string =>
  typeof value === 'string'
    ? JSON.stringify(value.length > 80 ? `${value.slice(0, 80)}…` : value)
    : `a value of type ${value === null ? 'null' : typeof value}`;

export function checkedTypeName(name: unknown): string {
  if (typeof name === 'string' && TYPE_NAME.test(name)) return name;
  throw new TypeError(`${quote(name)} is not a media type. Write type/subtype, as in text/plain.`);
}

/** In lower case, without the dot. */
export function checkedExtension(text: unknown): string {
  const extension = typeof text === 'string' ? text.replace(/^\./, '').toLowerCase() : '';
  if (EXTENSION.test(extension)) return extension;
  throw new TypeError(`${quote(text)} is not a file extension. Write one such as txt or .txt.`);
}

/** In lower case and without `x-`: for a type, a subtype, or both with their slash. */
export const simplify = (name: string): string => name.toLowerCase().replace(/(^|\/)x-/g, '$1');

/** `type/subtype` of a Content-Type, in lower case. */
export function essenceOf(type: string): string {
  const semicolon = type.indexOf(';');
  return (semicolon === -1 ? type : type.slice(0, semicolon)).trim().toLowerCase();
}
