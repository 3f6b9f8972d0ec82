import type { DetailedOffer } from '../options/offer.js';
import { membersOf } from '../matching/type/fit.js';

/**
 * An ActivityStreams document, under both names that ActivityPub (section 3.2) gives it.
 *
 * @example
 * createNegotiator({ types: ['text/html', activityPub()] });
 */
export function activityPub(): DetailedOffer<'application/activity+json'> {
  return {
    value: 'application/activity+json',
    aliases: ['application/ld+json; profile="https://www.w3.org/ns/activitystreams"'],
    parameters: { profile: hasProfile },
  };
}

/** JSON-LD's profile is a list, and may name others, such as a document form, beside ours. */
function hasProfile(requested: string, offered: string | undefined): boolean | 'ignore' {
  return offered === undefined ? 'ignore' : membersOf(requested).includes(offered);
}
