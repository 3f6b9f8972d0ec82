// What `describe` and `sendProblem` add to a problem.
import { expected, isFields, readFields, type Reader } from '../options/mistakes.js';
import { hyphenated } from '../syntax/hyphens.js';
import { jsonText } from './json.js';
import { completeProblem, type Problem } from './problem.js';
import { titleOf } from './status-titles.js';

interface StandardMembers {
  readonly type?: string | null | undefined;
  readonly title?: string | null | undefined;
  readonly status?: number | null | undefined;
  readonly detail?: string | null | undefined;
  readonly instance?: string | null | undefined;
}

/** A literal needs the index signature for its further members, and an interface cannot have one. */
type AndFurther<Members> = Members & (Readonly<Record<string, unknown>> | object);

/** Members that go over those of a problem. `null` takes one away, and `undefined` leaves it. */
export type ProblemDescription = AndFurther<
  StandardMembers & {
    /** No member: it says that the problem's text is in this language. */
    readonly language?: string | undefined;
  }
>;

export interface SendProblemOptions {
  /** The language that the problem's text is in. */
  readonly language?: string | undefined;
}

/** It takes the `unknown` of a `catch`, and still checks the members of a problem. */
export type SendProblem<Result> = <Caught = never>(
  problem: AndFurther<StandardMembers> | Error | (unknown extends Caught ? Caught : never),
  options?: SendProblemOptions,
) => Result;

export interface DescribedProblem extends SendProblemOptions {
  readonly problem: Problem;
}

const readLanguage: Reader<string> = (value, place) => {
  if (typeof value === 'string' && /^[a-z]{1,8}([-_][a-z\d]{1,8})*$/i.test(value)) {
    return hyphenated(value);
  }
  throw expected(place, "a language tag, such as 'de-CH'", value);
};

export const readSendOptions = (options: unknown = {}): SendProblemOptions =>
  readFields<SendProblemOptions>(options, 'options', { language: readLanguage });

/** Throws if the result could not be sent. */
export function withDescription(given: DescribedProblem, description: unknown): DescribedProblem {
  if (description === undefined || description === null) return given;
  if (!isFields(description)) {
    throw expected('the result of describe', 'an object of members, or undefined', description);
  }
  const { language = given.language, ...stated } = description;
  const { status, title } = given.problem;
  const members = new Map(Object.entries(given.problem));
  for (const [name, value] of Object.entries(stated)) {
    if (value !== undefined) members.set(name, value ?? undefined);
  }
  // The title of the old status would be false of a new one.
  if (members.get('title') === title && title === titleOf(status)) members.delete('title');
  const problem = completeProblem(Object.fromEntries(members), status);
  jsonText(problem);
  return {
    problem,
    language: language === undefined ? undefined : readLanguage(language, "describe's language"),
  };
}
