// Chooses one of a resource's files, labels it, and sends it.
import type { Refusal, RequestHeaders } from '@conneg/core';
import { refusalResponse } from '@conneg/core/adapter';
import { hyphenated, mergeVary } from '@conneg/core/internal';
import { clearForFailure, editorOf, textAnswer, type Answer, type Fields } from './answer.js';
import { addValidators, etagFor } from './conditions.js';
import { openEncoded, type Encoded } from './copies.js';
import { ownRequestOf, type FileRequest } from './file-request.js';
import { isMarkdown, isPage } from './kinds.js';
import { encodingOf } from './names.js';
import type { Settings } from './options.js';
import { sendFile, sendWhole } from './sending.js';
import { along } from './spellings.js';
import type { Resource, Variant } from './variant.js';

/** What a request is to be answered with. */
export interface Target {
  readonly resource: Resource;
  /** What its variant is chosen by. */
  readonly headers: RequestHeaders;
  /** Empty if no header matters. */
  readonly vary: string;
  /** Whether another request for this URL may get another file, compressed copies aside. */
  readonly isOneOfSeveral: boolean;
  readonly status: number;
  /** The last segment of the client's address. Absent if no relative link leads from there. */
  readonly name: string | undefined;
  /** The relative link from that address to the folder of the files, if that is another. */
  readonly way?: string | undefined;
  /** For Markdown, the link from that address to its page. */
  readonly page?: string | undefined;
  /** That of the folder, for a page that has none in its name. */
  readonly language: string | undefined;
  /** The language that the request names. */
  readonly settled?: string | undefined;
  readonly isFallback?: boolean;
}

/** For a page that stands in for another, which may be there tomorrow. */
const ASK_EACH_TIME = 'public, max-age=0';

/** A 406 must not hide the status that the application has set. */
function choose({ resource, headers, status }: Target): Variant | Refusal {
  const chosen = resource.choose(headers);
  return 'ok' in chosen && status !== 200 ? resource.choose({ ...headers, accept: '*/*' }) : chosen;
}

function refuse(refusal: Refusal, { resource, vary, way }: Target, request: FileRequest): Answer {
  const links = resource.variants.map(({ type, language, href }) => {
    return { type, language, href: along(way, href) };
  });
  const { status, headers, body } = refusalResponse(
    refusal.status === 406 ? { ...refusal, variants: links } : refusal,
    request.headers.accept,
  );
  const allVary = mergeVary(request.responseHeaders.getHeader('vary'), vary);
  clearForFailure(request.responseHeaders);
  return textAnswer(status, { ...headers, vary: allVary }, body);
}

/** What earlier middleware has set stays. */
function labelsOf(
  { responseHeaders }: FileRequest,
  { name, way, language }: Target,
  variant: Variant,
  { copy, content }: Encoded,
  cacheControl: string,
): Fields {
  const headers: Fields = { 'content-type': variant.contentType, 'cache-control': cacheControl };
  addValidators(headers, content, (copy ?? variant).key);
  for (const kept of ['content-type', 'cache-control', 'etag', 'last-modified']) {
    const value = responseHeaders.getHeader(kept);
    if (value !== undefined) headers[kept] = String(value);
  }
  const encoding = copy?.encoding ?? encodingOf(variant.extension);
  if (encoding) headers['content-encoding'] = encoding;
  const isText = isPage(variant.type) || isMarkdown(variant.type);
  const tag = variant.language ?? (isText ? language : undefined);
  if (tag) headers['content-language'] = hyphenated(tag);
  if (name !== undefined && (way || variant.name !== name)) {
    headers['content-location'] = along(way, variant.href);
  }
  return headers;
}

/** From a page to its Markdown, or back. */
function linkOf(target: Target, sent: Variant): string | undefined {
  const { resource, way, page, language, settled } = target;
  const { markdown } = resource;
  if (page !== undefined && isMarkdown(sent.type)) {
    // From Markdown that stands in for a missing translation, the link may lead to the translated page.
    const written = sent.language ?? language;
    const standsIn = settled && written && written.toLowerCase() !== settled.toLowerCase();
    return standsIn ? undefined : `<${page}>; rel="canonical"`;
  }
  if (markdown.length === 0 || !isPage(sent.type)) return undefined;
  const twin =
    markdown.find(({ language }) => language === sent.language) ??
    markdown.find(({ language }) => language === undefined);
  return twin && `<${along(way, twin.href)}>; rel="alternate"; type="text/markdown"`;
}

/** Gives the file's path if it has just been removed. */
export async function respond(
  request: FileRequest,
  target: Target,
  { cacheControl, setHeaders }: Settings,
): Promise<Answer | { readonly vanished: string }> {
  const { method, responseHeaders } = request;
  const { status } = target;
  const variant = choose(target);
  if ('ok' in variant) return refuse(variant, target, request);
  const connection = request.request?.socket;
  const encoded = await openEncoded(variant, request.headers, connection);
  if (encoded === undefined) return { vanished: variant.path };
  const { copy, content, sourceStats } = encoded;
  try {
    const lifetime = target.isFallback || status >= 400 ? ASK_EACH_TIME : cacheControl;
    const headers = labelsOf(request, target, variant, encoded, lifetime);
    if (status === 200) headers['accept-ranges'] = 'bytes';
    const generated = responseHeaders.getHeader('etag') === undefined ? headers.etag : undefined;
    if (setHeaders) {
      await setHeaders(editorOf(headers), variant.listedPath, sourceStats, ownRequestOf(request));
    }

    // After the hook, which may add to these but must not take from them.
    if (headers.etag && headers.etag !== generated) {
      if (target.isOneOfSeveral) headers.etag = etagFor(String(headers.etag), variant.key);
      if (copy) headers.etag = etagFor(String(headers.etag), copy.encoding);
    }
    const vary = target.vary ? mergeVary(headers.vary, target.vary) : headers.vary;
    if (vary) headers.vary = mergeVary(responseHeaders.getHeader('vary'), String(vary));
    const link = target.name === undefined ? undefined : linkOf(target, variant);
    if (link) {
      headers.link = [headers.link ?? responseHeaders.getHeader('link') ?? [], link]
        .flat()
        .join(', ');
    }

    const sending = {
      method,
      request: request.headers,
      connection,
      content,
      headers,
      earlier: responseHeaders,
    };
    // An error page is not the resource that conditions and ranges mean.
    return status === 200 ? sendFile(sending) : sendWhole(sending, status);
  } finally {
    content.close();
  }
}
