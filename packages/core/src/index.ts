export { Accept, type Weight } from './accept/accept.js';
export { multipart, type Part } from './adapter/multipart.js';
export { NegotiationError } from './adapter/negotiation-error.js';
export type { MediaRange } from './accept/media-range.js';
export type { ExplainedOffer, ExplainedVariant, Explanation } from './decision/explain.js';
export { createNegotiator, type Negotiator } from './decision/negotiator.js';
export type { MatchOptions, NegotiatorOptions, Variant } from './decision/options.js';
export {
  preferredCharset,
  preferredCharsets,
  preferredEncoding,
  preferredEncodings,
  preferredLanguage,
  preferredLanguages,
  preferredType,
  preferredTypes,
} from './decision/preferred.js';
export type { RequestHeaders } from './decision/request.js';
export type { AvailableVariant, Choice, Match, Refusal } from './decision/result.js';
export type { DetailedOffer, Offer, ParameterRule } from './matching/offer.js';
export type { TypeRegistry } from './matching/shorthands.js';
export { activityPub } from './presets/activity-pub.js';
export { dicom, type DicomOptions } from './presets/dicom.js';
export { jsonApi, type JsonApiOptions } from './presets/json-api.js';
export { openMetrics } from './presets/open-metrics.js';
export { MediaType } from './syntax/media-type.js';
export { ParseError } from './syntax/parse-error.js';
