// What `describe` and `sendProblem` add to a problem.
import { expected, isFields, readFields, type Reader } from '../options/mistakes.js';
import { jsonText } from './json.js';
import { completeProblem, type Problem } from './problem.js';
import { titleOf } from './status-titles.js';

/** Members that go over those of a problem. `null` takes one away, and `undefined` leaves it. */
export interface ProblemDescription {
  readonly type?: string | undefined;
  readonly title?: string | undefined;
  readonly status?: number | undefined;
  readonly detail?: string | null | undefined;
  readonly instance?: string | null | undefined;
  /** No member: it says that the problem's text is in this language. */
  readonly language?: string | undefined;
  readonly [member: string]: unknown;
}

export interface SendProblemOptions {
  /** The language that the problem's text is in. */
  readonly language?: string | undefined;
}

export interface DescribedProblem extends SendProblemOptions {
  readonly problem: Problem;
}

const readLanguage: Reader<string> = (value, place) => {
  if (typeof value === 'string' && /^[a-z]{1,8}([-_][a-z\d]{1,8})*$/i.test(value)) {
    return value.replaceAll('_', '-');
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
