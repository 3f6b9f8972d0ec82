// The options for a response that is an error already, which a refusal would only hide.
import { spelledOut, type OfferSpec, type TypeRegistry } from '../../decision/index.js';
import { MediaType } from '../../syntax/media-type.js';
import type { AdapterSettings } from './options.js';

/** A client that names `application/json` can read `application/problem+json`. */
function withSuffixAliases(offers: readonly OfferSpec[], registry: TypeRegistry): OfferSpec[] {
  const types = offers.map(({ value }) => MediaType.tryParse(spelledOut(value, registry)));
  return offers.map((offer, at) => {
    const suffix = types[at]?.suffix;
    const alias = `application/${suffix ?? ''}`;
    const isNeeded = suffix && !types.some((type) => type?.essence === alias);
    return isNeeded ? { ...offer, aliases: [...offer.aliases, alias] } : offer;
  });
}

/** Settings under which every header falls back. Without `isOutermost`, it may be inherited. */
export function lenient(
  settings: AdapterSettings,
  registry: TypeRegistry,
  isOutermost: boolean,
): AdapterSettings {
  const { types, fallback } = settings;
  const always = {
    type: fallback?.type || true,
    language: fallback?.language || true,
    encoding: fallback?.encoding || true,
    charset: fallback?.charset || true,
  };
  return {
    ...without(settings, 'consumes'),
    ...(types && { types: withSuffixAliases(types, registry) }),
    ...((fallback ?? isOutermost) && { fallback: always }),
    malformed: 'ignore',
  };
}

export function without(
  settings: AdapterSettings,
  ...names: (keyof AdapterSettings)[]
): AdapterSettings {
  return Object.fromEntries(
    Object.entries(settings).filter(([name]) => !(names as string[]).includes(name)),
  );
}
