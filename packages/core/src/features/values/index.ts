// Not public. Values in the format that the client prefers: `sendNegotiated` and the JSON path.
export { allowBigInts, withBigInts } from './big-ints.js';
export { formatTags } from './format-tags.js';
export {
  isFoundByEssence,
  schemaOfType,
  tryToSerialize,
  type ByContentType,
  type Serialize,
} from './schema-of-type.js';
export { shownRows } from './shown-rows.js';
