// Writes and reads as an adapter would, with no server.
import { parseBody } from '../../core/src/features/bodies/parse-body';

export async function* streamed(rows) {
  yield* rows;
}

export async function bytesOf(format, value, contentType = format.type) {
  const body = await format.serialize(value, { contentType });
  if (!body[Symbol.asyncIterator]) return Buffer.from(body);
  const pieces = [];
  for await (const piece of body) pieces.push(Buffer.from(piece));
  return Buffer.concat(pieces);
}

export const write = async (format, value, contentType?) =>
  String(await bytesOf(format, value, contentType));

export const read = (format, body, parameters = '') =>
  parseBody(
    {
      header: (name) => (name === 'content-type' ? format.type + parameters : ''),
      bytes: async () => Buffer.from(body),
    },
    format,
    Infinity,
  ).then(({ value }) => value);

/** The status and the message with which a body is refused. */
export const refusalOf = (format, body, parameters?) =>
  read(format, body, parameters).then(
    (value) => ({ value }),
    ({ status, message }) => `${status} ${message}`,
  );
