// Reading the body of a Request. No framework is there to read JSON and forms, so this does too.
import { mistake } from '../../options/mistakes.js';
import { isJson } from '../../syntax/essence.js';
import { cutShort, gather } from './body-bytes.js';
import { faultOnLine, lineAt, unsupportedType } from './body-error.js';
import type { Format, RequestBody } from '../../adapter/mount/format.js';
import { parseBody } from './parse-body.js';
import { essenceOf, formatToRead, typesOfParsers, type Reading } from './readable-types.js';

function readJson(body: RequestBody): unknown {
  const text = body.text();
  try {
    return JSON.parse(text);
  } catch (error) {
    const { message } = error as Error;
    const position = /at position (\d+)/.exec(message)?.[1];
    throw position ? faultOnLine(lineAt(text, Number(position)), message) : error;
  }
}

/** A field that is there several times is a list. */
async function readForm({ type, bytes }: RequestBody): Promise<unknown> {
  const headers = { 'Content-Type': String(type) };
  const fields = new Map<string, unknown[]>();
  // eslint-disable-next-line @typescript-eslint/no-deprecated -- For its lack of a limit, which is set.
  (await new Response(bytes as never, { headers }).formData()).forEach((value, name) => {
    const values = fields.get(name) ?? [];
    values.push(value);
    fields.set(name, values);
  });
  return Object.fromEntries(
    Array.from(fields, ([name, values]) => [name, values.length === 1 ? values[0] : values]),
  );
}

const JSON_FORMAT: Format = { type: 'application/json', parse: readJson };
const FORMS = ['application/x-www-form-urlencoded', 'multipart/form-data'];

function builtInFormat(essence: string): Format | undefined {
  if (isJson(essence)) return JSON_FORMAT;
  return FORMS.includes(essence) ? { type: essence, parse: readForm } : undefined;
}

const values = /* @__PURE__ */ new WeakMap<Request, Promise<unknown>>();

async function read(request: Request, scope: Reading, reopen?: Reopen): Promise<unknown> {
  if (!scope.reads) throw mistake('readBody() was called where read is false.');
  if (request.bodyUsed && !reopen) throw mistake('readBody() got a body that has been read.');
  const header = (name: string): string => request.headers.get(name) ?? '';
  // Not before it is wanted: on Node, a look at `body` keeps the server from discarding it.
  async function bytes(limit: number): Promise<Uint8Array> {
    const { body } = request.bodyUsed ? new Response(await reopen?.()) : request;
    return body ? gather(body as ReadableStream<Uint8Array>, limit, cutShort) : new Uint8Array(0);
  }
  const type = header('content-type');
  const format = formatToRead(scope, type) ?? builtInFormat(essenceOf(type));
  if (format) return (await parseBody({ header, bytes }, format, scope.bodyLimit)).value;
  // A request without a body may still have a type, or a stream.
  const length = header('content-length');
  const isEmpty = length
    ? length === '0'
    : await bytes(0).then(
        () => true,
        () => false,
      );
  if (isEmpty) return undefined;
  throw unsupportedType([JSON_FORMAT.type, ...typesOfParsers(scope), ...FORMS]);
}

/** Gives the bytes of a body that a framework has read and kept. */
type Reopen = () => Promise<ArrayBuffer>;

/** Undefined where there is no body. A second call gives the same result. */
export function readWebBody(request: Request, scope: Reading, reopen?: Reopen): Promise<unknown> {
  const value = values.get(request) ?? read(request, scope, reopen);
  values.set(request, value);
  return value;
}
