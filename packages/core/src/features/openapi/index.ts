// Not public. What a route's OpenAPI document says of each type.
export { schemaWithTypes, type RouteSchema } from './route-types.js';
