// The status that Fastify's own error handler gives an error.
import { isErrorStatus, type ErrorReading } from '@conneg/core/features/problems';
import { isFields } from '@conneg/core/internal';
import type { FastifyReply } from 'fastify';

export function readError(thrown: unknown, reply: FastifyReply): ErrorReading {
  const { status, statusCode } = isFields(thrown) ? thrown : {};
  let candidates = [statusCode, status, reply.statusCode];
  if (reply.server.version.startsWith('4.')) {
    candidates =
      reply.statusCode === 200
        ? [[statusCode, status].find(Boolean)]
        : [status, statusCode, reply.statusCode];
  }
  const numbers = candidates.map((each) => (typeof each === 'string' ? Number(each) : each));
  return { status: numbers.find(isErrorStatus) ?? 500, showsMessages: true };
}
