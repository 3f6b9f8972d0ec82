// Finds out what a value's JSON would show, so that no other format shows more.
import { mistake } from '../../options/mistakes.js';
import {
  canPipe,
  discard,
  isAsyncIterable,
  isFetchResponse,
  isObject,
  type Stream,
} from '../../response/body.js';
import { SOURCE, StreamSource } from '../../response/byte-source.js';
import { asAsync, isIterator } from '../../response/iterators.js';
import { jsonText } from '../../response/json.js';
import { textPieces } from '../../response/pieces.js';
import { mapRows, mapRowsInPlace, watchRows } from '../../response/rows.js';
import { afterToJson, asPlainData } from '../../response/shown.js';
import { UTF_8 } from '../../response/text.js';
import type { Delivery } from './delivery.js';
import type { Departure } from './departure.js';
import type { Serializer } from '../mount/options.js';
import type { Outgoing, SendShown } from '../exchange/outgoing.js';
import { formatOf } from '../mount/pairing.js';
import { isTooLateFor, sendBody, sendText, stream, writerOf } from './sending.js';
import { recovering, whenReady, type Work } from '../exchange/work.js';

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
  if (isIterator(value) && !getsObjects(delivery, serializer)) {
    return sendValue(outgoing, delivery, asAsync(value), serializer, fallback);
  }
  const { extensions } = outgoing;
  if (delivery.iterates(value)) {
    const { jsonPath } = extensions;
    if (jsonPath) return jsonPath.sendRows(outgoing, delivery, value, serializer);
    label(outgoing, delivery, serializer);
    return sendRows(delivery, value, serializer);
  }
  if (!serializer && isObject(value) && suitsFramework(delivery)) {
    if (isAutomatic) delivery.setLabels();
    delivery.removeEncoding();
    host.sendJson(value, choice.contentType);
    return undefined;
  }

  const keepsObjects = getsObjects(delivery, serializer);
  const send: SendShown = (shown, text = () => jsonText(shown())) => {
    if (isTooLateFor(delivery, undefined)) return undefined;
    label(outgoing, delivery, serializer);
    if (!serializer) return sendText(delivery, text());
    const given = shown();
    const serialize = (): Work =>
      whenReady(host, serializer(given, choice, contextOf(delivery)), (body) =>
        sendBody(delivery, body),
      );
    return fallback ? recovering(serialize, () => fallback(text())) : serialize();
  };
  const { jsonPath } = extensions;
  return jsonPath
    ? jsonPath.sendValue(outgoing, delivery, value, keepsObjects, send)
    : sendAsItIs(value, keepsObjects, send);
}

/** For a value of which the application hides nothing more. */
export const sendAsItIs = (value: unknown, keepsObjects: boolean, send: SendShown): Work =>
  send(
    () => afterToJson(value, keepsObjects),
    () => jsonText(value),
  );

export function label(
  outgoing: Outgoing,
  delivery: Delivery,
  serializer: Serializer | undefined,
): void {
  delivery.setLabels();
  if (serializer) outgoing.extensions.jsonPath?.markFormat(outgoing, delivery);
}

/** A format gets plain data. A bare serializer that was asked for gets the objects that it knows. */
export const getsObjects = (
  { isAutomatic }: Delivery,
  serializer: Serializer | undefined,
): boolean => !isAutomatic && serializer !== undefined && formatOf(serializer) === undefined;

function contextOf({ host, choice, departure }: Delivery): Departure {
  const schema = host.schemaOf?.(choice.contentType);
  return schema ? Object.assign(departure, { schema }) : departure;
}

export function sendRows(
  delivery: Delivery,
  rows: Stream,
  serializer: Serializer | undefined,
): Work {
  if (serializer) return serializeRows(delivery, rows, serializer);
  const pieces = textPieces(rows, jsonText, { start: '[', between: ',', end: ']' });
  return stream(delivery, new StreamSource(pieces, writerOf(delivery)), 'write' in rows);
}

function serializeRows(delivery: Delivery, rows: Stream, serializer: Serializer): Work {
  const { host, choice } = delivery;
  const keepsObjects = getsObjects(delivery, serializer);
  const given = keepsObjects
    ? mapRowsInPlace(rows, (row) => afterToJson(row, true))
    : mapRows(rows, asPlainData);
  const wasRead = watchRows(given);
  const send = (body: unknown): Work => {
    // A stream may still come to read them.
    if (wasRead() || !isPlainBody(body)) return sendBody(delivery, body);
    throw mistake(
      `the serializer for ${choice.type} did not read the async iterable that it was given. Read it with for await, or send an array.`,
    );
  };
  return recovering(
    () => whenReady(host, serializer(given, choice, contextOf(delivery)), send),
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
