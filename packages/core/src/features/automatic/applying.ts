// Which requests and bodies `automatic` has a say in.
import type { BaseExchange } from '../../adapter/exchange/base-exchange.js';
import { statusOf } from '../../adapter/exchange/host.js';
import { decide } from '../../adapter/exchange/refusing.js';
import type { Scope } from '../../adapter/mount/scope.js';
import { DEFAULT_JSON } from '../../adapter/respond/delivery.js';
import { isPlainValue } from '../../response/body.js';
import { isBodiless } from '../../response/statuses.js';

const METHODS_THAT_WRITE = ['POST', 'PUT', 'PATCH'];
const PLAIN_JSON = /^application\/json(; *charset=utf-8)?$/i;

/**
 * Whether a request may go on from an `automatic` mount. A write must be refused before its route
 * has changed anything. Mounted types have seen to that.
 */
export function canBeAnswered({ outgoing, scope }: BaseExchange): boolean {
  if (!METHODS_THAT_WRITE.includes(outgoing.host.rawRequest.method ?? '')) return true;
  if (scope.plan.types.length > 0 || outgoing.isError) return true;
  return decide(outgoing, scope.serializerFormats().scope as Scope, true) !== undefined;
}

/** Whether `automatic` applies to a body that the application gives its framework. */
export function takesAutomatically(exchange: BaseExchange, body: unknown): boolean {
  const { outgoing, scope } = exchange;
  const { host } = outgoing;
  if (!scope.isAutomatic || exchange.isAsked || outgoing.refusedTo !== 'nobody') return false;
  if (!isPlainValue(body) || host.rawResponse.headersSent) return false;
  const type = host.headers.getHeader('content-type');
  return (
    (type === undefined || type === DEFAULT_JSON || PLAIN_JSON.test(String(type))) &&
    !isBodiless(statusOf(host)) &&
    (outgoing.isError || exchange.serializerBasis.serializerFormats().scope !== undefined)
  );
}
