export type { TransferEncoding } from './details.js';
export { RegistryFileError } from './file-error.js';
export type { ParseOptions } from './formats/index.js';
export { MimeType, type MimeTypeInit } from './mime-type.js';
export { registry, Registry, type Logger } from './registry.js';
export type { FindOptions } from './search.js';
