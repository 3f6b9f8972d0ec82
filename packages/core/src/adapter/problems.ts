import { Shorthands, type Choice } from '../decision/index.js';
import {
  fieldsOf,
  functionOf,
  readBoolean,
  readFields,
  type Readers,
} from '../options/mistakes.js';
import { PAGE_TYPES, preferredPageType, renderProblem, TEXT } from '../response/problem-page.js';
import { asError, type Problem } from '../response/problem.js';
import type { Platform } from './host.js';
import { Mount, trusting } from './mount.js';
import type { HandlerContext } from './options.js';
import type { Outgoing } from './outgoing.js';
import { decide } from './refusing.js';
import type { Scope } from './scope.js';
import { sendResult } from './sending.js';

/** Gives the body for a problem, as a handler of `respondWith` would. */
export type ProblemHandler = (
  problem: Problem,
  choice: Choice<string>,
  context: HandlerContext,
) => unknown;

export interface ProblemOptions {
  /** By type. They replace the built-in JSON, HTML and text, or add other formats. */
  readonly handlers?: Readonly<Record<string, ProblemHandler>> | undefined;
  /** `false` leaves unknown routes to the application. */
  readonly notFound?: boolean | undefined;
}

interface ProblemSettings {
  readonly handlers?: Map<string, ProblemHandler>;
  readonly notFound?: boolean;
}

const READERS: Readers<ProblemSettings> = {
  handlers: (value, place) =>
    new Map(
      fieldsOf(value, place, 'an object such as { html: (problem) => page }').map(
        ([name, handler]) => [
          name,
          functionOf<ProblemHandler>('a function of the problem')(handler, `${place}.${name}`),
        ],
      ),
    ),
  notFound: readBoolean,
};

/** The options of an adapter's `problems()`. A mistake in them throws here. */
export class Problems {
  readonly answersNotFound: boolean;
  private readonly handlers: ReadonlyMap<string, ProblemHandler>;
  private readonly mount: Mount;

  constructor(platform: Platform, options: unknown = {}) {
    const { handlers = new Map(), notFound = true } = readFields(options, 'options', READERS);
    this.handlers = handlers;
    this.answersNotFound = notFound;

    const shorthands = new Shorthands(trusting(platform.registry));
    const names = [...this.handlers.keys()];
    const inPlaceOf = (builtIn: string): string =>
      names.find((name) => shorthands.readType(name, 'handlers').contains(builtIn)) ?? builtIn;
    const types = [...new Set([...PAGE_TYPES.map(inPlaceOf), ...names])];
    this.mount = new Mount(platform, { types, wildcards: { 'text/*': inPlaceOf(TEXT) } });
  }

  /** Sends a problem whose status is set. Used by `Exchange`. */
  send(problem: Problem, scope: Scope, outgoing: Outgoing): void {
    const { host } = outgoing;
    const sendBuiltIn = (contentType: string): void => {
      outgoing.sendPage(contentType, renderProblem(problem, contentType));
    };
    const formats = this.mount.under(scope.forErrors);
    const choice = decide(outgoing, formats) as Choice<string> | undefined;
    if (choice === undefined) return;
    const handler = this.handlers.get(choice.type);
    if (handler === undefined) {
      sendBuiltIn(choice.type);
      return;
    }
    const delivery = outgoing.begin(choice, formats);
    outgoing.attempt(
      () => sendResult(delivery, handler(problem, choice, delivery.departure)),
      (thrown) => {
        if (host.rawResponse.headersSent) {
          outgoing.fail(thrown);
          return;
        }
        // This is the last error handler, and the problem must not be lost to a broken template.
        host.report?.(asError(thrown), 500);
        outgoing.clear();
        host.setStatus(problem.status);
        sendBuiltIn(preferredPageType(choice.contentType));
      },
    );
  }
}
