// Tells the three JSON formats apart.
import type { Contents } from '../definition.js';
import { isObject } from '../details.js';
import { JsonPlaces } from './json-places.js';
import { parseJson } from './json-text.js';
import { isMimeDb, readMimeDb } from './mime-db.js';
import { FORMAT, readRegistryJson } from './registry-json.js';
import { isRubyJson, readRubyJson } from './ruby-json.js';
import type { Source } from './source.js';

/** Also when something stands before the JSON, so that the error is about that. */
export const isJson = (text: string): boolean =>
  /^\s*(?:(?:\/\/|\/\*|```).*\n\s*){0,20}[{[]/.test(text) || text.includes(`"format": "${FORMAT}"`);

export function readJson(source: Source): Contents {
  const document = parseJson(source);
  const places = new JsonPlaces(source);
  if (isRubyJson(document)) return readRubyJson(document, places);
  if (isObject(document) && document.format === FORMAT) return readRegistryJson(document, places);
  if (isObject(document) && isMimeDb(document)) return readMimeDb(document, places);
  throw source.error(
    places.lineOf(['format']),
    `This JSON is not a registry. It needs "format": "${FORMAT}", or the shape of mime-db's db.json or of Ruby's mime-types.json.`,
  );
}
