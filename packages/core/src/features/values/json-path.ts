// Takes a value through its framework's own JSON path. The frameworks of the edge have none.
import type { Stream } from '../../response/body.js';
import { jsonValue } from '../../response/json.js';
import { afterToJson, restore } from '../../response/shown.js';
import type { Delivery } from '../../adapter/respond/delivery.js';
import { statusOf } from '../../adapter/exchange/host.js';
import type { Serializer } from '../../adapter/mount/options.js';
import type { JsonPath, Outgoing, SendShown } from '../../adapter/exchange/outgoing.js';
import { isTooLateFor } from '../../adapter/respond/sending.js';
import { label, sendAsItIs, sendRows, sendValue } from '../../adapter/respond/showing.js';
import { whenReady, type Work } from '../../adapter/exchange/work.js';
import { removeHeaders } from '../../response/headers.js';
import { collectFor } from './collecting.js';
import { markTag } from './format-tags.js';
import type { Interception, ValueHost } from './host.js';
import { mayBeRows, rowsOf } from './row-streams.js';

/** A route has made them of its JSON's bytes. */
const DIGESTS = ['content-digest', 'repr-digest', 'digest', 'content-md5'];

/** Tells whether the host has taken the value. `send` then gets what its JSON shows. */
function intercept(
  outgoing: Outgoing,
  delivery: Delivery,
  value: unknown,
  keepsObjects: boolean,
  send: SendShown,
): boolean {
  const { isAutomatic, choice } = delivery;
  const host: ValueHost = delivery.host;
  if (!host.intercept) return false;
  const convert: Interception['convert'] = (text, isTyped) => {
    if (delivery.isReplaced) return undefined;
    let parsed: unknown;
    try {
      parsed = jsonValue(text);
    } catch {
      return undefined;
    }
    const shown = (): unknown => (isTyped ? parsed : withOriginals(parsed, value, keepsObjects));
    return () => {
      outgoing.attempt(() => send(shown, () => text));
    };
  };
  // The application's code is to see the response as it would be for JSON.
  delivery.removeLabels();
  const { contentType } = choice;
  return host.intercept({ value, contentType, isAutomatic, keepsObjects, convert });
}

function withOriginals(parsed: unknown, value: unknown, keepsObjects: boolean): unknown {
  try {
    return restore(parsed, afterToJson(value, keepsObjects), keepsObjects);
  } catch {
    // The application has made JSON of what has none by itself, such as a circle.
    return parsed;
  }
}

/** For an application whose code expects rows as a whole array. */
function sendArray(
  outgoing: Outgoing,
  delivery: Delivery,
  rows: Stream,
  serializer: Serializer | undefined,
): Work {
  const { host, isAutomatic, choice } = delivery;
  const all = collectFor(host.rawResponse, rows);
  return whenReady(host, all, (array) => {
    if (array === undefined || isTooLateFor(delivery, array)) return undefined;
    if (!isAutomatic) return sendValue(outgoing, delivery, array, serializer);
    // From the very start of the path, since nothing on it could look into the iterable.
    host.sendJson(array, choice.contentType);
    return undefined;
  });
}

export const JSON_PATH: JsonPath = {
  sendValue(outgoing, delivery, value, keepsObjects, send) {
    if (intercept(outgoing, delivery, value, keepsObjects, send)) return undefined;
    const { host, choice } = delivery;
    // A value that is itself a promise is not waited for, since its JSON shows nothing of the result.
    if (!host.expose) return sendAsItIs(value, keepsObjects, send);
    return whenReady(host, host.expose(value, choice.contentType), (exposed) =>
      sendAsItIs(exposed, keepsObjects, send),
    );
  },

  sendRows(outgoing, delivery, rows, serializer) {
    const { isAutomatic, choice } = delivery;
    const host: ValueHost = delivery.host;
    if (host.needsArray?.(isAutomatic)) return sendArray(outgoing, delivery, rows, serializer);
    label(outgoing, delivery, serializer);
    const exposing = host.expose ? host.expose(rows, choice.contentType) : rows;
    return whenReady(host, exposing as Stream, (exposed) =>
      isTooLateFor(delivery, exposed) ? undefined : sendRows(delivery, exposed, serializer),
    );
  },

  rowsOfStream: (value) => (mayBeRows(value) ? rowsOf(value) : undefined),

  markFormat({ extensions }, { host, scope, choice, isAutomatic }) {
    if (statusOf(host) >= 300) return;
    // Only a mount with serializers takes the mark off again, for the route's If-Match.
    if (extensions.createTags && scope.isMountedWithSerializers) markTag(host.headers, choice);
    if (isAutomatic) removeHeaders(host.headers, DIGESTS);
  },
};
