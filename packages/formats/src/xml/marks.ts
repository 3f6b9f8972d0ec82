// The attributes that say what an element's value is, and are no part of it.
import { narrowed } from '../values.js';
import type { Attribute, Element } from './scanner.js';

/** Beside other attributes, `type` is the sender's own. */
export const typeOf = (attributes: readonly Attribute[]): string | undefined =>
  attributes.length === 1 && attributes[0]?.[0] === 'type' ? attributes[0][1] : undefined;

function numberOf(text: string): number | bigint | undefined {
  if (/^-?\d{1,15}$/.test(text)) return Number(text) + 0;
  if (/^-?\d+$/.test(text)) return narrowed(BigInt(text));
  return /^-?\d+(\.\d+)?(e[+-]?\d+)?$/i.test(text) ? Number(text) : undefined;
}

/** The value that a `type` makes of a text. Undefined if the text is none such. */
export function markedValue(type: string | undefined, text: string): unknown {
  if (type === 'number') return numberOf(text);
  if (type === 'boolean' && (text === 'true' || text === 'false')) return text === 'true';
  if (type === 'null' && text === '') return null;
  return type === 'object' && text === '' ? {} : undefined;
}

/** So is a prefix that nothing declares, as in a piece that was cut out of a document. */
function isOfSchemaInstance(prefix: string, element: Element): boolean {
  const declaration = `xmlns:${prefix}`;
  for (let each: Element | undefined = element; each; each = each.parent) {
    const namespace = each.namespaces?.get(declaration);
    if (namespace !== undefined) return namespace.endsWith('/XMLSchema-instance');
  }
  return true;
}

/** Whether it has `xsi:nil="true"`, under any prefix for that namespace. */
export const isNil = (element: Element): boolean =>
  !element.children &&
  element.attributes.some(
    ([name, value]) =>
      name.endsWith(':nil') &&
      /^ *(true|1) *$/.test(value) &&
      (name === 'xsi:nil' || isOfSchemaInstance(name.slice(0, -':nil'.length), element)),
  );
