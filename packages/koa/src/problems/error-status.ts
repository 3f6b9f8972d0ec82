// The status and headers that Koa's own handler, `ctx.onerror`, gives an error.
import { STATUS_CODES } from 'node:http';
import type { ErrorReading } from '@conneg/core/features/problems';
import { hasTag } from '@conneg/core/internal';
import type { ParameterizedContext as Context } from 'koa';

interface Fields {
  readonly status?: unknown;
  readonly statusCode?: unknown;
  readonly code?: unknown;
}

export function readError(thrown: unknown, context: Context): ErrorReading & { status: number } {
  if (!(thrown instanceof Error || hasTag(thrown, 'Error')))
    return { status: 500, sendsHeaders: false };
  const { status, statusCode, code } = thrown as Fields;
  // Koa 3, which brought `ctx.back`, no longer takes a missing file for a missing page.
  if (code === 'ENOENT' && !('back' in context)) return { status: 404 };
  const given = [status, statusCode].find(Boolean);
  return { status: typeof given === 'number' && given in STATUS_CODES ? given : 500 };
}
