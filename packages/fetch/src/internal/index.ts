// NOT PUBLIC. What conneg's own packages share; any of it may change in any release.
export { BaseHost } from '../base/host.js';
export { pinHeaders } from '../base/pin-headers.js';
