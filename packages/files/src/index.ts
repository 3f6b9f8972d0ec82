export type { Answer } from './answer.js';
export type { FileRequest } from './file-request.js';
export { file, type FileBody } from './file.js';
export type { FilesOptions } from './options.js';
export { pagesIn, type PageExists, type PagesSource } from './pages-in.js';
export { createFileServer, type FileServer } from './server.js';
