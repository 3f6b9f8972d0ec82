import { changedChoice, type RequestLine } from '../../decision/index.js';
import {
  fieldsOf,
  functionOf,
  readBoolean,
  readFields,
  type Readers,
} from '../../options/mistakes.js';
import { isThenable } from '../../response/body.js';
import {
  withDescription,
  type DescribedProblem,
  type ProblemDescription,
} from '../../response/problem-description.js';
import { preferredPageType } from '../../response/problem-type.js';
import { asError, type Problem } from '../../response/problem.js';
import type { Platform } from '../../adapter/exchange/host.js';
import { readFormats, type Format } from '../../adapter/mount/format.js';
import { Mount } from '../../adapter/mount/mount.js';
import type { Outgoing } from '../../adapter/exchange/outgoing.js';
import { pageOf } from '../language-paths/page.js';
import { problemFormats, type ProblemHandler } from './problem-formats.js';
import { chooseFormat, sendBuiltIn } from './problem-sending.js';
import type { Scope } from '../../adapter/mount/scope.js';
import { sendResult } from '../../adapter/respond/sending.js';
import { recovering, whenReady, type Work } from '../../adapter/exchange/work.js';

interface ProblemContext<Request = RequestLine> {
  /** What was thrown, or given to `sendProblem`. Undefined if there is no error. */
  readonly error: (Error & Readonly<Record<string, unknown>>) | undefined;
  readonly request: Request;
  /** The negotiated one, if languages are on offer. */
  readonly language: string | undefined;
}

type Describe<Request = RequestLine> = (
  problem: Problem,
  context: ProblemContext<Request>,
) => ProblemDescription | undefined | PromiseLike<ProblemDescription | undefined>;

export interface ProblemOptions<Request = RequestLine> {
  /**
   * Gives members that go over those of each problem, before a format is chosen.
   *
   * @example
   * problems({ describe: (problem, { error }) => ({ code: error?.code }) });
   */
  readonly describe?: Describe<Request> | undefined;
  /** Further formats, such as `xml()` and `yaml()`. One that suits no error, as CSV, is left out. */
  readonly formats?: readonly Format[] | undefined;
  /** By type. They replace the built-in JSON, HTML, Markdown and text, or add other formats. */
  readonly handlers?: Readonly<Record<string, ProblemHandler<Request>>> | undefined;
  /** `false` leaves unknown routes to the application. */
  readonly notFound?: boolean | undefined;
}

interface ProblemSettings {
  readonly describe?: Describe;
  readonly formats?: readonly Format[];
  readonly handlers?: Map<string, ProblemHandler>;
  readonly notFound?: boolean;
}

const READERS: Readers<ProblemSettings> = {
  describe: functionOf<Describe>('a function of the problem'),
  formats: readFormats,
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
  private readonly describe: Describe | undefined;
  private readonly mount: Mount;

  constructor(platform: Platform, options: unknown = {}) {
    const settings = readFields(options, 'options', READERS);
    const { offers, handlers } = problemFormats(platform.registry, settings);
    this.describe = settings.describe;
    this.handlers = handlers;
    this.answersNotFound = settings.notFound ?? true;
    this.mount = new Mount(platform, offers);
  }

  /** @internal */
  send(outgoing: Outgoing, scope: Scope, given: DescribedProblem, error?: Error): Work {
    const { host } = outgoing;
    const canTranslate = this.describe !== undefined || this.handlers.size > 0;
    const languages = canTranslate ? pageOf(host.request)?.offersForError() : undefined;
    const formats = this.mount.under(
      languages ? scope.forErrors.ofCall(languages) : scope.forErrors,
    );
    const described = this.describe
      ? describeSafely(this.describe, outgoing, formats, given, error)
      : given;
    return whenReady(host, described, (ready) => {
      if (error) host.report?.(error, ready.problem.status);
      // A time limit may have answered while `describe` was at work.
      return host.rawResponse.headersSent ? undefined : this.sendAs(outgoing, formats, ready);
    });
  }

  private sendAs(outgoing: Outgoing, formats: Scope, described: DescribedProblem): Work {
    const { host } = outgoing;
    const { problem, language } = described;
    host.setStatus(problem.status);
    const chosen = chooseFormat(outgoing, formats, language);
    const handler = this.handlers.get(chosen.type);
    if (handler === undefined) return sendBuiltIn(outgoing, described, chosen.type);

    const choice = language ? changedChoice(chosen, { language }) : chosen;
    const delivery = outgoing.begin(choice, formats);
    const context = {
      request: host.request,
      get signal() {
        return delivery.departure.signal;
      },
    };
    return recovering(
      () => sendResult(delivery, handler(problem, choice, context)),
      (thrown) => {
        if (host.rawResponse.headersSent) throw thrown;
        // This is the last error handler, and the problem must not be lost to a broken template.
        host.report?.(asError(thrown), 500);
        outgoing.clear();
        host.setStatus(problem.status);
        return sendBuiltIn(outgoing, described, preferredPageType(choice.contentType));
      },
    );
  }
}

/** If `describe` fails, that is reported, and the problem stays as it was. */
function describeSafely(
  describe: Describe,
  outgoing: Outgoing,
  formats: Scope,
  given: DescribedProblem,
  error: Error | undefined,
): DescribedProblem | Promise<DescribedProblem> {
  const { host } = outgoing;
  const { language } = chooseFormat(outgoing, formats, undefined);
  const context = { error: error as ProblemContext['error'], request: host.request, language };
  const apply = (description: unknown): DescribedProblem => withDescription(given, description);
  const keep = (thrown: unknown): DescribedProblem => {
    host.report?.(asError(thrown), 500);
    return given;
  };
  try {
    const description = describe({ ...given.problem }, context);
    return isThenable(description)
      ? Promise.resolve(description).then(apply).catch(keep)
      : apply(description);
  } catch (thrown) {
    return keep(thrown);
  }
}
