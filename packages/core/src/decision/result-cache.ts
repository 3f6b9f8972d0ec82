import { HeaderMemo, HeadersMemo } from '../cache/header-memo.js';
import type { RequestLine } from '../options/options.js';
import type { HeaderPlan, Input } from './header-plan.js';
import type { RequestHeaders } from './request.js';

/** Reads a request's input on each of `plans`, and remembers the result for those that recur. */
export function cachingResults<Result>(
  plans: readonly HeaderPlan[],
  resultOf: (inputs: readonly Input[]) => Result,
): (headers: RequestHeaders, request: RequestLine) => Result {
  const [first] = plans;
  // Mostly one header alone decides. Its text as the key, with no array, saves a third of a hit.
  if (first && plans.length === 1 && !first.override) {
    const byText = new HeaderMemo((text) => resultOf([text]), first.dimension);
    return (headers) => byText.get(first.textOf(headers));
  }
  const byInputs = new HeadersMemo(
    resultOf,
    plans.map(({ dimension }) => dimension.isDiverse),
  );
  return (headers, request) => byInputs.get(plans.map((plan) => plan.inputOf(headers, request)));
}
