// One `markdownPages()`: which requests it looks at, and which of them get Markdown.
import { pathBelow } from '../../decision/request/base-path.js';
import { mistake } from '../../options/mistakes.js';
import { preferredType } from '../../preferred/types.js';
import type { Codings } from './codings.js';
import { Conversion, type Asking } from './conversion.js';
import { pathOf } from './hiding.js';
import { readOptions, type Settings } from './options.js';

const MARKDOWN = 'text/markdown';
/** A wildcard is no wish for Markdown. */
const OFFERS = ['text/html', { value: MARKDOWN, explicit: true }] as const;

export class MarkdownPages<Request> {
  private readonly settings: Settings<Request>;

  constructor(
    options: unknown,
    private readonly codings: Codings,
  ) {
    if (typeof options === 'object' && options !== null && 'req' in options) {
      throw mistake('call markdownPages to get the middleware: app.use(markdownPages()).');
    }
    this.settings = readOptions(options);
  }

  /** `routedUrl` is the address as a router has it here, which may have lost a prefix. */
  covers(method: string, request: Request, url: string, routedUrl = url): boolean {
    if (method !== 'GET' && method !== 'HEAD') return false;
    const { skip } = this.settings;
    if (typeof skip === 'function') return !skip(request);
    if (skip.length === 0) return true;
    const paths = url === routedUrl ? [pathOf(url)] : [pathOf(url), pathOf(routedUrl)];
    return !skip.some((start) => paths.some((path) => pathBelow(start, path) !== undefined));
  }

  /** Nearly every client is told apart by the first test. */
  isWanted(accept: string | null | undefined): boolean {
    return /markdown/i.test(accept ?? '') && preferredType(accept, OFFERS) === MARKDOWN;
  }

  begin(asking: Asking): Conversion {
    return new Conversion(asking, this.settings, this.codings);
  }
}
