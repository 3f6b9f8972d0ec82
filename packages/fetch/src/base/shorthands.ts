import type { TypeRegistry } from '@conneg/core';

/** Each type with its extensions, as the default registry of `@conneg/mime` has them. */
const COMMON_TYPES = {
  'application/atom+xml': 'atom',
  'application/json': 'json',
  'application/ld+json': 'jsonld',
  'application/octet-stream': 'bin',
  'application/pdf': 'pdf',
  'application/rss+xml': 'rss',
  'application/wasm': 'wasm',
  'application/xhtml+xml': 'xhtml',
  'application/xml': 'xml',
  'application/zip': 'zip',
  'image/avif': 'avif',
  'image/gif': 'gif',
  'image/jpeg': 'jpg jpeg',
  'image/jxl': 'jxl',
  'image/png': 'png',
  'image/svg+xml': 'svg',
  'image/webp': 'webp',
  'text/calendar': 'ics',
  'text/css': 'css',
  'text/csv': 'csv',
  'text/html': 'html htm',
  'text/javascript': 'js',
  'text/markdown': 'md markdown',
  'text/plain': 'txt text',
  'text/tab-separated-values': 'tsv',
  'text/turtle': 'ttl',
  'text/yaml': 'yaml yml',
};

export const commonShorthands: TypeRegistry = {
  revision: 0,
  lookup(name) {
    const extension = name.slice(name.lastIndexOf('.') + 1).toLowerCase();
    return Object.entries(COMMON_TYPES).find(([, each]) =>
      each.split(' ').includes(extension),
    )?.[0];
  },
};
