// Not public. Values in the format that the client prefers: `sendNegotiated` and the JSON path.
export { allowBigInts, withBigInts } from './big-ints.js';
export { choose, plainJson, type Chosen } from './choosing.js';
export { discardValue, isEnvelope, openEnvelope } from './envelope.js';
export { FormatTags } from './format-tags.js';
export type { Interception, ValueHost } from './host.js';
export { JSON_PATH } from './json-path.js';
export {
  isFoundByEssence,
  schemaOfType,
  tryToSerialize,
  type ByContentType,
  type Serialize,
} from './schema-of-type.js';
export { sendNegotiated } from './send-negotiated.js';
export { shownRows } from './shown-rows.js';
export { mayBeRows, rowsOf, type RowStream } from './row-streams.js';
