import type { Format } from '@conneg/core';
import { overriding } from '@conneg/core/features/bodies';
import { expected, readBoolean, type Reader } from '@conneg/core/internal';
import { charsetOf } from '../charset.js';
import { readOptions, type FormatOptions, type Reading, type ReadingFormat } from '../options.js';
import { parserOf } from '../parser.js';
import { readSchema, shapeOf, type JsonSchema } from '../schema/shape.js';
import { escapeName } from './escapes.js';
import { writeProblem } from './problem.js';
import { readXml } from './read.js';
import { DEFAULT_ITEM, writeXml } from './write.js';

export interface XmlOptions extends FormatOptions {
  /** The name of the outermost element. The default is `response`. */
  readonly root?: string | undefined;
  /** The name of each element of the outermost list. The default is `item`. */
  readonly item?: string | undefined;
  /** Writes the key `@name` as an attribute and `#text` as text, as they are read. */
  readonly attributes?: boolean | undefined;
  /** The JSON Schema of a row. It types what is read, and picks and orders what is written. */
  readonly schema?: JsonSchema | undefined;
}

const readName: Reader<string> = (value, place) => {
  if (typeof value === 'string' && escapeName(value) === value) return value;
  throw expected(place, "the name of an element, such as 'planet'", value);
};

/**
 * XML, with an element for each key.
 *
 * @example
 * app.use(negotiation({ automatic: true, formats: [xml({ root: 'planets', item: 'planet' })] }));
 */
export function xml(options?: Reading<XmlOptions>): ReadingFormat;
export function xml(options?: XmlOptions): Format;
export function xml(options: XmlOptions = {}): Format {
  const {
    read = true,
    root = 'response',
    item = DEFAULT_ITEM,
    attributes = false,
    schema,
  } = readOptions('xml', options, {
    root: readName,
    item: readName,
    attributes: readBoolean,
    schema: readSchema,
  });
  const settings = { root, item, attributes, shape: shapeOf(schema) };
  const parse = parserOf((body) => readXml(body, settings));
  return {
    type: 'application/xml',
    synonyms: ['text/xml'],
    forProblems: {
      type: 'application/problem+xml',
      serialize: (problem, choice) => writeProblem(problem, charsetOf(choice)),
    },
    serialize: (value, choice) => writeXml(value, settings, charsetOf(choice)),
    ...(read && { parse: schema ? overriding(parse) : parse }),
  };
}
