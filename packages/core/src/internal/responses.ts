export { discard, ignore, isAsyncIterable, isFetchResponse, isObject } from '../response/body.js';
export { addHeaders } from '../response/headers.js';
export { jsonText } from '../response/json.js';
export { asError } from '../response/problem.js';
export { headerFields, unpackResponse } from '../response/fetch-response.js';
export { BaseExchange } from '../adapter/base-exchange.js';
export { hasLowerCaseNames, lowerCased, PassedHeaders } from '../response/passed-headers.js';
