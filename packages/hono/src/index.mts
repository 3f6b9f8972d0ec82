export * from './index.js';
export { negotiation as default } from './index.js';
