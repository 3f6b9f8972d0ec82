// Reading the body of a Request. No framework is there to read JSON and forms, so this does too.
import { mistake } from '../../options/mistakes.js';
import { isJson } from '../../syntax/essence.js';
import { cutShort, gather } from './body-bytes.js';
import { faultOnLine, lineAt, unsupportedType } from './body-error.js';
import type { Format, RequestBody } from '../../adapter/mount/format.js';
import { readForm } from './forms.js';
import { receive, takesOver, valueOf, type UnreadBody } from './parse-body.js';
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

const JSON_FORMAT: Format = { type: 'application/json', parse: readJson };
const FORMS = ['application/x-www-form-urlencoded', 'multipart/form-data'];

function builtInFormat(essence: string, { platform }: Reading): Format | undefined {
  if (isJson(essence)) return JSON_FORMAT;
  if (!FORMS.includes(essence)) return undefined;
  return { type: essence, parse: (body) => readForm(body, platform.codec) };
}

/** Gives the bytes of a body that a framework has read and kept. */
type Reopen = () => Promise<ArrayBuffer>;

/** The reading of one request. Without a format, it has no body that can be read. */
interface Read {
  readonly value: Promise<unknown>;
  readonly format?: Format;
  readonly body?: Promise<RequestBody>;
}

const reads = /* @__PURE__ */ new WeakMap<Request, Read>();

function unreadBody(request: Request, scope: Reading, reopen?: Reopen): UnreadBody {
  if (!scope.reads) throw mistake('readBody() was called where read is false.');
  if (request.bodyUsed && !reopen) throw mistake('readBody() got a body that has been read.');
  return {
    codec: scope.platform.codec,
    header: (name) => request.headers.get(name) ?? '',
    // Not before it is wanted: on Node, a look at `body` keeps the server from discarding it.
    async bytes(limit) {
      const { body } = request.bodyUsed ? new Response(await reopen?.()) : request;
      return body ? gather(body as ReadableStream<Uint8Array>, limit, cutShort) : new Uint8Array(0);
    },
  };
}

/** A request without a body may still have a type, or a stream. */
async function refuseUnlessEmpty(body: UnreadBody, scope: Reading, method: string): Promise<void> {
  const length = body.header('content-length');
  const isEmpty = length
    ? length === '0'
    : await body.bytes(0).then(
        () => true,
        () => false,
      );
  if (!isEmpty)
    throw unsupportedType([JSON_FORMAT.type, ...typesOfParsers(scope), ...FORMS], method);
}

const readAs = (format: Format, body: Promise<RequestBody>): Read => ({
  format,
  body,
  value: body.then((received) => valueOf(received, format)),
});

function readFirst(request: Request, scope: Reading, reopen?: Reopen): Read {
  const unread = unreadBody(request, scope, reopen);
  const type = unread.header('content-type');
  const format = formatToRead(scope, type) ?? builtInFormat(essenceOf(type), scope);
  if (!format) return { value: refuseUnlessEmpty(unread, scope, request.method) };
  return readAs(format, receive(unread, scope.bodyLimit));
}

/**
 * Undefined where there is no body. A second call gives the same result, unless it has a format that
 * takes over.
 */
export async function readWebBody(
  request: Request,
  scope: Reading,
  reopen?: Reopen,
): Promise<unknown> {
  let read = reads.get(request);
  if (read?.body) {
    const format = formatToRead(scope, request.headers.get('content-type') ?? '');
    if (takesOver(format, read.format)) read = readAs(format, read.body);
  }
  read ??= readFirst(request, scope, reopen);
  reads.set(request, read);
  return read.value;
}
