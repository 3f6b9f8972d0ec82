import { HtmlEscapedCallbackPhase, resolveCallback } from 'hono/utils/html';

/** The text of an `html` template or of JSX, as `c.html()` makes it. Undefined for other values. */
export function renderMarkup(body: object): Promise<string> | undefined {
  const { isEscaped, toStringToBuffer } = body as Record<string, unknown>;
  // Parsed JSON may have `isEscaped` too, but is neither of these.
  const isMarkup =
    isEscaped === true && (body instanceof String || typeof toStringToBuffer === 'function');
  if (!isMarkup) return undefined;
  return resolveCallback(body as never, HtmlEscapedCallbackPhase.Stringify, false, {}).then(String);
}
