// Refusals, errors and what applications pass, each as an RFC 9457 problem.
import type { Refusal } from '../decision/index.js';
import { expected, isFields, show, type Fields } from '../options/mistakes.js';
import { isHeaderText, isToken } from '../syntax/characters.js';
import { BODY_HEADERS, type HeaderFields } from './headers.js';
import { NegotiationError } from './negotiation-error.js';
import { REFUSAL_TITLES, titleOf } from './status-titles.js';

/** The details of an error, as RFC 9457 has them. Further members are yours. */
export interface Problem {
  /** A URI for the kind of problem. `about:blank` means that the status says it all. */
  readonly type: string;
  readonly title: string;
  readonly status: number;
  /** What went wrong this time, in words for the client. */
  readonly detail?: string | undefined;
  readonly instance?: string | undefined;
  readonly [member: string]: unknown;
}

export const isErrorStatus = (status: unknown): status is number =>
  Number.isInteger(status) && (status as number) >= 400 && (status as number) < 600;

const blank = (status: number): Problem => ({
  type: 'about:blank',
  title: titleOf(status),
  status,
});

/** Frameworks take anything else for a body, or for no error at all. */
export function asError(thrown: unknown): Error {
  if (thrown instanceof Error) return thrown;
  const fields = isFields(thrown) ? thrown : {};
  const message =
    typeof fields.message === 'string' ? fields.message : `A handler threw ${show(thrown)}.`;
  return Object.assign(new Error(message, { cause: thrown }), fields);
}

export function problemOfRefusal(refusal: Refusal): Problem {
  const { status, message, header, position, available, variants } = refusal;
  const title = REFUSAL_TITLES[status];
  return {
    type: 'about:blank',
    title,
    status,
    detail: message,
    header,
    position,
    available,
    variants,
  };
}

const STANDARD_MEMBERS = ['type', 'title', 'status', 'detail', 'instance'];

/** Fills in what the application left out. `current` is the response's status so far. */
export function completeProblem(given: unknown, current: number): Problem {
  if (!isFields(given)) {
    throw expected('sendProblem(problem)', 'an Error or an object such as { status: 404 }', given);
  }
  const status = given.status ?? (isErrorStatus(current) ? current : 500);
  if (!isErrorStatus(status)) throw expected("a problem's status", 'from 400 to 599', status);
  // RFC 9457 gives none of its own members a null.
  const members = Object.entries(given).filter(
    ([name, value]) => value !== undefined && !(value === null && STANDARD_MEMBERS.includes(name)),
  );
  return { ...blank(status), ...Object.fromEntries(members) };
}

/** No application gives these to an error of its own, and servers give them to every response. */
const RECEIVED_HEADERS = ['date', 'server'];

/**
 * HTTP clients keep the other server's response on their errors (axios, got, ofetch), or copy its
 * headers there (the SDKs of OpenAI and Stripe, undici).
 */
function recordsResponse(error: Fields): boolean {
  const { response, headers } = error;
  if (isFields(response) && ('headers' in response || 'status' in response)) return true;
  if (!isFields(headers)) return false;
  if ('requestID' in error || 'request_id' in error) return true;
  const names = headers instanceof Headers ? [...headers.keys()] : Object.keys(headers);
  return names.some((name) => RECEIVED_HEADERS.includes(name.toLowerCase()));
}

/** What another server has said was meant for the application, and not for its client. */
export const isWithheld = (thrown: unknown): boolean =>
  isFields(thrown) && thrown.expose !== true && recordsResponse(thrown);

/** Where a framework reads an error otherwise than by the first status that it declares. */
export interface ErrorReading {
  readonly status?: number;
  /** In place of whatever the error has. Empty for none. */
  readonly detail?: string;
  /** Whether the message shows also where the 4xx status is not the error's own. */
  readonly showsMessages?: boolean;
  readonly sendsHeaders?: boolean;
  /** That of the message. */
  readonly language?: string | undefined;
}

export const declaredStatus = (thrown: unknown): number | undefined =>
  isFields(thrown) ? [thrown.status, thrown.statusCode].find(isErrorStatus) : undefined;

/** Of the error's fields, only those that are known to be for the client are shown. */
export function problemOfError(thrown: unknown, current: number, reading: ErrorReading): Problem {
  if (thrown instanceof NegotiationError) return problemOfRefusal(thrown.refusal);
  const { detail } = reading;
  const error =
    detail === undefined ? (isFields(thrown) ? thrown : {}) : { message: detail, expose: true };
  const declared = declaredStatus(error);
  const problem = blank([reading.status, declared, current].find(isErrorStatus) ?? 500);
  const isForClient =
    problem.status < 500 && (declared === problem.status || reading.showsMessages);
  const { message, expose } = error;
  if (isWithheld(error) || !(typeof expose === 'boolean' ? expose : isForClient)) return problem;
  const hasDetail = typeof message === 'string' && message !== '' && message !== problem.title;
  return {
    ...problem,
    ...(hasDetail && { detail: message }),
    ...faultsOf(error),
    ...validationOf(error),
  };
}

/** The places in a body that could not be read. The `errors` of other errors may be private. */
const faultsOf = ({ name, errors }: Fields): Fields =>
  name === 'BodyError' && Array.isArray(errors) ? { errors } : {};

/** RFC 6901, 6. Half of a surrogate pair has no UTF-8, and `encodeURI` would throw. */
const asFragment = (pointer: string): string =>
  `#${encodeURI(pointer.replace(/\p{Cs}/gu, '\ufffd')).replaceAll('#', '%23')}`;

/** Fastify's list of what failed validation, in the shape that RFC 9457, 3 suggests. */
function validationOf({ validation, validationContext }: Fields): Fields {
  if (!Array.isArray(validation)) return {};
  const errors = validation.filter(isFields).map(({ message, instancePath, params }) => {
    const missing = isFields(params) ? params.missingProperty : undefined;
    const path = typeof instancePath === 'string' ? instancePath : '';
    const last =
      typeof missing === 'string' ? `/${missing.replaceAll('~', '~0').replaceAll('/', '~1')}` : '';
    return { detail: message, pointer: asFragment(path + last), in: validationContext };
  });
  return { errors };
}

/** The headers that an error asks for, less those that would be false of the problem's body. */
export function headersOfError(thrown: unknown): HeaderFields {
  if (!isFields(thrown) || !isFields(thrown.headers) || isWithheld(thrown)) return {};
  const { headers } = thrown;
  const isSendable = (line: unknown): boolean =>
    typeof line === 'number' || (typeof line === 'string' && isHeaderText(line));
  const usable = Object.entries(headers).filter(
    ([name, value]) =>
      isToken(name) &&
      ![...BODY_HEADERS, 'transfer-encoding'].includes(name.toLowerCase()) &&
      [value].flat().every(isSendable),
  );
  return Object.fromEntries(
    usable.map(([name, value]) => [name, Array.isArray(value) ? value.map(String) : String(value)]),
  );
}
