// Every adapter imports the registry, and few programs use these parts, so they load on first use.
/* eslint-disable @typescript-eslint/no-require-imports */
import type * as Changes from './changes.js';
import type * as Formats from './formats/index.js';
import type * as Search from './search.js';

export const loadChanges = (): typeof Changes => require('./changes.js') as typeof Changes;
export const loadFormats = (): typeof Formats => require('./formats/index.js') as typeof Formats;
export const loadSearch = (): typeof Search => require('./search.js') as typeof Search;
