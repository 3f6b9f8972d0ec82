// Finds out what a value's JSON would show, so that no other format shows more.
import { mistake } from '../options/mistakes.js';
import {
  canPipe,
  discard,
  isAsyncIterable,
  isFetchResponse,
  isObject,
  type Stream,
} from '../response/body.js';
import { SOURCE, StreamSource } from '../response/byte-source.js';
import { removeHeaders } from '../response/headers.js';
import { jsonText } from '../response/json.js';
import { textPieces } from '../response/pieces.js';
import { isRows, mapRows, mapRowsInPlace, watchRows } from '../response/rows.js';
import { afterToJson } from '../response/shown.js';
import { UTF_8 } from '../response/text.js';
import type { Delivery } from './delivery.js';
import { statusOf } from './host.js';
import type { Serializer } from './options.js';
import type { Outgoing } from './outgoing.js';
import { formatOf } from './pairing.js';
import { isTooLateFor, sendBody, sendText, stream, writerOf } from './sending.js';
import { recovering, whenReady, type Work } from './work.js';

/** A route has made them of its JSON's bytes. */
const DIGESTS = ['content-digest', 'repr-digest', 'digest', 'content-md5'];

/** Sends JSON in place of a body that the serializer could not make. */
export type Fallback = (text: string) => Work;

/** Whether the framework's own JSON is just what this delivery is to send. */
export const suitsFramework = ({ label, host, choice }: Delivery): boolean =>
  label.charset === UTF_8 && host.canSendJson?.(choice.contentType) !== false;

/** Sends a value through the serializer, or else as JSON. */
export function sendValue(
  outgoing: Outgoing,
  delivery: Delivery,
  value: unknown,
  serializer?: Serializer,
  fallback?: Fallback,
): Work {
  const { host, isAutomatic, choice } = delivery;
  if (isTooLateFor(delivery, value)) return undefined;
  if (isRows(value, isAutomatic)) return sendRows(outgoing, delivery, value, serializer);
  if (!serializer && isObject(value) && suitsFramework(delivery)) {
    if (isAutomatic) delivery.setLabels();
    delivery.removeEncoding();
    host.sendJson(value, choice.contentType);
    return undefined;
  }

  const keepsObjects = getsObjects(delivery, serializer);
  const send = (shown: () => unknown, text = (): string => jsonText(shown())): Work => {
    if (isTooLateFor(delivery, undefined)) return undefined;
    label(outgoing, delivery, serializer);
    if (!serializer) return sendText(delivery, text());
    const given = shown();
    const serialize = (): Work =>
      whenReady(host, serializer(given, choice, delivery.departure), (body) =>
        sendBody(delivery, body),
      );
    return fallback ? recovering(serialize, () => fallback(text())) : serialize();
  };
  if (outgoing.jsonPath?.intercept(outgoing, delivery, value, keepsObjects, send)) return undefined;
  const sendExposed = (exposed: unknown): Work =>
    send(
      () => afterToJson(exposed, keepsObjects),
      () => jsonText(exposed),
    );
  // A value that is itself a promise is not waited for, since its JSON shows nothing of the result.
  if (!host.expose) return sendExposed(value);
  return whenReady(host, host.expose(value, choice.contentType), sendExposed);
}

function label({ host }: Outgoing, delivery: Delivery, serializer: Serializer | undefined): void {
  delivery.setLabels();
  if (serializer === undefined || statusOf(host) >= 300) return;
  // Only a mount with serializers takes the mark off again, for the route's If-Match.
  if (delivery.scope.isMountedWithSerializers) host.tags?.mark(host.headers, delivery.choice);
  if (delivery.isAutomatic) removeHeaders(host.headers, DIGESTS);
}

/** A format gets plain data. A bare serializer that was asked for gets the objects that it knows. */
const getsObjects = ({ isAutomatic }: Delivery, serializer: Serializer | undefined): boolean =>
  !isAutomatic && serializer !== undefined && formatOf(serializer) === undefined;

function sendRows(
  outgoing: Outgoing,
  delivery: Delivery,
  rows: Stream,
  serializer: Serializer | undefined,
): Work {
  const { host, isAutomatic, choice } = delivery;
  if (host.needsArray?.(isAutomatic))
    return outgoing.jsonPath?.sendArray(outgoing, delivery, rows, serializer);
  label(outgoing, delivery, serializer);
  const exposing = host.expose ? host.expose(rows, choice.contentType) : rows;
  return whenReady(host, exposing as Stream, (exposed) => {
    if (isTooLateFor(delivery, exposed)) return undefined;
    if (serializer) return serializeRows(delivery, exposed, serializer);
    const pieces = textPieces(exposed, jsonText, { start: '[', between: ',', end: ']' });
    return stream(delivery, new StreamSource(pieces, writerOf(delivery)), 'write' in exposed);
  });
}

function serializeRows(delivery: Delivery, rows: Stream, serializer: Serializer): Work {
  const { host, choice } = delivery;
  const keepsObjects = getsObjects(delivery, serializer);
  const given = (keepsObjects ? mapRowsInPlace : mapRows)(rows, (row) =>
    afterToJson(row, keepsObjects),
  );
  const wasRead = watchRows(given);
  const send = (body: unknown): Work => {
    // A stream may still come to read them.
    if (wasRead() || !isPlainBody(body)) return sendBody(delivery, body);
    throw mistake(
      `the serializer for ${choice.type} did not read the async iterable that it was given. Read it with for await, or send an array.`,
    );
  };
  return recovering(
    () => whenReady(host, serializer(given, choice, delivery.departure), send),
    (error) => {
      discard(given);
      throw error;
    },
  );
}

const isPlainBody = (body: unknown): boolean =>
  !isAsyncIterable(body) &&
  !canPipe(body) &&
  !isFetchResponse(body) &&
  !(isObject(body) && SOURCE in body);
