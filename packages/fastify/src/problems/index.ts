import type { ProblemOptions } from '@conneg/core/adapter';
import { answerError, Problems } from '@conneg/core/features/problems';
import { platform } from '@conneg/files/platform';
import type { FastifyPluginAsync, FastifyRequest } from 'fastify';
import { asPlugin } from '../base/as-plugin.js';
import { readError } from './error-status.js';
import { answer } from '../base/install.js';
import { register } from '../negotiation.js';
import { hostOf, ownOptions, REGISTRATION, type Server } from '../base/registration.js';
import { PROBLEMS, type WithProblems } from './send-problem.js';

type Options = ProblemOptions<FastifyRequest>;

// eslint-disable-next-line @typescript-eslint/require-await -- So that a throw fails ready().
async function connegProblems(server: Server & WithProblems, options: Options): Promise<void> {
  const formats = (server[PROBLEMS] = new Problems(platform, ownOptions(options)));
  if (server[REGISTRATION] === undefined) register(server, {});

  server.setErrorHandler(function connegError(error, _request, reply) {
    // conneg's `onError` hook has not run if an earlier one has failed.
    hostOf(reply).guard.release(reply);
    void answer(reply, error, (exchange) => {
      answerError(exchange, error, formats, readError(error, reply));
    });
  });
  if (!formats.answersNotFound) return;
  try {
    server.setNotFoundHandler(function connegNotFound(_request, reply) {
      void reply.sendProblem({ status: 404 });
    });
  } catch (cause) {
    const message =
      'conneg: this prefix has a 404 handler already. Register problems with { notFound: false }.';
    throw new TypeError(message, { cause });
  }
}

/**
 * Answers unknown routes and errors as RFC 9457 JSON, HTML, Markdown or text. Register it before the routes.
 *
 * @example
 * await app.register(problems);
 */
export const problems: FastifyPluginAsync<Options> = asPlugin(
  'problems',
  '@conneg/fastify/problems',
  connegProblems,
);
