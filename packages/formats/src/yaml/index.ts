import type { Format } from '@conneg/core';
import { readOptions, type FormatOptions, type Reading, type ReadingFormat } from '../options.js';
import { parserOf } from '../parser.js';
import { readYaml } from './read.js';
import { writeYaml } from './write.js';

export type YamlOptions = FormatOptions;

/**
 * YAML 1.2, written so that a reader of YAML 1.1 gets the same values.
 *
 * @example
 * app.use(negotiation({ automatic: true, formats: [yaml()] }));
 */
export function yaml(options?: Reading<YamlOptions>): ReadingFormat;
export function yaml(options?: YamlOptions): Format;
export function yaml(options: YamlOptions = {}): Format {
  const { read = true } = readOptions('yaml', options, {});
  return {
    type: 'application/yaml',
    synonyms: ['application/x-yaml', 'text/yaml', 'text/x-yaml'],
    serialize: writeYaml,
    ...(read && { parse: parserOf((body) => readYaml(body.text())) }),
  };
}
