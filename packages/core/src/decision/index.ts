// What `response/` and `adapter/` need in order to decide.
export { CallMemo } from '../cache/call-memo.js';
export { HeaderMemo } from '../cache/header-memo.js';
export { readOffer, type Offer, type OfferSpec, type OfferValue } from '../matching/offer.js';
export { Shorthands, type TypeRegistry } from '../matching/shorthands.js';
export { IDENTITY } from '../matching/token.js';
export type { NegotiatorOptions, RequestLine, Variant } from './options.js';
export type { Offered } from './pick.js';
export { Plan } from './plan.js';
export { preferredType } from './preferred.js';
export { readHeader, type RequestHeaders } from './request.js';
export type { AvailableVariant, Choice, ChoiceAmong, Refusal } from './result.js';
export { READERS, type Settings, type VariantSpec } from './settings.js';
