import type { Format } from '@conneg/core';
import type * as Yaml from 'yaml';
import { readOptions, type FormatOptions } from '../options.js';
import { parserOf } from '../parser.js';
import { loadPeers } from '../peer.js';
import { readYaml } from './read.js';
import { writeYaml } from './write.js';

export type YamlOptions = FormatOptions;

/**
 * YAML 1.2, written so that a reader of YAML 1.1 gets the same values. It needs the package `yaml`.
 *
 * @example
 * app.use(negotiation({ automatic: true, formats: [yaml()] }));
 */
export function yaml(options: YamlOptions = {}): Format {
  const { read = true } = readOptions('yaml', options, {});
  // eslint-disable-next-line @typescript-eslint/no-require-imports -- An optional peer.
  const library = loadPeers('yaml', 'yaml', () => require('yaml') as typeof Yaml);
  return {
    type: 'application/yaml',
    synonyms: ['application/x-yaml', 'text/yaml', 'text/x-yaml'],
    serialize: (value) => writeYaml(library, value),
    ...(read && { parse: parserOf((body) => readYaml(library, body.text())) }),
  };
}
