export { Accept, type Weight } from './accept/accept.js';
export { multipart, type Part } from './response/multipart.js';
export { NegotiationError } from './response/negotiation-error.js';
export type { MediaRange } from './accept/media-range.js';
export type {
  ExplainedOffer,
  ExplainedVariant,
  Explanation,
} from './decision/explain/explanation.js';
export { createNegotiator, type Negotiator } from './decision/negotiator.js';
export type { RequestHeaders } from './decision/request/request.js';
export type { AvailableVariant, Choice, Match, Refusal } from './decision/results/result.js';
export type { Format, RequestBody } from './adapter/mount/format.js';
export type { DetailedOffer, Offer, ParameterRule } from './options/offer.js';
export type { MatchOptions, NegotiatorOptions, TypeRegistry, Variant } from './options/options.js';
export { preferredCharset, preferredCharsets } from './preferred/charsets.js';
export { preferredEncoding, preferredEncodings } from './preferred/encodings.js';
export { preferredLanguage, preferredLanguages } from './preferred/languages.js';
export { preferredType, preferredTypes } from './preferred/types.js';
export { activityPub } from './presets/activity-pub.js';
export { dicom, type DicomOptions } from './presets/dicom.js';
export { jsonApi, type JsonApiOptions } from './presets/json-api.js';
export { openMetrics } from './presets/open-metrics.js';
export { MediaType } from './syntax/media-type.js';
export { ParseError } from './syntax/parse-error.js';
