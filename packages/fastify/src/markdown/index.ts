import {
  applyChanges,
  MarkdownPages,
  nodeCodings,
  varyPage,
  type MarkdownOptions,
  type Zlib,
} from '@conneg/core/features/markdown';
import type { FastifyInstance, FastifyPluginAsync, FastifyRequest } from 'fastify';
import { asPlugin } from '../base/as-plugin.js';
import { ownOptions } from '../base/registration.js';
import { convertReply, headersOf, unpacked, type Asked } from './reply.js';

export type MarkdownPagesOptions = MarkdownOptions<FastifyRequest>;

// eslint-disable-next-line @typescript-eslint/no-require-imports -- Only this feature needs it.
const zlib = (): Zlib => require('node:zlib') as Zlib;

/** Null for a request that is left alone, and true for one that needs only Vary. */
type State = Asked | true | null;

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
      request[STATE] = { conversion, restoreRequest };
    }
    done();
  });

  server.addHook('onSend', function connegMarkdown(request: Tracked, reply, given, done) {
    const state = request[STATE];
    if (!state) {
      done();
      return;
    }
    if (state !== true) {
      convertReply(state, reply, given, done);
      return;
    }
    const payload = unpacked(given, reply, false);
    const { url = '', headers } = request.raw;
    varyPage(reply.statusCode, headersOf(reply), { url, accept: headers.accept });
    done(null, payload);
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
