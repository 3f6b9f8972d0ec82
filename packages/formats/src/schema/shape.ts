// What a JSON Schema says of the types of a value and its parts. Nothing here validates.
import { expected, isFields, mistake, show, type Fields, type Reader } from '@conneg/core/internal';
import { isList } from '../values.js';
import {
  alternativesOf,
  alwaysMeets,
  kindsOf,
  partsOf,
  referenceFault,
  valuesOf,
  type Kind,
} from './keywords.js';

/** A JSON Schema, such as `z.toJSONSchema()` gives. */
export type JsonSchema = object;

/** Not `password` or Zod's `starts_with`, whose values may have spaces around them. */
const TOKEN_FORMAT = /date|time|duration|email|hostname|^(?:ipv[46]|[ui]r[il]|uuid|guid)/;

/** Whether its strings are such that spaces around them mean nothing. */
const isOfTokens = (part: Fields): boolean =>
  valuesOf(part)?.every((value) => String(value) === String(value).trim()) ??
  (typeof part.format === 'string' && TOKEN_FORMAT.test(part.format));

const listed = (value: unknown): readonly unknown[] => (isList(value) ? value : []);
const fields = (value: unknown): Fields => (isFields(value) ? value : {});
const tupleOf = (part: Fields): readonly unknown[] => listed(part.prefixItems ?? part.items);

