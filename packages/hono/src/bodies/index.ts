import { BodyError, readWebBody } from '@conneg/core/features/bodies';
import { mistake } from '@conneg/core/internal';
import { FetchHost, ResponseDraft } from '@conneg/fetch';
import type { Context } from 'hono';
import { hosts } from '../base/middleware.js';

/**
 * Reads a body of JSON, a form, or one of the mounted `formats`. It gives undefined where there is
 * no body. For one that cannot be read it throws an error, which Hono answers with a problem.
 *
 * @example
 * app.post('/planets', async (c) => c.json(await readBody(c)));
 */
export async function readBody(context: Context): Promise<unknown> {
  const scope = hosts.get(context)?.exchange.scope;
  if (!scope) throw mistake('readBody() needs negotiation() to be mounted before this handler.');
  const { req: request } = context;
  try {
    return await readWebBody(request.raw, scope, () => request.arrayBuffer());
  } catch (error) {
    if (!(error instanceof BodyError)) throw error;
    // Hono's own error handler answers with this. It leaves the context as it is.
    const getResponse = (): unknown => {
      const host = new FetchHost(new ResponseDraft(request.raw), scope);
      return host.run(() => {
        host.exchange.sendError(error);
      });
    };
    throw Object.defineProperty(error, 'getResponse', { value: getResponse, configurable: true });
  }
}
