import { isObject } from './details.js';
import { loadCore } from './lazy.js';
import { checkedTypeName, quote } from './names.js';

type Parameters = Readonly<Record<string, string>>;

interface Label {
  /** `type/subtype`, as written. */
  readonly name: string;
  readonly parameters: Parameters;
  /** The name in lower case with the parameters, as a Content-Type has them. */
  readonly label: string;
}

const NO_PARAMETERS: Parameters = Object.freeze(Object.create(null) as Parameters);

/** Reads a type whose parameters may follow it, be given apart, or both. */
export function readLabel(text: string, added: Parameters | undefined): Label {
  const semicolon = typeof text === 'string' ? text.indexOf(';') : -1;
  const name = checkedTypeName(semicolon === -1 ? text : text.slice(0, semicolon).trimEnd());
  if (semicolon === -1 && added === undefined) {
    return { name, parameters: NO_PARAMETERS, label: name.toLowerCase() };
  }
  if (added !== undefined && !isObject(added)) {
    throw new TypeError("parameters must be an object, as in { charset: 'utf-8' }.");
  }
  const type = loadCore().MediaType.tryParse(text, added);
  if (type === undefined || (semicolon !== -1 && Object.keys(type.parameters).length === 0)) {
    throw new TypeError(
      `${quote(text)} is not a media type with parameters. Write one such as "text/plain; charset=utf-8".`,
    );
  }
  return { name, parameters: type.parameters, label: type.toString() };
}
