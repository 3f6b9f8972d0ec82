// Turns the names of handlers or serializers into offers, keeping the rules of mounted ones.
import {
  readOffer,
  synonymsOf,
  type CompiledOffer,
  type OfferSpec,
  type Shorthands,
} from '../../decision/index.js';
import type { Format } from './format.js';
import { mistake } from '../../options/mistakes.js';
import { isJson } from '../../syntax/essence.js';
import { MediaType } from '../../syntax/media-type.js';
import type { AdapterSettings, Serializer } from './options.js';

/** An offer, and what produces its body. */
export interface Pairing<Producer> {
  readonly spec: OfferSpec;
  readonly producer: Producer;
}

interface Named<Producer> extends Pairing<Producer> {
  readonly type: MediaType;
  /** The other names of its format. */
  readonly synonyms: readonly string[];
}

/** A key of `respondWith`. */
export interface HandlerKey {
  readonly name: string;
  /** Whether it is the offer itself, in whatever spelling, and not a type that covers it. */
  readonly isExact: boolean;
}

function named<Producer>(
  name: string,
  producer: Producer,
  place: string,
  shorthands: Shorthands,
): Named<Producer> {
  const type = shorthands.readType(name, place);
  // A shorthand such as `yaml` stands for each name of its format.
  const synonyms = name.includes('/') ? [] : synonymsOf(type.essence);
  return { spec: readOffer(name, place), type, synonyms, producer };
}

const parameterCount = ({ type }: Named<unknown>): number => Object.keys(type.parameters).length;

/** The one that says most about a mounted type without contradicting it. */
function closest<Producer>(
  candidates: readonly Named<Producer>[],
  { type }: CompiledOffer,
): Named<Producer> | undefined {
  const [found] = candidates
    .filter((each) => type && each.type.contains(type))
    .sort((a, b) => parameterCount(b) - parameterCount(a));
  return found ?? candidates.find(({ synonyms }) => synonyms.includes(type?.essence ?? ''));
}

/** A name stands for the mounted offer of that type, or else for those that add parameters to it. */
export function pairHandlers(
  names: readonly string[],
  mounted: readonly CompiledOffer[],
  shorthands: Shorthands,
): Pairing<HandlerKey>[] {
  if (names.length === 0) {
    throw mistake('respondWith() needs handlers, such as { json: () => data }.');
  }
  if (names.includes('default') && !shorthands.peek('default')) {
    throw mistake(
      "respondWith() has no default handler. Pass { fallback: true } or { fallback: { type: 'json' } } as its second argument.",
    );
  }
  const handlers = names.map((name) =>
    named(name, { name, isExact: true }, 'respondWith()', shorthands),
  );
  const owners = mounted.map((offer) => closest(handlers, offer));
  return handlers.flatMap((handler): Pairing<HandlerKey>[] => {
    const covered = mounted.filter((_, at) => owners[at] === handler);
    const equal = covered.filter(({ type }) => type?.equals(handler.type));
    if (covered.length === 0) return [handler];
    const producer = { ...handler.producer, isExact: equal.length > 0 };
    return (producer.isExact ? equal : covered).map(({ spec }) => ({ spec, producer }));
  });
}

const JSON_TYPE = 'application/json';

type OfFormat = Serializer & { readonly format?: Format };

export const formatOf = (serializer: OfFormat | undefined): Format | undefined =>
  serializer?.format;

/** The formats that can be written, as entries of `serializers`. */
export const serializersOf = (formats: readonly Format[]): [string, Serializer][] =>
  formats.flatMap((format): [string, Serializer][] =>
    format.serialize
      ? [[format.type, Object.assign(format.serialize.bind(format), { format })]]
      : [],
  );

/** The `yaml` of `application/vnd.shop+yaml`. XHTML and SVG are no data. */
export const dataSuffixOf = (type: MediaType | undefined): string | undefined =>
  type?.type === 'application' && type.subtype !== 'xhtml+xml' ? type.suffix : undefined;

type Made = Named<Serializer | undefined>;

/** JSON first. A serializer takes the place of an earlier one for its type. */
function namedSerializers(
  serializers: NonNullable<AdapterSettings['serializers']>,
  shorthands: Shorthands,
): Made[] {
  const byType = new Map<string, Made>();
  for (const [name, serializer] of serializers) {
    const each = named(name, serializer, 'serializers', shorthands);
    byType.set(each.type.toString(), each);
  }
  const all = [...byType.values()];
  if (!byType.has(JSON_TYPE)) all.unshift(named(JSON_TYPE, undefined, 'serializers', shorthands));
  return all.map((each) => {
    const synonyms = formatOf(each.producer)?.synonyms?.filter((name) => !byType.has(name));
    return synonyms ? { ...each, synonyms } : each;
  });
}

/**
 * The mounted types that can be serialized, if they bind. Otherwise they only add to all that can be.
 * `undefined` produces plain JSON.
 */
export function pairSerializers(
  serializers: NonNullable<AdapterSettings['serializers']>,
  mounted: readonly CompiledOffer[],
  shorthands: Shorthands,
  isBinding: boolean,
): Pairing<Serializer | undefined>[] {
  const all = namedSerializers(serializers, shorthands);
  const pair = (offer: CompiledOffer): Pairing<Serializer | undefined>[] => {
    const { spec, type } = offer;
    let found = closest(all, offer);
    if (!found && isJson(type?.essence ?? '')) return [{ spec, producer: undefined }];
    const suffix = dataSuffixOf(type);
    if (suffix)
      found ??= closest(all, { ...offer, type: MediaType.parse(`application/${suffix}`) });
    return found ? [{ spec, producer: found.producer }] : [];
  };
  if (isBinding) return mounted.flatMap(pair);
  const others = mounted.filter(({ type }) => !all.some((each) => type?.equals(each.type)));
  return [...all, ...others.flatMap(pair)];
}
