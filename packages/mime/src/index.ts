export type { TransferEncoding } from './details.js';
export { RegistryFileError } from './file-error.js';
export type { ParseOptions } from './formats/index.js';
export type { Logger } from './logger.js';
export { MimeType, type MimeTypeInit } from './mime-type.js';
export { registry, Registry } from './registry.js';
export type { FindOptions } from './search.js';
