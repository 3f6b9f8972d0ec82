// Sends the value that a route has given its framework, unless that is to be the framework's JSON.
import type { BaseExchange } from '../../adapter/exchange/base-exchange.js';
import { statusOf } from '../../adapter/exchange/host.js';
import { whenReady, type Work } from '../../adapter/exchange/work.js';
import { isTooLateFor, sendText } from '../../adapter/respond/sending.js';
import { sendValue, suitsFramework, type Fallback } from '../../adapter/respond/showing.js';
import { asAsync, isIterator } from '../../response/iterators.js';
import { isOnlyRows } from '../../response/rows.js';
import {
  choose,
  discardValue,
  isEnvelope,
  openEnvelope,
  plainJson,
  type Chosen,
  type ValueHost,
} from '../values/index.js';

/** A browser that follows a download link prefers XML, and would save it under this name. */
const JSON_FILE = /\.json"?(;|$)/i;
const METHODS_THAT_READ = ['GET', 'HEAD', 'OPTIONS', 'QUERY'];

/**
 * Gives `false` if the framework is to send the value as it always does. What the framework's path
 * throws is thrown here too.
 */
export function sendUnlessJson(exchange: BaseExchange, given: unknown): boolean {
  const { outgoing, serializerBasis: basis } = exchange;
  const host: ValueHost = outgoing.host;
  outgoing.awaitValue(undefined);
  const isSuccess = statusOf(host) < 300;
  // A refusal would hide a redirect, or a change that the route has made.
  const mustAnswer = !isSuccess || !METHODS_THAT_READ.includes(host.rawRequest.method ?? '');
  const value = isIterator(given) ? asAsync(given) : given;
  const hasRows = isOnlyRows(value) || isEnvelope(value);
  let chosen: Chosen | undefined;
  try {
    chosen = choose(outgoing, basis, undefined, mustAnswer);
  } catch (error) {
    outgoing.fail(error);
  } finally {
    if (chosen === undefined && hasRows) discardValue(value);
  }
  if (chosen === undefined) return true;
  if (chosen.serializer && JSON_FILE.test(String(host.headers.getHeader('content-disposition')))) {
    chosen = plainJson(outgoing, basis);
  }

  const { choice, scope, serializer } = chosen;
  const delivery = outgoing.beginUnlabelled(choice, scope, true);
  if (!serializer && !hasRows && suitsFramework(delivery)) {
    delivery.setLabelsBesideFramework(host.labelsAtOnce);
    return false;
  }
  // A serializer that was written for a route's rows may well not know its errors.
  const sendJson: Fallback = (text) => {
    const json = plainJson(outgoing, basis);
    return sendText(outgoing.begin(json.choice, json.scope), text);
  };
  const send = (ready: unknown): Work =>
    sendValue(outgoing, delivery, ready, serializer, isSuccess ? undefined : sendJson);
  const sendOpened = (whole: object | undefined): Work => {
    if (whole === undefined || isTooLateFor(delivery, whole)) return undefined;
    if (!host.intercept) return send(whole);
    // From the very start of the framework's path, since nothing on it could look into the rows.
    host.sendJson(whole, choice.contentType);
    return undefined;
  };
  const work = (): Work =>
    hasRows && isEnvelope(value)
      ? whenReady(host, openEnvelope(outgoing, value), sendOpened)
      : send(value);
  // `intercept` only starts the framework's path, whose failure is the caller's to catch.
  if (host.intercept && !hasRows) void work();
  else outgoing.attempt(work);
  return true;
}
