// NOT PUBLIC. What conneg's own packages share; any of it may change in any release.
export * from './checks.js';
export * from './responses.js';
export * from './paths.js';
export * from './formats.js';
export * from './adapters.js';
export * from './errors.js';
export * from './schemas.js';
export * from './pieces.js';
