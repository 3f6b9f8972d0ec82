import type { RequestBody } from '@conneg/core';
import {
  BodyError,
  faultOfKey,
  faultOnLine,
  lineAt,
  MAX_DEPTH,
  TOO_DEEP,
} from '@conneg/core/features/bodies';
import type * as Xml from '@rgrove/parse-xml';
import { narrowed } from '../values.js';
import { unescapeName, unescapeText } from './escapes.js';

type Fail = (element: Xml.XmlElement, reason: string) => Error;

const DECLARATION_LENGTH = 200;
const XSI_NIL = 'xsi:nil';

/** A declaration that can be read as ASCII and says UTF-16 is false, as .NET often writes it. */
function declaredCharset(bytes: Uint8Array): string | undefined {
  const start = String.fromCharCode(...bytes.subarray(0, DECLARATION_LENGTH));
  const charset = /^<\?xml\s[^>]*encoding\s*=\s*["']([\w.-]+)/.exec(start)?.[1];
  return /^utf-?16/i.test(charset ?? '') ? undefined : charset;
}

const isElement = (node: Xml.XmlNode): node is Xml.XmlElement => node.type === 'element';

/** The value that a `type` attribute makes of a text. Undefined if the text is none such. */
function typed(type: string | undefined, text: string): unknown {
  if (type === 'number' && /^-?\d+$/.test(text)) return narrowed(BigInt(text));
  if (type === 'number' && /^-?\d+(\.\d+)?(e[+-]?\d+)?$/i.test(text)) return Number(text);
  if (type === 'boolean' && (text === 'true' || text === 'false')) return text === 'true';
  if (type === 'null' && text === '') return null;
  return type === 'object' && text === '' ? {} : undefined;
}

function valueOf(element: Xml.XmlElement, depth: number, fail: Fail, parentKey?: string): unknown {
  const children = element.children.filter(isElement);
  const text = unescapeText(
    element.children
      .map((node) => (node.type === 'text' ? (node as Xml.XmlText).text : ''))
      .join(''),
  );
  const trimmed = text.trim();
  const attributes = Object.entries(element.attributes).filter(
    ([name]) => name !== 'xmlns' && !name.startsWith('xmlns:'),
  );
  // Beside other attributes, or on a text that does not fit it, `type` is the sender's own.
  const type = attributes.length === 1 ? element.attributes.type : undefined;
  if (children.length === 0) {
    if (attributes.length === 0) return text;
    const value = element.attributes[XSI_NIL] === 'true' ? null : typed(type, trimmed);
    if (value !== undefined) return value;
  }
  if (depth > MAX_DEPTH) throw fail(element, TOO_DEEP);
  if (type === 'array' && trimmed === '') {
    return children.map((child) => valueOf(child, depth + 1, fail));
  }

  const members = new Map<string, unknown[]>(
    attributes.map(([name, value]) => [`@${name}`, [value]]),
  );
  if (trimmed !== '') members.set('#text', [text]);
  for (const child of children) {
    const key = unescapeName(child.name);
    const fault = faultOfKey(key, parentKey);
    if (fault) throw fail(child, fault);
    const values = members.get(key) ?? [];
    values.push(valueOf(child, depth + 1, fail, key));
    members.set(key, values);
  }
  return Object.fromEntries(
    Array.from(members, ([key, values]) => [key, values.length === 1 ? values[0] : values]),
  );
}

function documentOf(library: typeof Xml, text: string): Xml.XmlDocument {
  try {
    return library.parseXml(text, { includeOffsets: true });
  } catch (error) {
    // The library recurses, and has run out of stack.
    if ((error as Error).name === 'RangeError') throw new BodyError(TOO_DEEP);
    if (!(error instanceof library.XmlError)) throw error;
    throw faultOnLine(error.line, error.message.replace(/ \(line \d+, column \d+\)\n.*/s, ''));
  }
}

/** The offset of a DTD, which can only follow the comments and instructions at the start. */
function offsetOfDtd(text: string): number | undefined {
  const prolog = /\s+|<\?.*?\?>|<!--.*?-->/sy;
  let offset = 0;
  while (prolog.test(text)) offset = prolog.lastIndex;
  return text.startsWith('<!DOCTYPE', offset) ? offset : undefined;
}

export function readXml(library: typeof Xml, body: RequestBody): unknown {
  // XML asks for this step, and the library takes quadratic time over it.
  const text = body.text(declaredCharset(body.bytes)).replace(/\r\n?/g, '\n');
  const dtd = offsetOfDtd(text);
  if (dtd !== undefined) {
    throw faultOnLine(lineAt(text, dtd), 'A DOCTYPE is not allowed, nor are its entities.');
  }
  const { root } = documentOf(library, text);
  return root && valueOf(root, 1, ({ start }, reason) => faultOnLine(lineAt(text, start), reason));
}
