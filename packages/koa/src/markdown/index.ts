import { Readable } from 'node:stream';
import {
  answerFrom,
  applyChanges,
  MarkdownPages,
  nodeCodings,
  varyPage,
  watchRemovedType,
  type MarkdownOptions,
  type Source,
  type Zlib,
} from '@conneg/core/features/markdown';
import { checkWasCalled, isFetchResponse } from '@conneg/core/internal';
import type { Middleware, Next, ParameterizedContext as Context } from 'koa';

export type MarkdownPagesOptions = MarkdownOptions<Context>;

// eslint-disable-next-line @typescript-eslint/no-require-imports -- Only this feature needs it.
const zlib = (): Zlib => require('node:zlib') as Zlib;

/** Koa sends any other value as JSON. */
function sourceOf(body: unknown): Source | undefined {
  if (body === null || body === undefined) return undefined;
  if (typeof body === 'string' || Buffer.isBuffer(body)) return body;
  if (body instanceof Blob) return body.stream();
  if (isFetchResponse(body)) return body.body ?? undefined;
  if (typeof body !== 'object') return JSON.stringify(body);
  if ('getReader' in body) return body as Source;
  if (!('pipe' in body)) return JSON.stringify(body);
  return Symbol.asyncIterator in body ? (body as Source) : new Readable().wrap(body as Readable);
}

async function convert(pages: MarkdownPages<Context>, context: Context, next: Next): Promise<void> {
  const { headers, res: response } = context;
  const conversion = pages.begin({
    url: context.originalUrl,
    origin: `${context.protocol}://${context.host}`,
    header: (name) => headers[name],
    log: (error) => void context.app.emit('error', error, context),
  });
  const restoreRequest = applyChanges(headers, conversion.changes);
  await next().finally(restoreRequest);
  if (response.headersSent || context.respond === false) return;

  const given = { status: context.status, headers: response, isHead: context.method === 'HEAD' };
  const answer = await answerFrom(conversion, given, () => sourceOf(context.body));
  if (answer === undefined) return;
  const { status, body } = answer;
  if (status !== context.status) context.status = status;
  if (ArrayBuffer.isView(body))
    context.body = Buffer.from(body.buffer, body.byteOffset, body.length);
  else if (body) context.body = Readable.from(body, { objectMode: false });
  else if (status === 412) context.body = context.message;
  // Koa would give an empty string's length.
  else if (status < 300 && context.body !== undefined) context.body = Readable.from([]);
}

/**
 * Gives the pages after it as Markdown to a client that prefers that to HTML.
 *
 * @example
 * app.use(markdownPages());
 */
export function markdownPages(options?: MarkdownPagesOptions, ...more: never[]): Middleware {
  checkWasCalled('markdownPages', more);
  const pages = new MarkdownPages<Context>(options, nodeCodings(zlib()));

  return function connegMarkdownPages(context, next) {
    const { req: request, res: response, originalUrl: url } = context;
    const { method = '', headers } = request;
    if (!pages.covers(method, context, url, request.url)) return next();
    const { accept } = headers;
    if (pages.isWanted(accept)) return convert(pages, context, next);
    const removedType = watchRemovedType(headers, response);
    return next().then(() => {
      if (response.headersSent) return;
      varyPage(response.statusCode, response, { url, accept, type: removedType?.() });
    });
  };
}
