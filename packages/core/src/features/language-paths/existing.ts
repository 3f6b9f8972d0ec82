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

export class Translations {
  readonly #exists: PathSettings['exists'];
  #isAsync = false;

  constructor(exists: PathSettings['exists']) {
    this.#exists = exists;
  }

  /** A path that no language has is unknown to `exists`, and the routes may well have it. */
  of(address: Address): Address | Promise<Address> {
    const exists = this.#exists;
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
    const isAsync = answers.some(isThenable);
    this.#isAsync ||= isAsync;
    return whenKnown(isAsync ? Promise.all(answers) : answers, (ready) => {
      const languages = all.filter((_, index) => ready[index]);
      if (languages.length === 0) return address;
      return {
        ...address,
        languages: languages.length < all.length ? languages : all,
        isKnown: true,
      };
    });
  }

  /** For a link or a Location, which can neither wait nor fail. Who follows it is led on. */
  atOnce(address: Address): Address {
    if (this.#isAsync) return address;
    try {
      const known = this.of(address);
      if (!(known instanceof Promise)) return known;
      known.catch(() => undefined);
    } catch {
      // It is the error of the request that follows the link.
    }
    return address;
  }
}
