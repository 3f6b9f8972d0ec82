// One request of a client that prefers Markdown. An adapter shows the route `changes`, asks `judge`
// about the response's headers, and gives a page's bytes to `finish`.
import {
  clearRepresentation,
  removeHeaders,
  type ResponseHeaders,
} from '../../response/headers.js';
import { asError } from '../../response/problem.js';
import { textOf } from './charset.js';
import { decoded, type Codings } from './codings.js';
import { failsMatch, isKnownAsWeak, isUnchanged, marked } from './conditions.js';
import { changesTo, pathOf, READ_HEADERS, type Changes } from './hiding.js';
import type { Settings } from './options.js';
import { addVary, isPage, varyPage } from './vary.js';
import { bytesOf, joined } from './within.js';

/** In milliseconds. A page that streams for longer may never end. */
export const LONGEST_WAIT = 10_000;

const OK = 200;
const PARTIAL = 206;
const NOT_MODIFIED = 304;
const PRECONDITION_FAILED = 412;

/** They are true of the HTML's bytes alone. */
const OF_HTML = [
  ...['content-length', 'content-location', 'accept-ranges', 'transfer-encoding'],
  ...['content-digest', 'repr-digest', 'digest', 'content-md5'],
];
const OF_BODY = ['content-type', 'content-length', 'content-encoding', 'transfer-encoding'];

export interface Asking {
  /** As the client sent it: whole, or else a path. */
  readonly url: string;
  /** The scheme and the host, for a `url` that is a path. */
  readonly origin?: string;
  readonly header: (name: string) => string | string[] | null | undefined;
  readonly log: (error: Error) => void;
}

/** Send the response as it is, read its body, or send this status with no body. */
export type Verdict = 'send' | 'read' | typeof NOT_MODIFIED | typeof PRECONDITION_FAILED;

export interface Outcome {
  readonly status: number;
  readonly body?: Uint8Array | undefined;
}

const textIn = (headers: ResponseHeaders, name: string): string | undefined =>
  headers.getHeader(name)?.toString();

function codingOf(headers: ResponseHeaders): string | undefined {
  const coding = textIn(headers, 'content-encoding')?.trim().toLowerCase();
  return coding === 'identity' || coding === '' ? undefined : coding;
}

export class Conversion {
  readonly changes: Changes;
  readonly limit: number;
  /** The client's own words. */
  readonly sent: Changes;

  constructor(
    private readonly asking: Asking,
    private readonly settings: Omit<Settings<never>, 'skip'>,
    private readonly codings: Codings,
  ) {
    this.sent = Object.fromEntries(
      READ_HEADERS.map((name) => [name, asking.header(name)?.toString()]),
    );
    this.changes = changesTo(this.sent, asking.url, codings);
    this.limit = settings.limit;
  }

  /** It changes the headers to fit its verdict. */
  judge(status: number, headers: ResponseHeaders): Verdict {
    if (!isPage(status, headers) || status === PARTIAL) {
      varyPage(status, headers, { url: this.asking.url, accept: this.sent.accept });
      return this.asItIs(status, headers);
    }
    addVary(headers);
    if (Number(headers.getHeader('content-length')) > this.limit) {
      this.giveUp('size');
      return this.asItIs(status, headers);
    }
    if (status !== OK) return 'read';

    const own = textIn(headers, 'etag');
    const tag = own && marked(own);
    if (failsMatch(this.sent, tag)) {
      clearRepresentation(headers);
      return PRECONDITION_FAILED;
    }
    if (!isUnchanged(this.sent, tag, headers.getHeader('last-modified'))) return 'read';
    this.label(headers);
    return this.notModified(headers);
  }

  /** For a HEAD that has no body to convert. The Markdown's length is not known. */
  finishHead(status: number, headers: ResponseHeaders): Outcome {
    this.label(headers);
    return { status };
  }

  /** Never fails: a page that cannot be converted is given back. */
  async finish(
    status: number,
    headers: ResponseHeaders,
    pieces: readonly Uint8Array[],
  ): Promise<Outcome> {
    const page = pieces.length === 1 ? (pieces[0] as Uint8Array) : joined(pieces);
    let body: Uint8Array;
    try {
      body = await this.convert(page, headers);
    } catch (error) {
      this.report(asError(error).message.replace(/\.$/, ''), error);
      const verdict = this.asItIs(status, headers);
      return verdict === 'send' ? { status, body: page } : { status: verdict };
    }
    this.label(headers);
    headers.setHeader('Content-Length', String(body.length));
    return { status, body };
  }

  /** Says why a page goes out as HTML. */
  giveUp(over: 'size' | 'time'): void {
    this.report(
      over === 'size' ? this.tooLarge() : `it took over ${LONGEST_WAIT / 1000} s to arrive`,
    );
  }

  private tooLarge(): string {
    return `it is over the limit of ${this.limit} bytes. Raise limit, or add the path to skip`;
  }

  private report(reason: string, cause?: unknown): void {
    const page = JSON.stringify(pathOf(this.asking.url).slice(0, 200));
    const message = `conneg: markdownPages sent ${page} as HTML: ${reason}.`;
    this.asking.log(new Error(message, cause === undefined ? {} : { cause }));
  }

  /** Answers the conditions that the route could not. */
  private asItIs(status: number, headers: ResponseHeaders): 'send' | typeof NOT_MODIFIED {
    const wasHidden = 'if-none-match' in this.changes || 'if-modified-since' in this.changes;
    if (status !== OK || !wasHidden) return 'send';
    const tag = textIn(headers, 'etag');
    if (!isUnchanged(this.sent, tag, headers.getHeader('last-modified'))) return 'send';
    return this.notModified(headers);
  }

  /** A tag that compression has made weak stays so, or a cache would not update its entry. */
  private notModified(headers: ResponseHeaders): typeof NOT_MODIFIED {
    const tag = textIn(headers, 'etag');
    if (tag && isKnownAsWeak(this.sent, tag)) headers.setHeader('ETag', `W/${tag}`);
    removeHeaders(headers, OF_BODY);
    return NOT_MODIFIED;
  }

  private async convert(page: Uint8Array, headers: ResponseHeaders): Promise<Uint8Array> {
    if (page.length > this.limit) throw new RangeError(this.tooLarge());
    const coding = codingOf(headers);
    const bytes = await decoded(page, coding, this.codings, this.limit);
    const html = textOf(bytes, textIn(headers, 'content-type') ?? '');
    const { convert } = this.settings;
    const markdown: unknown = await convert(html, { url: this.address() });
    if (typeof markdown !== 'string') throw new TypeError('convert must give a string');
    const body = bytesOf(markdown);
    return this.keeps(coding) ? ((await this.codings.encode?.(body, coding)) ?? body) : body;
  }

  private address(): string {
    const { url, origin = '' } = this.asking;
    if (!url.startsWith('/')) return url;
    return (URL.canParse(origin) ? new URL(origin).origin : 'http://localhost') + url;
  }

  /** Whether the Markdown is compressed as the page was. */
  private keeps(coding: string | undefined): coding is string {
    return coding !== undefined && this.codings.encode !== undefined && this.codings.knows(coding);
  }

  private label(headers: ResponseHeaders): void {
    if (!this.keeps(codingOf(headers))) removeHeaders(headers, ['content-encoding']);
    removeHeaders(headers, OF_HTML);
    headers.setHeader('Content-Type', 'text/markdown; charset=utf-8');
    const tag = textIn(headers, 'etag');
    if (tag) headers.setHeader('ETag', marked(tag));
  }
}
