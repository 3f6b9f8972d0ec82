export { check, type CheckOptions } from './check.js';
export type { Finding, Report, Row } from './report.js';
