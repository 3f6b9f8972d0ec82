// What the text of a scalar means: by the core schema of YAML 1.2, or by the types of YAML 1.1.
import { narrowed } from '../values.js';
import { dateOf } from './timestamp.js';

/** Gives undefined for a text that is not of its type. */
type Type = (text: string) => unknown;

export interface Schema {
  readonly boolean: Type;
  readonly integer: Type;
  readonly float: Type;
  readonly date?: Type;
}

const nullOf: Type = (text) => (/^(?:~|[Nn]ull|NULL|)$/.test(text) ? null : undefined);

/** No integer of so few characters is too large for a number, even in base 16. */
const MAX_SHORT_INTEGER = 15;

/** `text` is a sign, if any, and then an integer as JavaScript spells it. */
function integerOf(text: string): number | bigint {
  const isNegative = text.startsWith('-');
  const digits = isNegative || text.startsWith('+') ? text.slice(1) : text;
  if (digits.length <= MAX_SHORT_INTEGER) return isNegative ? 0 - Number(digits) : Number(digits);
  return narrowed(isNegative ? -BigInt(digits) : BigInt(digits));
}

function unboundedOf(text: string): number | undefined {
  if (/^[-+]?\.(?:inf|Inf|INF)$/.test(text)) return text.startsWith('-') ? -Infinity : Infinity;
  return /^\.(?:nan|NaN|NAN)$/.test(text) ? NaN : undefined;
}

const withoutGroups = (text: string): string => text.replaceAll('_', '');

export const YAML_1_2: Schema = {
  boolean(text) {
    if (/^(?:[Tt]rue|TRUE)$/.test(text)) return true;
    return /^(?:[Ff]alse|FALSE)$/.test(text) ? false : undefined;
  },
  integer: (text) =>
    /^(?:[-+]?\d+|0o[0-7]+|0x[\dA-Fa-f]+)$/.test(text) ? integerOf(text) : undefined,
  float: (text) =>
    /^[-+]?(?:\.\d+|\d+(?:\.\d*)?)(?:[Ee][-+]?\d+)?$/.test(text) ? Number(text) : unboundedOf(text),
};

/** Without its numbers in base 60, so that `22:22` stays a pair of ports. */
export const YAML_1_1: Schema = {
  boolean(text) {
    if (/^(?:[Yy]|[Yy]es|YES|[Oo]n|ON)$/.test(text)) return true;
    return /^(?:[Nn]|[Nn]o|NO|[Oo]ff|OFF)$/.test(text) ? false : YAML_1_2.boolean(text);
  },
  integer(text) {
    if (!/^[-+]?(?:\d[\d_]*|0b_*[01][01_]*|0x_*[\dA-Fa-f][\dA-Fa-f_]*)$/.test(text)) {
      return undefined;
    }
    return integerOf(withoutGroups(text).replace(/^([-+]?)0(?=[0-7]+$)/, '$10o'));
  },
  float: (text) =>
    /^[-+]?(?:\._*\d[\d_]*|\d[\d_]*(?:\.[\d_]*)?)(?:[Ee][-+]?\d+)?$/.test(text)
      ? Number(withoutGroups(text))
      : unboundedOf(text),
  date: dateOf,
};

const LONGEST_WORD = 'false'.length;

/** The value of a scalar that has no quotes and no tag. */
export function valueOfPlain(text: string, schema: Schema): unknown {
  const first = text.charAt(0);
  if ((first >= '0' && first <= '9') || first === '-' || first === '+' || first === '.') {
    return schema.integer(text) ?? schema.float(text) ?? schema.date?.(text) ?? text;
  }
  if (text.length > LONGEST_WORD) return text;
  return nullOf(text) === null ? null : (schema.boolean(text) ?? text);
}

function bytesOf(text: string): Uint8Array | undefined {
  const base64 = text.replace(/[\s=]/g, '').replaceAll('-', '+').replaceAll('_', '/');
  if (/[^A-Za-z\d+/]/.test(base64) || base64.length % 4 === 1 || /=\s*[^=\s]/.test(text)) {
    return undefined;
  }
  // A Buffer, where the runtime has them.
  const { Buffer } = globalThis as { Buffer?: { from(text: string, code: string): Uint8Array } };
  if (Buffer) return Buffer.from(base64, 'base64');
  return Uint8Array.from(atob(base64), (byte) => byte.charCodeAt(0));
}

/** By what follows `!!`. A tag says what is meant, so the spellings of both versions will do. */
export const SCALAR_TAGS: Readonly<Record<string, (text: string, schema: Schema) => unknown>> = {
  str: (text) => text,
  merge: () => '<<',
  null: nullOf,
  bool: (text) => YAML_1_1.boolean(text),
  int: (text, schema) => schema.integer(text) ?? YAML_1_2.integer(text) ?? YAML_1_1.integer(text),
  float: (text) => YAML_1_1.float(text),
  timestamp: dateOf,
  binary: bytesOf,
};
