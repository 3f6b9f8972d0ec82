// Follows the keywords by which one JSON Schema stands for others.
import { isFields, type Fields } from '@conneg/core/internal';
import { isList } from '../values.js';

const KINDS = ['string', 'number', 'integer', 'boolean', 'null', 'array', 'object'] as const;
export type Kind = (typeof KINDS)[number];

const isKind = (name: unknown): name is Kind => KINDS.includes(name as Kind);

const schemasIn = (value: unknown): Fields[] => (isList(value) ? value : [value]).filter(isFields);

/** Each object in a schema, once. */
function objectsIn(root: Fields): Fields[] {
  const found = new Set<object>([root]);
  for (const each of found) {
    for (const member of Object.values(each) as unknown[]) {
      if (typeof member === 'object' && member !== null) found.add(member);
    }
  }
  return [...found].filter(isFields);
}

/** What `$ref` points to within the root, by a JSON Pointer, an `$id` or both. */
function targetOf({ $ref }: Fields, root: Fields): unknown {
  if (typeof $ref !== 'string') return undefined;
  const [id = '', pointer = ''] = $ref.split('#');
  const withId = (wanted: string): Fields | undefined =>
    objectsIn(root).find((each) => each.$id === wanted || each.$anchor === wanted.slice(1));
  if (pointer !== '' && !pointer.startsWith('/')) return withId(`#${pointer}`);
  let target: unknown = id === '' ? root : withId(id);
  for (const step of pointer.split('/').slice(1)) {
    const key = step.replace(/(%[\da-f]{2})+/gi, decodeURIComponent);
    target = (target as Fields | undefined)?.[key.replaceAll('~1', '/').replaceAll('~0', '~')];
  }
  return target;
}

/** A reference that leads nowhere, if there is one. */
export const referenceFault = (root: Fields): string | undefined =>
  objectsIn(root).find(
    (each) => typeof each.$ref === 'string' && targetOf(each, root) === undefined,
  )?.$ref as string | undefined;

/** The schemas that hold together with this one. */
const conjunctsOf = (schema: Fields, root: Fields): Fields[] =>
  [targetOf(schema, root), schema.allOf].flatMap(schemasIn);

/** The schemas of which one holds. */
export const alternativesOf = (schema: Fields): Fields[] =>
  [schema.anyOf, schema.oneOf].flatMap(schemasIn);

/** The schema, and all others that may speak of the same value. */
export function partsOf(schema: Fields, root: Fields): Fields[] {
  const parts = new Set([schema]);
  for (const part of parts) {
    const conditional = schemasIn([part.then, part.else]);
    for (const other of [...conjunctsOf(part, root), ...alternativesOf(part), ...conditional]) {
      parts.add(other);
    }
  }
  return [...parts];
}

function kindOfValue(value: unknown): Kind {
  if (value === null) return 'null';
  return isList(value) ? 'array' : (typeof value as Kind);
}

/** The only values that it allows, if it lists them. */
export function valuesOf(schema: Fields): readonly unknown[] | undefined {
  if ('const' in schema) return [schema.const];
  return isList(schema.enum) ? schema.enum : undefined;
}

/** A type that JSON Schema lacks, such as TypeBox's `Date`, says nothing. */
function ownKindsOf(schema: Fields): Kind[] | undefined {
  const types = [schema.type].flat();
  return types.every(isKind) ? types : valuesOf(schema)?.map(kindOfValue);
}

/** People leave out `type` where the other keywords make it plain. */
function impliedKindsOf(schema: Fields): Kind[] | undefined {
  if (schema.properties ?? schema.additionalProperties) return ['object'];
  return (schema.items ?? schema.prefixItems) ? ['array'] : undefined;
}

const withIntegers = (kinds: Kind[]): Kind[] =>
  kinds.includes('number') ? [...kinds, 'integer'] : kinds;

const common = (some: Kind[], others: Kind[]): Kind[] =>
  withIntegers(some).filter((kind) => withIntegers(others).includes(kind));

/** Undefined if the schema allows any. `above` has the schemas that led here. */
export function kindsOf(schema: Fields, root: Fields, above: Fields[] = []): Kind[] | undefined {
  if (above.includes(schema)) return undefined;
  const kindsIn = (other: Fields): Kind[] | undefined => kindsOf(other, root, [...above, schema]);
  const either = alternativesOf(schema).map(kindsIn);
  const stated = [
    ownKindsOf(schema),
    either.length > 0 && either.every((kinds) => kinds !== undefined) ? either.flat() : undefined,
    ...conjunctsOf(schema, root).map(kindsIn),
  ].filter((kinds) => kinds !== undefined);
  const kinds = stated.length > 0 ? stated.reduce(common) : impliedKindsOf(schema);
  // OpenAPI 3.0's way, which Fastify knows too.
  return kinds && schema.nullable === true ? [...kinds, 'null'] : kinds;
}

/** Whether a value of this kind meets a schema that passes the test, whichever alternative it takes. */
export function alwaysMeets(
  schemas: readonly Fields[],
  root: Fields,
  kind: Kind,
  test: (schema: Fields) => boolean,
): boolean {
  const all = (alternatives: readonly Fields[], above: Fields[]): boolean => {
    const possible = alternatives.filter((each) => kindsOf(each, root)?.includes(kind) ?? true);
    return possible.length > 0 && possible.every((each) => one(each, above));
  };
  const one = (schema: Fields, above: Fields[]): boolean =>
    !above.includes(schema) &&
    (test(schema) ||
      conjunctsOf(schema, root).some((other) => one(other, [...above, schema])) ||
      all(alternativesOf(schema), [...above, schema]));
  return all(schemas, []);
}
