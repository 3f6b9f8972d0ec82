import { typeAdvice } from '../../response/refusal-response.js';

/** One of several places at fault. */
export interface BodyFault {
  readonly detail: string;
  readonly line: number;
  /** The name of a column or an element. */
  readonly column: string;
}

/** Why a request's body was not read, with the fields by which frameworks know a client's fault. */
export class BodyError extends Error {
  override readonly name = 'BodyError';
  readonly statusCode: number;
  readonly expose = true;
  /** For the member of that name in the problem. Whoever sets it keeps it short. */
  declare errors?: readonly BodyFault[];

  constructor(
    message: string,
    readonly status: 400 | 413 | 415 = 400,
    /** The headers that the response should carry. */
    readonly headers: Record<string, string> = {},
  ) {
    super(message);
    this.statusCode = status;
  }
}

/** `types` are those that would be read, if that is known. */
export const unsupportedType = (types: readonly string[], method?: string): BodyError =>
  new BodyError(
    'The media type of the request body is not supported.',
    415,
    types.length > 0 ? typeAdvice(types, method) : {},
  );

/** Whether conneg answers an error of reading by itself, as it does a refusal. */
export const isForClient = (error: unknown, scope: { readonly onRefusal: unknown }): boolean =>
  error instanceof BodyError && scope.onRefusal !== 'error';

const MAX_EXCERPT = 40;
const MAX_REASON = 300;

const cut = (text: string, length: number): string =>
  text.length > length ? `${text.slice(0, length)}…` : text;

/** A piece of the body, for a message. */
export const excerpt = (text: string): string => JSON.stringify(cut(text, MAX_EXCERPT));

/** A library's message, which may quote any length of the body, as a short sentence. */
export const sentence = (reason: string): string =>
  cut(reason.trim(), MAX_REASON).replace(/(?<![.…?!])$/, '.');

/** A fault on a line, counted from 1. */
export const faultOnLine = (line: number, reason: string): BodyError =>
  new BodyError(`Line ${line}: ${sentence(reason)}`);

/** The line, counted from 1, that has the character at `offset`. */
export function lineAt(text: string, offset: number): number {
  const lineBreak = /\r\n?|\n/g;
  let line = 1;
  while (lineBreak.test(text) && lineBreak.lastIndex <= offset) line++;
  return line;
}