/** The flag refuses escapes that many patterns have, so only one that needs it gets it. */
const patternsOf = ({ patternProperties }: Fields): [RegExp, unknown][] =>
  Object.entries(fields(patternProperties)).map(([source, schema]) => [
    new RegExp(source, /\\[pu]\{/i.test(source) ? 'u' : ''),
    schema,
  ]);

/** Makes each shape of one schema once, so a schema that contains itself has only so many. */
class Shapes {
  private readonly ids = new Map<Fields, number>();
  private readonly made = new Map<string, Shape>();

  constructor(readonly root: Fields) {}

  of(candidates: readonly unknown[]): Shape {
    const schemas = [...new Set(candidates.filter(isFields))];
    const key = schemas.map((schema) => this.idOf(schema)).join();
    const shape = this.made.get(key) ?? new Shape(schemas, this);
    this.made.set(key, shape);
    return shape;
  }

  private idOf(schema: Fields): number {
    const id = this.ids.get(schema) ?? this.ids.size;
    this.ids.set(schema, id);
    return id;
  }
}

/** A place in a schema, with its references followed and its alternatives joined. */
export class Shape {
  /** The types that it names. With none, anything goes. */
  readonly kinds: ReadonlySet<Kind>;
  /** Of the properties that it names, in order. */
  readonly keys: ReadonlySet<string>;
  /** Whether it speaks of properties beyond `keys`, or names none. */
  readonly isOpen: boolean;
  /** Whether a string here is one such as a date or a member of an enum. */
  readonly isToken: boolean;
  /** Whether a string here has the format `date`. */
  readonly isDate: boolean;
  /** Whether the empty string is a value here. */
  readonly takesEmptyText: boolean;
  /** How many items have a schema of their own. */
  readonly tupleLength: number;
  private readonly parts: readonly Fields[];
  /** For each part. */
  private readonly patterns: readonly (readonly [RegExp, unknown][])[];
  private readonly members = new Map<string | undefined, Shape>();
  private readonly required = new Map<string, boolean>();
  private readonly items: Shape[] = [];
  private madeAlternatives: Shape[] | undefined;

  constructor(
    private readonly schemas: readonly Fields[],
    private readonly shapes: Shapes,
  ) {
    const parts = schemas.flatMap((schema) => partsOf(schema, shapes.root));
    this.parts = parts;
    this.kinds = new Set(schemas.flatMap((schema) => kindsOf(schema, shapes.root) ?? []));
    this.keys = new Set(parts.flatMap((part) => Object.keys(fields(part.properties))));
    this.isOpen =
      this.keys.size === 0 ||
      parts.some((part) => part.additionalProperties || part.patternProperties);
    this.patterns = parts.map(patternsOf);
    // A schema without a type, as under `then`, only adds to the others.
    const typed = schemas.filter((schema) => kindsOf(schema, shapes.root));
    this.isToken = alwaysMeets(typed, shapes.root, 'string', isOfTokens);
    this.isDate = this.isToken && parts.some((part) => part.format === 'date');
    this.takesEmptyText = this.has('string') && (!this.isToken || this.values.includes(''));
    this.tupleLength = Math.max(0, ...parts.map((part) => tupleOf(part).length));
  }

  has(kind: Kind): boolean {
    return this.kinds.has(kind);
  }

  requires(key: string): boolean {
    if (!this.keys.has(key)) return false;
    const isRequiredBy = (part: Fields): boolean => listed(part.required).includes(key);
    const isRequired =
      this.required.get(key) ?? alwaysMeets(this.schemas, this.shapes.root, 'object', isRequiredBy);
    this.required.set(key, isRequired);
    return isRequired;
  }

  /** Of a property. One that the schema says nothing of has a shape with no kinds. */
  member(key: string): Shape {
    const named = this.keys.has(key) ? key : undefined;
    if (named === undefined && this.patterns.some((each) => each.length > 0)) {
      return this.matching(key);
    }
    let shape = this.members.get(named);
    if (!shape) {
      const schemasIn = ({ properties, additionalProperties }: Fields): unknown => {
        if (named === undefined) return additionalProperties;
        return Object.hasOwn(fields(properties), named) && fields(properties)[named];
      };
      shape = this.shapes.of(this.parts.map(schemasIn));
      this.members.set(named, shape);
    }
    return shape;
  }

  /** Of a list's item. */
  item(index = 0): Shape {
    const at = Math.min(index, this.tupleLength);
    return (this.items[at] ??= this.shapes.of(
      this.parts.map((part) => tupleOf(part)[at] ?? part.items),
    ));
  }

  /** The values that a `const` or an `enum` lists here. */
  get values(): unknown[] {
    return this.parts.flatMap((part) => valuesOf(part) ?? []);
  }

  /** If it is a union of objects, a shape for each, with the properties that all of them have. */
  get alternatives(): readonly Shape[] {
    const { parts, shapes } = this;
    if (this.madeAlternatives) return this.madeAlternatives;
    const own = parts.map(alternativesOf).find((each) => each.length > 1) ?? [];
    const inner = new Set(own.flatMap((each) => partsOf(each, shapes.root)));
    const shared = parts
      .filter((part) => !inner.has(part))
      .map(({ properties, required, additionalProperties }) => ({
        properties,
        required,
        additionalProperties,
      }));
    return (this.madeAlternatives = own.map((each) => shapes.of([{ allOf: [each, ...shared] }])));
  }

  private matching(key: string): Shape {
    const schemas = this.parts.flatMap((part, at) => {
      const matches = this.patterns[at]?.filter(([pattern]) => pattern.test(key)) ?? [];
      return matches.length > 0 ? matches.map(([, schema]) => schema) : [part.additionalProperties];
    });
    return this.shapes.of(schemas);
  }
}

const SHAPES = /* @__PURE__ */ new WeakMap<object, Shape>();

/** Undefined for what is no JSON Schema, as a route's schema for another validator is. */
export function shapeOf(schema: unknown): Shape | undefined {
  if (!isFields(schema) || isOfValidator(schema)) return undefined;
  const shape = SHAPES.get(schema) ?? new Shapes(schema).of([schema]);
  SHAPES.set(schema, shape);
  return shape.kinds.size > 0 ? shape : undefined;
}

const isOfValidator = (schema: Fields): boolean =>
  ['safeParse', 'validate', '~run'].some((method) => typeof schema[method] === 'function');

/** The shape of a row, given that of a list of rows or of one row. */
export const rowShapeOf = (whole: Shape): Shape => (whole.has('array') ? whole.item() : whole);

/** Checks a format's option `schema`. */
export const readSchema: Reader<JsonSchema> = (value, place) => {
  if (isFields(value) && isOfValidator(value)) {
    throw mistake(`${place} must be a JSON Schema. For Zod, pass z.toJSONSchema(schema).`);
  }
  const reference = isFields(value) ? referenceFault(value) : undefined;
  if (reference !== undefined) {
    throw mistake(`${place} refers to ${show(reference)}, which it lacks. Put that in its $defs.`);
  }
  if (shapeOf(value)) return value as JsonSchema;
  throw expected(place, "a JSON Schema, such as { type: 'object', properties }", value);
};
