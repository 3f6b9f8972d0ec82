// Which requests and bodies `automatic` has a say in.
import type { BaseExchange } from '../../adapter/exchange/base-exchange.js';
import { onClose } from '../../adapter/exchange/connection.js';
import { statusOf } from '../../adapter/exchange/host.js';
import { decide } from '../../adapter/exchange/refusing.js';
import type { Scope } from '../../adapter/mount/scope.js';
import { DEFAULT_JSON } from '../../adapter/respond/delivery.js';
import { isPlainValue } from '../../response/body.js';
import { isIterator } from '../../response/iterators.js';
import { isOnlyRows } from '../../response/rows.js';
import { isBodiless } from '../../response/statuses.js';
import type { OutgoingValue } from '../../response/vary.js';
import { isJson } from '../../syntax/essence.js';
import { MediaType } from '../../syntax/media-type.js';
import { discardValue, isEnvelope, mayBeRows, rowsOf, type RowStream } from '../values/index.js';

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

function isInForce({ outgoing, scope, isAsked }: BaseExchange): boolean {
  const { host } = outgoing;
  if (!scope.isAutomatic || isAsked || outgoing.refusedTo !== 'nobody') return false;
  return !host.rawResponse.headersSent && !isBodiless(statusOf(host));
}

const canMakeAny = (exchange: BaseExchange): boolean =>
  exchange.outgoing.isError || exchange.serializerBasis.serializerFormats().scope !== undefined;

const labelOf = ({ outgoing }: BaseExchange): OutgoingValue =>
  outgoing.host.headers.getHeader('content-type');

const isPlainJson = (type: OutgoingValue): boolean =>
  type === undefined || type === DEFAULT_JSON || PLAIN_JSON.test(String(type));

function namesFormat({ scope }: BaseExchange, type: OutgoingValue): boolean {
  const essence = MediaType.tryParse(String(type))?.essence;
  if (essence === undefined || isJson(essence)) return false;
  return scope.formats.some(
    (format) =>
      'serialize' in format &&
      [format.type, ...(format.synonyms ?? [])].some(
        (name) => MediaType.parse(name).essence === essence,
      ),
  );
}

/** Whether `automatic` applies to a body that the application gives its framework. */
export function takesAutomatically(exchange: BaseExchange, body: unknown): boolean {
  if (!isInForce(exchange) || !isPlainValue(body)) return false;
  return isPlainJson(labelOf(exchange)) && canMakeAny(exchange);
}

/**
 * A route that has labelled its value with a mounted format's type has chosen that format. The label
 * comes off until the body is made, so that the framework still takes the value for JSON.
 */
export function heedOwnLabel(exchange: BaseExchange, body: unknown): void {
  const type = labelOf(exchange);
  if (isPlainJson(type) || !isInForce(exchange) || !isPlainValue(body)) return;
  if (!namesFormat(exchange, type)) return;
  exchange.outgoing.host.headers.removeHeader('Content-Type');
  exchange.negotiate({ types: [String(type)], ignore: ['accept'] });
}

/** Whether it would apply to a stream's rows. `isLabelled` is false for a framework's own guess. */
export function takesStream(
  exchange: BaseExchange,
  body: unknown,
  isLabelled = true,
): body is RowStream {
  if (!mayBeRows(body) || !isInForce(exchange)) return false;
  const type = isLabelled ? labelOf(exchange) : undefined;
  return isPlainJson(type) ? canMakeAny(exchange) : namesFormat(exchange, type);
}

/** For a framework that sends streams: the rows, or else a stream of text for it to send. */
export async function rowsOrText({ outgoing }: BaseExchange, stream: RowStream): Promise<object> {
  const rows = rowsOf(stream);
  onClose(outgoing.host.rawResponse, () => void rows.return());
  return (await rows.asText()) ?? rows;
}

/** Whether a value is rows, or holds some. */
export const holdsRows = (value: unknown): boolean =>
  isOnlyRows(value) || isIterator(value) || isEnvelope(value);

/** Closes rows that come too late, or with a status that has no body. Tells whether it has. */
export function closeUnwanted({ outgoing: { host }, scope }: BaseExchange, body: unknown): boolean {
  if (!host.rawResponse.writableEnded && !isBodiless(statusOf(host))) return false;
  if (!scope.isAutomatic || !(isPlainValue(body) ? holdsRows(body) : mayBeRows(body))) return false;
  discardValue(body);
  return true;
}
