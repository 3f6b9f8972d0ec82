// Not public. The base, as conneg's own packages share it. Each feature has an entry of its own.
export { BaseExchange } from '../adapter/exchange/base-exchange.js';
export type { OwnHost } from '../adapter/exchange/host.js';
export type {
  Extensions,
  JsonPath,
  MadeDecision,
  Outgoing,
  Tags,
} from '../adapter/exchange/outgoing.js';
export { refuse } from '../adapter/exchange/refusing.js';
export { standInOf } from '../adapter/exchange/stand-in.js';
export { withLenientJson, type AutomaticPlatform } from '../adapter/mount/json-offers.js';
export { Mount } from '../adapter/mount/mount.js';
export type { Download, OptionsOrMount } from '../adapter/mount/options.js';
export { checkWasCalled } from '../adapter/mount/uncalled.js';
export { DEFAULT_JSON } from '../adapter/respond/delivery.js';
export { noteBase, pathBelow } from '../decision/request/base-path.js';
export * from '../options/mistakes.js';
export type { OfferValue } from '../options/offer.js';
export * from '../response/body.js';
export { headerFields, unpackResponse } from '../response/fetch-response.js';
export { addHeaders } from '../response/headers.js';
export { jsonText, jsonValue } from '../response/json.js';
export { ownerOf } from '../response/owner.js';
export { Pieces, textPieces, type RowWriter } from '../response/pieces.js';
export { PREPARE } from '../response/prepared-body.js';
export { asError } from '../response/problem.js';
export { isOnlyRows, isRows, mapRows } from '../response/rows.js';
export { isBodiless } from '../response/statuses.js';
export { lazyCodec } from '../response/text.js';
export { mergeVary } from '../response/vary.js';
export { hyphenated } from '../syntax/hyphens.js';
