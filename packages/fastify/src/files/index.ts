import type * as Files from '@conneg/files';
import type {
  FastifyInstance,
  FastifyPluginAsync,
  FastifyReply,
  FastifyRequest,
  RegisterOptions,
} from 'fastify';
import { asPlugin } from '../base/as-plugin.js';
import { REGISTRATION, scopesOf, type Server } from '../base/registration.js';

export type { FilesOptions } from '@conneg/files';

// Loaded at the first call, so that an application that serves no files does not pay for it.
// eslint-disable-next-line @typescript-eslint/no-require-imports
const load = (): typeof Files => require('@conneg/files') as typeof Files;

/** Fastify matches a route against the decoded path. */
const decodePrefix = (prefix: string): string => prefix.replace(/(?:%[\da-f]{2})+/gi, decodeURI);

type Options = Files.FilesOptions<FastifyRequest>;

function send({ status, headers, body }: Files.Answer, reply: FastifyReply): FastifyReply {
  // Fastify leaves a stream open if an `onSend` hook replaces it, or fails.
  if (body && 'pipe' in body) reply.raw.once('close', () => body.destroy());
  return reply.code(status).headers(headers).send(body);
}

// eslint-disable-next-line @typescript-eslint/require-await -- So that a throw fails ready().
async function connegFiles(
  server: FastifyInstance,
  { prefix = '', logLevel, logSerializers, ...options }: Options & RegisterOptions,
): Promise<void> {
  const serve = load().createFileServer(options);
  const base = decodePrefix(prefix).replace(/^\/*/, '/').replace(/\/+$/, '');
  // Fastify's own `*` parameter is decoded, which hides an encoded slash.
  const depth = (server.prefix + base).split('/').filter(Boolean).length;
  const atPrefix = new RegExp(`^(?:https?://[^/]*)?((?:/+[^/?#]*){${depth}})([^?#]*)`, 'i');

  async function handler(request: FastifyRequest, reply: FastifyReply): Promise<FastifyReply> {
    const { method, url, originalUrl, headers } = request;
    const [, mountPath = '', path = ''] = atPrefix.exec(url) ?? [];
    const answer = await serve({
      method,
      path,
      mountPath,
      originalUrl,
      headers,
      request,
      response: reply,
      scope: (request.server as Server)[REGISTRATION] && scopesOf(request).at(-1),
      status: reply.statusCode,
      responseHeaders: {
        getHeader: (name) => reply.getHeader(name),
        setHeader: (name, value) => reply.header(name, value),
        removeHeader(name) {
          reply.removeHeader(name).raw.removeHeader(name);
        },
      },
    });
    if (answer) return send(answer, reply);
    reply.callNotFound();
    return reply;
  }

  // `hide` keeps the routes out of @fastify/swagger's document.
  const route = { handler, logLevel, logSerializers, schema: { hide: true } as object };
  for (const url of base ? [base, `${base}/*`] : ['/*']) {
    server.route({ ...route, method: ['HEAD', 'GET'], url });
  }
}

/**
 * Serves a folder, and chooses among its languages, formats and precompressed files.
 *
 * @example
 * await app.register(serveFiles, { root: 'public', prefix: '/docs', languages: ['en', 'de'] });
 */
export const serveFiles: FastifyPluginAsync<Options> = asPlugin(
  'serveFiles',
  '@conneg/fastify/files',
  connegFiles,
);

/**
 * A file as the body of a `respondWith` handler, with Content-Length, validators and ranges.
 *
 * @example
 * return reply.respondWith({ html: () => file('report.html'), pdf: () => file('report.pdf') });
 */
export const file = (path: string | URL): Files.FileBody => load().file(path);

/**
 * Tells `languagePaths` which translations a folder has. It takes the `root` of `serveFiles`, or all
 * of its options.
 *
 * @example
 * await app.register(languagePaths, { languages: ['en', 'de'], exists: pagesIn('site') });
 */
export const pagesIn = (source: Files.PagesSource): Files.PageExists => load().pagesIn(source);
