// A wrapper of `res.json` may take itself off as it runs, as express-mung's does. It could not look
// into an iterable, so it must see the rows again as an array. Only a setter can tell of it.
import type { Response } from 'express';

type Json = Response['json'];

const CURRENT = Symbol('conneg.json');
const WRAPPERS = Symbol('conneg.jsonWrappers');

type Noted = Response & { [CURRENT]: Json; [WRAPPERS]?: Json[] };

const NOTED_JSON: PropertyDescriptor = {
  configurable: true,
  enumerable: true,
  get(this: Noted) {
    return this[CURRENT];
  },
  set(this: Noted, json: Json) {
    const wrappers = (this[WRAPPERS] ??= [this[CURRENT]]);
    if (!wrappers.includes(json)) wrappers.push(json);
    this[CURRENT] = json;
  },
};

/** `json` is set in the same step: to turn a member into an accessor slows the whole response. */
export function noteJsonWrappers(response: Response, json: Json = response.json): void {
  (response as Noted)[CURRENT] = json;
  Object.defineProperty(response, 'json', NOTED_JSON);
}

/** The last to be put around `res.json` since the noting began, even if it has gone again. */
export const outermostJson = (response: Response): Json | undefined =>
  (response as Noted)[WRAPPERS]?.at(-1);
