// Hooks expect a whole array, so rows can be streamed only on a route that has none. The one public
// list of a route's hooks is the tree of `printRoutes`. A route that is not found there has some.
import type { FastifyInstance, FastifyRequest } from 'fastify';

const ROUTE_LINE = /^([│ ]*)(?:[├└]── )?(.+) \([A-Z-]+\)(?: \{.*)?$/;
const HOOKS_LINE = /• \((\w+)\) (\[.*\])$/;
const INDENT = 4;

/** The tree joins the names that routes give a parameter. */
const shapeOf = (url: string): string => url.replace(/:\w+(\|:\w+)*/g, ':');

/** The most `preSerialization` hooks at each path, and under '' those at any. */
function countHooks(tree: string): Map<string, number> {
  const counts = new Map<string, number>();
  const segments: string[] = [];
  for (const line of tree.split('\n')) {
    const [, name, hooks] = HOOKS_LINE.exec(line) ?? [];
    const [, indent = '', segment] = (hooks ? undefined : ROUTE_LINE.exec(line)) ?? [];
    if (segment && /[├└]/.test(line)) segments.splice(indent.length / INDENT, Infinity, segment);
    if (hooks === undefined) continue;
    const count = name === 'preSerialization' ? (JSON.parse(hooks) as unknown[]).length : 0;
    for (const path of ['', shapeOf(segments.join(''))]) {
      counts.set(path, Math.max(count, counts.get(path) ?? 0));
    }
  }
  return counts;
}

const known = new WeakMap<FastifyInstance, Map<string, Map<string, number>>>();

/** No fewer than the route has. */
export function serializationHookCount({ server, method, routeOptions }: FastifyRequest): number {
  const byMethod = known.get(server) ?? new Map<string, Map<string, number>>();
  const options = { method, includeHooks: true, commonPrefix: false };
  const counts = byMethod.get(method) ?? countHooks(server.printRoutes(options));
  known.set(server, byMethod.set(method, counts));
  const { url } = routeOptions;
  if (url === undefined) return Infinity;
  // The tree misplaces wildcards.
  return (url.includes('*') ? undefined : counts.get(shapeOf(url))) ?? counts.get('') ?? Infinity;
}
