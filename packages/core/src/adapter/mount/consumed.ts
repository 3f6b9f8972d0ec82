// The body types that pass every mount, and how an answer to OPTIONS names them.
import type { Plan } from '../../decision/index.js';
import type { ResponseHeaders } from '../../response/headers.js';
import { MediaType } from '../../syntax/media-type.js';

/** A scope, as far as `consumes` goes. */
export interface Consuming {
  readonly plan: Plan;
  readonly outer?: Consuming | undefined;
}

type Consumes = NonNullable<Plan['consumes']>;

const takes = (consumes: Consumes, type: string): boolean =>
  consumes.available.some((range) => MediaType.parse(range).contains(type)) ||
  !consumes.check({ 'content-type': type, 'content-length': '1' }, {});

/** Of two ranges, the narrower counts. Undefined where no mount has `consumes`. */
export function consumedTypes(scope: Consuming | undefined): string[] | undefined {
  const all: Consumes[] = [];
  for (let each = scope; each; each = each.outer) {
    if (each.plan.consumes) all.unshift(each.plan.consumes);
  }
  if (all.length === 0) return undefined;
  const types = new Set(all.flatMap(({ available }) => available));
  return [...types].filter((type) => all.every((consumes) => takes(consumes, type)));
}

/** Accept-Post is the W3C's, for Linked Data. The others are defined with their methods. */
export function adviseOnBodies(headers: ResponseHeaders, scope: Consuming): void {
  const allowed = String(headers.getHeader('allow')).split(/\s*,\s*/);
  const types = consumedTypes(scope)?.join(', ');
  for (const method of ['Post', 'Patch', 'Query']) {
    const name = `Accept-${method}`;
    const isWarranted = allowed.includes(method.toUpperCase());
    if (types && isWarranted && !headers.getHeader(name.toLowerCase())) {
      headers.setHeader(name, types);
    }
  }
}
