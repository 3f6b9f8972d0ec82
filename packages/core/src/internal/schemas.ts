export { schemaWithTypes, type RouteSchema } from '../schemas/route-types.js';
export {
  isFoundByEssence,
  schemaOfType,
  tryToSerialize,
  type ByContentType,
  type Serialize,
} from '../schemas/schema-of-type.js';
export { shownRows } from '../schemas/shown-rows.js';
