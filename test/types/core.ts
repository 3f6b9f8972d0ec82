import {
  Accept,
  activityPub,
  createNegotiator,
  MediaType,
  preferredLanguages,
  preferredType,
  type Match,
} from '@conneg/core';
import { refusalResponse } from '@conneg/core/adapter';
import { registry, Registry, type MimeType } from '@conneg/mime';
import type { IncomingMessage } from 'node:http';
import { typeOf } from './expect.js';

declare const incoming: IncomingMessage;
declare const request: Request;
declare const names: string[];

typeOf(preferredType(incoming.headers.accept, ['a/a', { value: 'b/b', quality: 0.5 }])).is<
  'a/a' | 'b/b' | undefined
>();
typeOf(preferredType(null, names, { registry })).is<string | undefined>();
typeOf(preferredLanguages(['de'], ['en', 'de'])).is<('en' | 'de')[]>();
typeOf(Accept.ANY.best(['a/a'])).is<'a/a' | undefined>();
typeOf(MediaType.tryParse('a/a')).is<MediaType | undefined>();

const lists = createNegotiator({ types: ['a/a', activityPub()], encodings: ['br'] });
const result = lists.negotiate(incoming.headers);
if (result.ok) {
  typeOf(result.type).is<'a/a' | 'application/activity+json'>();
  typeOf(result.encoding).is<'br' | 'identity'>();
  typeOf(result.contentType).is<string>();
  typeOf(result.matches.type).is<Match>();
  // @ts-expect-error Results are immutable.
  result.key = '';
} else {
  typeOf(result.status).is<400 | 406 | 415 | 431>();
  typeOf(refusalResponse(result, request.headers.get('accept')).body).is<string>();
}

typeOf(lists.normalize(request.headers, request)).is<Readonly<Record<string, string>>>();

const existing = createNegotiator({
  variants: [
    { type: 'a/a', language: 'en', file: 'one' },
    { type: 'b/b', encoding: 'br', file: 'two' },
  ],
}).negotiate(request.headers, request);
if (existing.ok) {
  typeOf(existing.variant.file).is<'one' | 'two'>();
  typeOf(existing.type).is<'a/a' | 'b/b'>();
  typeOf(existing.language).is<'en' | undefined>();
  typeOf(existing.encoding).is<'br' | 'identity'>();
}

createNegotiator({ consumes: ['image/*', activityPub(), { value: 'a/a', strict: true }] });
typeOf(preferredType(new Uint8Array(), ['a/a'])).is<'a/a' | undefined>();

// @ts-expect-error A misspelt option.
createNegotiator({ typs: ['a/a'] });
// @ts-expect-error Only the adapters respond.
createNegotiator({ types: ['a/a'], onRefusal: 'error' });

typeOf(registry.lookup('a.txt')).is<string | undefined>();
typeOf(registry.lookup('a.txt', false as const)).is<string | false>();
typeOf([...new Registry()]).is<MimeType[]>();
