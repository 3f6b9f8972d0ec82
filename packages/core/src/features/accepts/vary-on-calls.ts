// Express and Koa tell nobody when a route reads a header through `accepts`. So this wraps those
// methods, on one request alone. The framework's own still decide.
import type { ResponseHeaders } from '../../response/headers.js';
import { mergeVary } from '../../response/vary.js';

type Method = (...offers: unknown[]) => unknown;

const HEADERS = [
  ['accepts', 'Accept'],
  ['acceptsLanguages', 'Accept-Language'],
  ['acceptsEncodings', 'Accept-Encoding'],
  ['acceptsCharsets', 'Accept-Charset'],
  // Express 4 has these too.
  ['acceptsLanguage', 'Accept-Language'],
  ['acceptsEncoding', 'Accept-Encoding'],
  ['acceptsCharset', 'Accept-Charset'],
] as const;

export function varyOnCalls<Response extends ResponseHeaders & { readonly headersSent: boolean }>(
  request: object,
  response: Response,
  onHeaders: (response: Response, listener: () => void) => void,
): void {
  const methods = request as Record<string, Method | undefined>;
  let read: string | undefined;
  const addVary = (): void => {
    response.setHeader('Vary', mergeVary(response.getHeader('vary'), read ?? ''));
  };
  for (const [name, header] of HEADERS) {
    const own = methods[name];
    if (own === undefined) continue;
    methods[name] = (...offers) => {
      if (!response.headersSent) {
        // At the end too, since a route may set a Vary of its own, and Koa clears all for an error.
        if (read === undefined) onHeaders(response, addVary);
        read = mergeVary(read, header);
        addVary();
      }
      return own.apply(request, offers);
    };
  }
}
