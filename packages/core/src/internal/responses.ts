export { discard, ignore, isAsyncIterable, isFetchResponse, isObject } from '../response/body.js';
export { addHeaders, removeHeaders } from '../response/headers.js';
export { jsonText } from '../response/json.js';
