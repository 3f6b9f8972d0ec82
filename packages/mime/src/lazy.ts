// Data and packages that are slow to load, loaded on first use. `import()` would make every method async.
/* eslint-disable @typescript-eslint/no-require-imports */
import type * as Core from '@conneg/core';
import type * as Details from './details.generated.js';

export interface DatabaseEntry {
  readonly source?: string;
  readonly extensions?: readonly string[];
  readonly charset?: string;
  readonly compressible?: boolean;
}

export const loadDatabase = (): Readonly<Record<string, DatabaseEntry>> =>
  require('mime-db') as Record<string, DatabaseEntry>;

export const loadDatabaseVersion = (): string =>
  (require('mime-db/package.json') as { version: string }).version;

let details: typeof Details | undefined;
let core: typeof Core | undefined;

export const loadDetails = (): typeof Details =>
  (details ??= require('./details.generated.js') as typeof Details);

export const loadCore = (): typeof Core => (core ??= require('@conneg/core') as typeof Core);
