// Streams that may be of rows, and may be of text: only their first piece tells.
import { isObjectStream, StreamRows, type ObjectStream } from './stream-rows.js';
import { isWebStream, WebRows } from './web-rows.js';

export type RowStream = ObjectStream | ReadableStream<unknown>;

export const mayBeRows = (value: unknown): value is RowStream =>
  isObjectStream(value) || isWebStream(value);

export const rowsOf = (stream: RowStream): StreamRows | WebRows =>
  isObjectStream(stream) ? new StreamRows(stream) : new WebRows(stream);
