// Asking `exists` which languages have a page.
import { isThenable } from '../../response/body.js';
import type { Address } from './addresses.js';
import type { PathSettings } from './options.js';
import { decodePath } from './target.js';

/** Stays synchronous for as long as `exists` does. */
export const whenKnown = <Value, Result>(
  value: Value | Promise<Value>,
  use: (ready: Value) => Result | Promise<Result>,
): Result | Promise<Result> => (value instanceof Promise ? value.then(use) : use(value));

/** A path that no language has is unknown to `exists`, and the routes may well have it. */
export function withLanguages(
  address: Address,
  exists: PathSettings['exists'],
): Address | Promise<Address> {
  if (exists === undefined) return address;
  const all = address.languages;
  const path = decodePath(address.route) || '/';
  const answers: unknown[] = [];
  try {
    for (const language of all) answers.push(exists(path, language, all));
  } catch (error) {
    // An earlier answer that fails too must not end the process.
    void Promise.allSettled(answers);
    throw error;
  }
  return whenKnown(answers.some(isThenable) ? Promise.all(answers) : answers, (ready) => {
    const languages = all.filter((_, index) => ready[index]);
    if (languages.length === 0) return address;
    return {
      ...address,
      languages: languages.length < all.length ? languages : all,
      isKnown: true,
    };
  });
}
