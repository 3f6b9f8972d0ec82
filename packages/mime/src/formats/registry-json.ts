// The registry's own format. Users keep these files, so every released version must stay readable.
import {
  definitionOf,
  type Contents,
  type Definition,
  type Facts,
  type Pin,
} from '../definition.js';
import { isObject, strings } from '../details.js';
import { factsIn } from '../facts.js';
import { MimeType, type MimeTypeInit } from '../mime-type.js';
import { quote } from '../names.js';
import { ADDED_RANK } from '../rank.js';
import { readEntries, warnOfNames } from './json-entries.js';
import type { JsonPlaces } from './json-places.js';

export const FORMAT = 'conneg-registry';
const VERSION = 1;
const ALWAYS_WRITTEN = ['encoding', 'registered', 'obsolete', 'signature', 'urls'];

export interface RegistryJson {
  readonly format: string;
  readonly version: number;
  readonly types: readonly (MimeTypeInit & { readonly rank?: number })[];
  readonly pins: Readonly<Record<string, string>>;
  /** The extensions whose pins came from files, and give way to what is added later. */
  readonly weakPins?: readonly string[];
}

export function writeJson({ definitions, pins }: Contents): RegistryJson {
  const types = definitions.map(({ type, rank }) =>
    rank === ADDED_RANK ? type.toJSON() : { ...type.toJSON(), rank },
  );
  const labels = Object.fromEntries(
    Array.from(pins, ([extension, { label }]) => [extension, label]),
  );
  const weakPins = Object.keys(labels).filter((extension) => pins.get(extension)?.isWeak);
  return {
    format: FORMAT,
    version: VERSION,
    types,
    pins: labels,
    ...(weakPins.length > 0 && { weakPins }),
  };
}

/** `toJSON` writes defaults too. In an entry that it wrote, a default therefore states nothing. */
function statedIn(init: MimeTypeInit, type: MimeType): Facts {
  const facts = factsIn(init);
  if (!ALWAYS_WRITTEN.every((field) => field in facts)) return facts;
  const defaults = new Map<string, unknown>(Object.entries(new MimeType(type.essence).toJSON()));
  return Object.fromEntries(
    Object.entries(facts).filter(([field, value]) => value !== defaults.get(field)),
  );
}

function readDefinition(item: unknown): Definition {
  if (!isObject(item)) throw new TypeError('Each of "types" must be an object.');
  const { rank = ADDED_RANK, ...fields } = item;
  if (!Number.isFinite(rank)) throw new TypeError('rank must be a number.');
  const init = fields as unknown as MimeTypeInit;
  const type = new MimeType(init);
  return definitionOf(type, rank as number, statedIn(init, type));
}

export function readRegistryJson(document: Record<string, unknown>, places: JsonPlaces): Contents {
  const { source } = places;
  const fail = (key: string, reason: string): Error => source.error(places.lineOf([key]), reason);
  warnOfNames(places, [], Object.keys(document), ['pins', 'weakPins']);

  const { version, types, pins: labels = {}, weakPins } = document;
  if (typeof version !== 'number') throw fail('version', `"version" must be a number: ${VERSION}.`);
  if (version !== VERSION) {
    throw fail(
      'version',
      `Only version ${VERSION} is known. For a later one, upgrade @conneg/mime.`,
    );
  }
  if (!Array.isArray(types)) throw fail('types', '"types" must be an array.');
  if (!isObject(labels)) throw fail('pins', '"pins" must be an object.');
  const weak = source.at(
    () => places.lineOf(['weakPins']),
    () => new Set(strings(weakPins as string[] | undefined, '"weakPins"')),
  );

  const definitions = readEntries(places, ['types'], types, {
    nameField: 'essence',
    read: readDefinition,
  });
  const claims = new Map(definitions.map(({ label }) => [label, new Set<string>()]));
  for (const { label, extensions } of definitions) {
    for (const extension of extensions) claims.get(label)?.add(extension);
  }
  const pins = new Map<string, Pin>();
  for (const [extension, label] of Object.entries(labels)) {
    if (typeof label !== 'string' || !claims.get(label)?.has(extension)) {
      throw source.error(
        places.lineOf(['pins', extension]),
        `${quote(extension)} is pinned to a type that lacks it. Remove the pin.`,
      );
    }
    pins.set(extension, { label, isWeak: weak.has(extension) });
  }
  return { definitions, pins };
}
