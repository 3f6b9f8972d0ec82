// NestJS's errors as problems, on Express and on Fastify.
import type { Problem } from '@conneg/express';
import { Catch, HttpException, Logger, type ArgumentsHost } from '@nestjs/common';
import { BaseExceptionFilter } from '@nestjs/core';
import type { Response } from 'express';

@Catch()
export class ProblemFilter extends BaseExceptionFilter {
  override catch(exception: unknown, host: ArgumentsHost): void {
    const response = host.switchToHttp().getResponse<Partial<Response>>();
    const isRedirect = exception instanceof HttpException && exception.getStatus() < 400;
    if (!response.sendProblem || isRedirect || this.applicationRef?.isHeadersSent(response)) {
      super.catch(exception, host);
    } else {
      response.sendProblem(this.problemOf(exception));
    }
  }

  /** It has the status and the messages that Nest's own answer would have. */
  private problemOf(exception: unknown): Partial<Problem> {
    if (exception instanceof HttpException) {
      const status = exception.getStatus();
      const { message } = Object(exception.getResponse()) as { message?: unknown };
      return Array.isArray(message)
        ? { status, errors: message.map((detail: unknown) => ({ detail })) }
        : { status, detail: exception.message };
    }
    Logger.error(exception, undefined, 'ProblemFilter');
    if (!this.isHttpError(exception)) return { status: 500 };
    const { statusCode: status, message, expose } = exception;
    return { status, detail: expose === false ? undefined : message };
  }
}
