// Finds the response schema that governs a type, where a route has one for each.
import { isJson } from '../../syntax/essence.js';
import { MediaType } from '../../syntax/media-type.js';

/** A compiled schema: it gives the JSON of the fields that it allows. */
export type Serialize = (value: unknown) => string;
export type ByContentType = Readonly<Record<string, Serialize>>;

interface Schema {
  readonly type: MediaType;
  readonly serialize: Serialize;
}

/** The JSON of a value under a schema; undefined if the schema will not have it. */
export function tryToSerialize(serialize: Serialize, value: unknown): string | undefined {
  try {
    return serialize(value);
  } catch {
    return undefined;
  }
}

/** A schema such as `{ type: 'string' }` for CSV describes the body, and says nothing of fields. */
function describesText({ serialize }: Schema): boolean {
  const gives = (value: unknown, start: RegExp): boolean =>
    start.test(tryToSerialize(serialize, value) ?? '');
  return gives('', /^"/) && !gives({}, /^\{/) && !gives([], /^\[/);
}

const parameterCount = ({ type }: Schema): number => Object.keys(type.parameters).length;

const known = new WeakMap<ByContentType, readonly Schema[]>();

/** Those that describe a value, the ones with most parameters first. */
function schemasIn(compiled: ByContentType): readonly Schema[] {
  let schemas = known.get(compiled);
  if (schemas === undefined) {
    schemas = Object.entries(compiled)
      .map(([name, serialize]) => ({ type: typeWithUtf8(name), serialize }))
      .filter((schema) => isJson(schema.type.essence) || !describesText(schema))
      .sort((a, b) => parameterCount(b) - parameterCount(a));
    known.set(compiled, schemas);
  }
  return schemas;
}

/** A charset changes no field, so all types are compared with the same. */
const typeWithUtf8 = (name: string): MediaType =>
  MediaType.tryParse(name, { charset: 'utf-8' }) ?? MediaType.parse('*/*');

/** The type's own, or else those of JSON, or else all. More than one is an ambiguity. */
function candidatesFor(compiled: ByContentType, contentType: string): readonly Schema[] {
  const schemas = schemasIn(compiled);
  const wanted = typeWithUtf8(contentType);
  const own = schemas.filter(({ type }) => !type.isPattern && type.contains(wanted));
  const groups = [
    own.filter((schema) => parameterCount(schema) === parameterCount(own[0] as Schema)),
    schemas.filter(({ type }) => type.essence === wanted.essence),
    schemas.filter(({ type }) => type.equals('application/json; charset=utf-8')),
    schemas.filter(({ type }) => isJson(type.essence)),
  ];
  return groups.find((group) => group.length > 0) ?? schemas;
}

/** Turns a value into the JSON that the schemas allow for this type. Undefined if none has a say. */
export function schemaOfType(compiled: ByContentType, contentType: string): Serialize | undefined {
  const candidates = candidatesFor(compiled, contentType);
  if (candidates.length < 2) return candidates[0]?.serialize;
  return (value) => {
    const [first = '', ...others] = candidates.map(({ serialize }) => serialize(value));
    if (others.every((text) => text === first)) return first;
    throw new TypeError(
      `conneg: the route's response schemas differ, and none is for ${contentType}. Add one for it.`,
    );
  };
}

/** Whether a look at `type/subtype` alone would find the same schema. */
export function isFoundByEssence(compiled: ByContentType, contentType: string): boolean {
  const found = compiled[MediaType.parse(contentType).essence];
  return found !== undefined && found === schemaOfType(compiled, contentType);
}
