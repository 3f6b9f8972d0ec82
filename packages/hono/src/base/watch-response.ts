// Hono has no hook between a route and the middleware around it, and a cache there must see Vary.
// `c.header()` will not do: it misses a bare `Response`, or else replaces that one's own Vary.
// So the `res` accessor is wrapped, on this one context.
import type { Context } from 'hono';

/** Calls `around` for each response that the context is given. It must call `adopt`. */
export function watchResponse(
  context: Context,
  around: (response: Response, adopt: () => void) => void,
): void {
  const own = Object.getOwnPropertyDescriptor(context, 'res');
  const inner = (
    own ? Object.defineProperty({}, 'res', own) : Object.getPrototypeOf(context)
  ) as object;
  Object.defineProperty(context, 'res', {
    configurable: true,
    get: () => Reflect.get(inner, 'res', context) as unknown,
    set(response: Response | undefined) {
      const adopt = (): void => void Reflect.set(inner, 'res', response, context);
      // No copy of an upgrade has its socket, and no cache keeps one.
      if (response && response.status >= 200) around(response, adopt);
      else adopt();
    },
  });
}
