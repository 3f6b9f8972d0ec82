// What `response/` and `adapter/` need in order to decide.
export { AnchoredMemo } from '../cache/anchored-memo.js';
export { HeaderMemo } from '../cache/header-memo.js';
export { directionOf } from '../matching/language/direction.js';
export { IDENTITY } from '../matching/token/encoding.js';
export { readOffer, type Offer, type OfferSpec, type OfferValue } from '../options/offer.js';
export type { NegotiatorOptions, RequestLine, TypeRegistry, Variant } from '../options/options.js';
export { READERS, type Settings, type VariantSpec } from '../options/settings.js';
export { Shorthands, spelledOut, synonymsOf, withSynonyms } from '../options/shorthands.js';
export { preferredType } from '../preferred/types.js';
export type { CompiledOffer } from './headers/header-plan.js';
export { Plan } from './plan.js';
export { readHeader, type RequestHeaders } from './request/request.js';
export { changedChoice } from './results/choice.js';
export type { AvailableVariant, Choice, ChoiceAmong, Refusal } from './results/result.js';
