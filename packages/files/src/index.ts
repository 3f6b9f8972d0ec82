export type { Answer } from './answer.js';
export { file, type FileBody } from './file.js';
export type { FilesOptions } from './options.js';
export { createFileServer, type FileRequest, type FileServer } from './server.js';
