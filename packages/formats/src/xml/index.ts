import type { Format } from '@conneg/core';
import { expected, type Reader } from '@conneg/core/internal';
import type * as Xml from '@rgrove/parse-xml';
import { charsetOf } from '../charset.js';
import { readOptions, type FormatOptions } from '../options.js';
import { parserOf } from '../parser.js';
import { loadPeers } from '../peer.js';
import { escapeName } from './escapes.js';
import { writeProblem } from './problem.js';
import { readXml } from './read.js';
import { DEFAULT_ITEM, writeXml } from './write.js';

export interface XmlOptions extends FormatOptions {
  /** The name of the outermost element. The default is `response`. */
  readonly root?: string | undefined;
  /** The name of each element of the outermost list. The default is `item`. */
  readonly item?: string | undefined;
}

const readName: Reader<string> = (value, place) => {
  if (typeof value === 'string' && escapeName(value) === value) return value;
  throw expected(place, "the name of an element, such as 'planet'", value);
};

/**
 * XML, with an element for each key. Reading needs the package `@rgrove/parse-xml`.
 *
 * @example
 * app.use(negotiation({ automatic: true, formats: [xml({ root: 'planets', item: 'planet' })] }));
 */
export function xml(options: XmlOptions = {}): Format {
  const given = readOptions('xml', options, { root: readName, item: readName });
  const { read = true, root = 'response', item = DEFAULT_ITEM } = given;
  const library =
    read &&
    // Version 5 does not run on Node 20.
    // eslint-disable-next-line @typescript-eslint/no-require-imports -- An optional peer.
    loadPeers('xml', '@rgrove/parse-xml@4', () => require('@rgrove/parse-xml') as typeof Xml);
  return {
    type: 'application/xml',
    synonyms: ['text/xml'],
    forProblems: {
      type: 'application/problem+xml',
      serialize: (problem, choice) => writeProblem(problem, charsetOf(choice)),
    },
    serialize: (value, choice) => writeXml(value, { root, item }, charsetOf(choice)),
    ...(library && { parse: parserOf((body) => readXml(library, body)) }),
  };
}
