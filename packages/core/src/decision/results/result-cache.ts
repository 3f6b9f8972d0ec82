import { HeaderMemo, HeadersMemo } from '../../cache/header-memo.js';
import type { RequestLine } from '../../options/options.js';
import type { AssessedHeader, HeaderPlan, Input } from '../headers/header-plan.js';
import type { RequestHeaders } from '../request/request.js';
import type { RefusalDraft } from './result.js';

type Assessed = AssessedHeader | RefusalDraft;

/** `inputs` are those of the request, if they have been read already. */
export type ResultOf<Result> = (
  headers: RequestHeaders,
  request: RequestLine,
  inputs?: readonly Input[],
) => Result;

/**
 * Gives what `resultOf(plans.map((plan) => plan.assess(plan.inputOf(headers, request))))` would,
 * and remembers it for the inputs that keep coming. Of the plans in `lists`, only the winner counts.
 */
export function cachingResults<Result>(
  plans: readonly HeaderPlan[],
  lists: readonly HeaderPlan[],
  resultOf: (assessed: readonly Assessed[]) => Result,
): ResultOf<Result> {
  const [first] = plans;
  // Mostly one header alone decides. Its text as the key, with no array, saves a third of a hit.
  if (first && plans.length === 1 && !first.override) {
    const onlyBest = lists.includes(first);
    const byText = new HeaderMemo(
      (text) => resultOf([first.assess(text, onlyBest)]),
      first.dimension,
    );
    return (headers) => byText.get(first.textOf(headers));
  }
  const assessors = plans.map((plan) => assessorOf(plan, lists.includes(plan)));
  const byInputs = new HeadersMemo(
    (inputs) => resultOf(assessors.map((assess, index) => assess(inputs[index] ?? ''))),
    plans.map(({ dimension }) => dimension.isDiverse),
  );
  return (headers, request, inputs) =>
    byInputs.get(inputs ?? plans.map((plan) => plan.inputOf(headers, request)));
}

/** A new set of headers mostly has a new Accept-Language. The others need not be read again. */
function assessorOf(plan: HeaderPlan, onlyBest: boolean): (input: Input) => Assessed {
  if (plan.dimension.isDiverse) return (input) => plan.assess(input, onlyBest);
  // Only the assessments: the table is shared, and must not keep a plan alive.
  const byText = new HeaderMemo(
    (text) => {
      const assessed = plan.assess(text);
      const isPlain = assessed.ok && !assessed.isOverridden && !assessed.byCharset;
      return isPlain ? assessed.assessments : undefined;
    },
    { listLength: plan.offers.length },
  );
  return (input) => {
    const assessments = byText.get(input);
    return assessments ? { ok: true, plan, assessments } : plan.assess(input);
  };
}
