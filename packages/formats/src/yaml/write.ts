import { textPieces } from '@conneg/core/internal';
import type * as Yaml from 'yaml';
import { isBytes, isDate, plainCopy, streamOf, textOf } from '../values.js';

/** What YAML forbids, or what YAML 1.1 takes for a line break. The library leaves them bare. */
const NEEDS_ESCAPE = /[\x7f-\x9f\u2028\u2029\ufeff\ufffe\uffff]/g;

/**
 * Also `=`, which YAML 1.1 gives a meaning, a tab, which its readers refuse in bare text, and
 * several lines with space at an edge, which not all readers bring back from a block.
 */
const needsQuotes = (text: string): boolean =>
  text === '=' ||
  text.includes('\t') ||
  text.search(NEEDS_ESCAPE) !== -1 ||
  (text.includes('\n') && /^\s|^[ ]+$/m.test(text));

const quoted = (text: string): string =>
  JSON.stringify(text).replace(
    NEEDS_ESCAPE,
    (character) => `\\u${character.charCodeAt(0).toString(16).padStart(4, '0')}`,
  );

/** A way to write some values, ahead of the library's own. */
const spelling = (
  tag: string,
  identify: (value: unknown) => boolean,
  write: (value: never) => string,
): Yaml.ScalarTag => ({
  tag: `tag:yaml.org,2002:${tag}`,
  default: true,
  // The library prefers a tag with a test. This one matches no text, so that it has none quoted.
  test: /(?!)/,
  identify,
  resolve: (text) => text,
  stringify: ({ value }) => write(value as never),
});

const spellings = (): Yaml.ScalarTag[] => [
  spelling('str', (value) => typeof value === 'string' && needsQuotes(value), quoted),
  spelling('binary', isBytes, (bytes: Uint8Array) => `!!binary "${textOf(bytes)}"`),
  // YAML 1.1 takes 1e+21 for a string, and 1.0e+21 for a number.
  spelling(
    'float',
    (value) => typeof value === 'number' && /^-?\de/.test(String(value)),
    (number: number) => String(number).replace('e', '.0e'),
  ),
];

export function writeYaml(library: typeof Yaml, value: unknown): string | AsyncIterable<string> {
  const own = spellings();
  const options: Yaml.SchemaOptions & Yaml.CreateNodeOptions & Yaml.ToStringOptions = {
    compat: 'yaml-1.1',
    customTags: (tags) => [...own, ...tags],
    aliasDuplicateObjects: false,
    lineWidth: 0,
    // Else a long text in quotes is broken over lines, in a way that can lose a space.
    doubleQuotedMinMultiLineLength: Infinity,
  };
  const plain = (each: unknown): unknown =>
    plainCopy(each, (leaf) => (isDate(leaf) ? leaf.toISOString() : leaf));
  const stream = streamOf(value);
  return stream
    ? textPieces(stream, (row) => library.stringify([plain(row)], options), { empty: '[]\n' })
    : library.stringify(plain(value), options);
}
