import { Readable } from 'node:stream';
import {
  answerFrom,
  applyChanges,
  isHtml,
  MarkdownPages,
  nodeCodings,
  varyPage,
  type Conversion,
  type MarkdownOptions,
  type Source,
  type Zlib,
} from '@conneg/core/features/markdown';
import { headerFields } from '@conneg/core/internal';
import type { FastifyInstance, FastifyPluginAsync, FastifyReply, FastifyRequest } from 'fastify';
import { asPlugin } from '../base/as-plugin.js';
import { ownOptions } from '../base/registration.js';

export type MarkdownPagesOptions = MarkdownOptions<FastifyRequest>;

// eslint-disable-next-line @typescript-eslint/no-require-imports -- Only this feature needs it.
const zlib = (): Zlib => require('node:zlib') as Zlib;

interface Asked {
  readonly conversion: Conversion;
  readonly restoreRequest: () => void;
  isConverting: boolean;
}

/** Null for a request that is left alone, and true for one that needs only Vary. */
type State = Asked | true | null;

const headersOf = (reply: FastifyReply): Parameters<Conversion['judge']>[1] => ({
  getHeader: (name) => reply.getHeader(name),
  setHeader: (name, value) => reply.header(name, value),
  removeHeader(name) {
    reply.raw.removeHeader(name);
    return reply.removeHeader(name);
  },
});

/** Fastify would put the status and the headers of a `Response` on the reply after the last hook. */
function unpacked(payload: unknown, reply: FastifyReply): unknown {
  if (typeof payload !== 'object' || !(payload instanceof Response)) return payload;
  if (!isHtml(payload.headers.get('content-type')) && payload.status >= 300) return payload;
  void reply.code(payload.status).headers(headerFields(payload.headers));
  return payload.body ?? '';
}

async function convert(
  conversion: Conversion,
  reply: FastifyReply,
  payload: unknown,
): Promise<unknown> {
  const isHead = reply.request.method === 'HEAD';
  const given = { status: reply.statusCode, headers: headersOf(reply), isHead };
  const answer = await answerFrom(conversion, given, () => payload as Source | undefined);
  if (answer === undefined) return payload;
  const { status, body } = answer;
  void reply.code(status);
  if (ArrayBuffer.isView(body)) return Buffer.from(body.buffer, body.byteOffset, body.length);
  // For a HEAD, Fastify would take anything but a stream for a length of 0.
  return body || isHead ? Readable.from(body ?? [], { objectMode: false }) : null;
}

// eslint-disable-next-line @typescript-eslint/require-await -- So that a throw fails ready().
async function connegMarkdownPages(
  server: FastifyInstance,
  options: MarkdownPagesOptions,
): Promise<void> {
  const pages = new MarkdownPages<FastifyRequest>(ownOptions(options), nodeCodings(zlib()));
  const STATE = Symbol('conneg.markdown');
  type Tracked = FastifyRequest & { [STATE]?: State };
  server.decorateRequest(STATE, null);

  server.addHook('onRequest', function connegWantsMarkdown(request: Tracked, _reply, done) {
    const { method = '', url = '', headers } = request.raw;
    if (!pages.covers(method, request, request.originalUrl, url)) request[STATE] = null;
    else if (!pages.isWanted(headers.accept)) request[STATE] = true;
    else {
      const conversion = pages.begin({
        url: request.originalUrl,
        origin: `${request.protocol}://${String(headers.host ?? headers[':authority'] ?? '')}`,
        header: (name) => headers[name],
        log: (err) => {
          request.log.error({ err }, err.message);
        },
      });
      const restoreRequest = applyChanges(headers, conversion.changes);
      request[STATE] = { conversion, restoreRequest, isConverting: false };
    }
    done();
  });

  server.addHook('onSend', function connegMarkdown(request: Tracked, reply, given, done) {
    const state = request[STATE];
    if (!state) {
      done();
      return;
    }
    const payload = unpacked(given, reply);
    if (state === true) {
      const { url = '', headers } = request.raw;
      varyPage(reply.statusCode, headersOf(reply), { url, accept: headers.accept });
      done(null, payload);
      return;
    }
    // An async handler that sends and returns nothing makes Fastify send again.
    if (state.isConverting) return;
    state.isConverting = true;
    state.restoreRequest();
    convert(state.conversion, reply, payload).then(
      (sent) => {
        state.isConverting = false;
        done(null, sent);
      },
      (error: unknown) => {
        state.isConverting = false;
        done(error as Error);
      },
    );
  });
}

/**
 * Gives the pages of its scope as Markdown to a client that prefers that to HTML.
 *
 * @example
 * await app.register(markdownPages);
 */
export const markdownPages: FastifyPluginAsync<MarkdownPagesOptions> = /* @__PURE__ */ asPlugin(
  'markdownPages',
  '@conneg/fastify/markdown',
  connegMarkdownPages,
);
