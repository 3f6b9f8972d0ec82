// What a combination of offers is called: its Content-Type and its key.
import { IDENTITY } from '../../matching/token/encoding.js';
import { charsetName } from '../../syntax/charset-names.js';
import type { MediaType } from '../../syntax/media-type.js';
import { formatParameters } from '../../syntax/parameters.js';
import { takesCharset } from '../headers/charset-pairs.js';
import type { CompiledOffer } from '../headers/header-plan.js';

export interface Representation {
  readonly contentType: string | undefined;
  readonly key: string;
}

/** Text needs a charset to be read right. XML means UTF-8 without one. */
function contentTypeOf(type: MediaType, negotiated: string | undefined): string {
  if (!takesCharset(type) || (type.type !== 'text' && !negotiated)) return type.toString();
  return type.toString() + formatParameters({ charset: charsetName(negotiated ?? 'utf-8') }, '; ');
}

const FNV_OFFSET = 0xcbf29ce484222325n;
const FNV_PRIME = 0x100000001b3n;
const KEY_LENGTH = 13;

/** Keys are stored in ETags and caches: neither this hash nor its input may ever change. */
function keyOf([type, language, encoding, charset]: readonly (
  CompiledOffer | undefined
)[]): string {
  const parameters = Object.entries(type?.type?.parameters ?? {})
    .map(([name, value]) => `${name}=${value}`)
    .sort();
  const names = [language, encoding, charset].map((each) => each?.label.toLowerCase() ?? '');
  if (names[1] === IDENTITY) names[1] = '';
  const text = [type?.type?.essence ?? '', ...names, ...parameters].join('\n');

  let hash = FNV_OFFSET;
  for (let index = 0; index < text.length; index++) {
    hash = BigInt.asUintN(64, (hash ^ BigInt(text.charCodeAt(index))) * FNV_PRIME);
  }
  return hash.toString(36).padStart(KEY_LENGTH, '0');
}

/** `offers` is indexed by dimension. */
export function representationOf(offers: readonly (CompiledOffer | undefined)[]): Representation {
  const [type, , , charset] = offers;
  return {
    contentType: type?.type && contentTypeOf(type.type, charset?.label),
    key: keyOf(offers),
  };
}
