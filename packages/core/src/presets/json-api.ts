import type { DetailedOffer, ParameterRule } from '../options/offer.js';
import { membersOf } from '../matching/type/fit.js';
import { expected, listOf, readFields, type Reader } from '../options/mistakes.js';
import { MediaType } from '../syntax/media-type.js';

export interface JsonApiOptions {
  /** The URIs of the extensions that the response applies, or that a body may. */
  readonly ext?: string | readonly string[];
  /** The URIs of the profiles that the response applies. */
  readonly profile?: string | readonly string[];
}

const readUri: Reader<string> = (value, place) => {
  if (typeof value === 'string' && /^[!-~]+$/.test(value)) return value;
  throw expected(place, 'one URI, without spaces', value);
};

const readUris: Reader<string[]> = (value, place) =>
  listOf(readUri, "['https://jsonapi.org/ext/atomic']")(
    typeof value === 'string' ? membersOf(value) : value,
    place,
  );

// JSON:API 1.1, "Server Responsibilities".
const RULES: Readonly<Record<string, ParameterRule>> = Object.freeze<Record<string, ParameterRule>>(
  {
    ext: (requested, offered = '') => membersOf(requested).every((uri) => has(offered, uri)),
    profile: (requested, offered = '') =>
      membersOf(requested).some((uri) => has(offered, uri)) || 'ignore',
    '*': () => false,
  },
);

const has = (list: string, uri: string): boolean => membersOf(list).includes(uri);

/**
 * JSON:API's media type. An entry with another parameter than `ext` and `profile`, or with an
 * unsupported extension, does not match; an unknown profile is ignored. In `consumes`, the same
 * rules give the specification's 415s.
 *
 * @example
 * createNegotiator({ types: [jsonApi(), jsonApi({ ext: ['https://jsonapi.org/ext/atomic'] })] });
 */
export function jsonApi(
  options: JsonApiOptions = {},
): DetailedOffer<`application/vnd.api+json${string}`> {
  const lists = readFields<Record<'ext' | 'profile', string[]>>(options, 'jsonApi()', {
    ext: readUris,
    profile: readUris,
  });
  const parameters: Record<string, string> = {};
  if (lists.ext?.length) parameters.ext = lists.ext.join(' ');
  if (lists.profile?.length) parameters.profile = lists.profile.join(' ');
  const value = MediaType.parse('application/vnd.api+json', parameters).toString();
  return { value: value as `application/vnd.api+json${string}`, parameters: RULES, strict: true };
}
