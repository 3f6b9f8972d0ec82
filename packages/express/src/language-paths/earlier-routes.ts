// What is mounted before `languagePaths` has no prefixed address, so a link to it must get no prefix.
// Express has no public way to ask for it, so this reads its layers. One of another shape is passed over.
import { pageOf } from '@conneg/core/features/language-paths';
import type { Request } from 'express';

interface Layer {
  readonly name: string;
  readonly path?: string;
  readonly handle: Partial<Router>;
  readonly route?: { readonly methods: Readonly<Record<string, boolean | undefined>> };
  /** Gives the part that it has matched, or in older versions puts that on the layer. */
  match?(path: string): boolean | { readonly path?: string };
}

interface Router {
  readonly stack: readonly Layer[];
}

/** What a layer leaves of a path that it takes. */
function restIn(layer: Layer, path: string | undefined): string | undefined {
  if (path === undefined) return undefined;
  const standIn = Object.create(layer) as Layer;
  const match = standIn.match?.(path);
  const taken = match ? (match === true ? standIn : match).path : undefined;
  return taken === undefined ? undefined : path.slice(taken.length) || '/';
}

/** Instrumentation wraps a layer's function and keeps its name. A minifier does the reverse. */
const isSite = ({ handle, name }: Layer, site: unknown): boolean =>
  handle === site || name === 'connegLanguagePaths';

const holds = (stack: Router['stack'], site: unknown): boolean =>
  stack.some((layer) => isSite(layer, site) || holds(layer.handle.stack ?? [], site));

/** Undefined if neither such a layer nor that of `languagePaths` is in the stack. */
function search(
  stack: Router['stack'],
  site: unknown,
  path: string,
  prefixed: string | undefined,
): boolean | undefined {
  for (const layer of stack) {
    if (isSite(layer, site)) return false;
    const rest = restIn(layer, path);
    const { route, handle } = layer;
    if (rest === undefined || (route && !(route.methods.get ?? route.methods._all))) continue;
    const prefixedRest = restIn(layer, prefixed);
    const found = handle.stack ? search(handle.stack, site, rest, prefixedRest) : undefined;
    if (found !== undefined) return found;
    if (!handle.stack && prefixedRest === undefined) return true;
  }
  return undefined;
}

/** Whether something before `languagePaths` takes a GET of `path`, and not one of `prefixed`. */
export function isElsewhere(request: Request, path: string, prefixed: string): boolean {
  const { app } = request;
  // In Express 4, reading `router` throws.
  const { _router: ofExpress4 } = app as { _router?: Router };
  const { stack = [] } = ofExpress4 ?? (app.router as unknown as Partial<Router>);
  const site = pageOf(request)?.mount;
  // Where other middleware calls it, nothing tells which routes come before it.
  return search(stack, site, path, prefixed) === true && holds(stack, site);
}
