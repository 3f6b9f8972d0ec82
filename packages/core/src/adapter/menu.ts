// Turns the names of handlers or serializers into offers, keeping the rules of mounted ones.
import {
  type Offered,
  type Plan,
  readOffer,
  type OfferSpec,
  Shorthands,
} from '../decision/index.js';
import { mistake } from '../options/mistakes.js';
import { isJson } from '../syntax/essence.js';
import type { MediaType } from '../syntax/media-type.js';
import type { Serializer } from './options.js';
import type { Scope } from './scope.js';

interface Item<Maker> {
  readonly spec: OfferSpec;
  readonly type: MediaType;
  readonly maker: Maker;
}

type Pairing<Maker> = Pick<Item<Maker>, 'spec' | 'maker'>;

/** Offers, each with what makes its body. */
export class Menu<Maker> {
  /** Undefined if there is nothing to offer. */
  readonly scope: Scope | undefined;
  readonly makers = new Map<string, Maker>();
  private readonly basis: Plan;

  constructor(
    private readonly outer: Scope,
    private readonly shorthands: Shorthands,
    pairings: readonly Pairing<Maker>[],
  ) {
    this.basis = outer.plan;
    for (const { spec, maker } of pairings) {
      if (!this.makers.has(spec.value)) this.makers.set(spec.value, maker);
    }
    const { variantSpecs, variantsDecideType } = this.basis;
    const servable = variantSpecs?.filter(({ type }) => type && this.makers.has(type.value));
    if (variantsDecideType && servable?.length) this.scope = outer.inner({ variants: servable });
    else if (pairings.length > 0)
      this.scope = outer.inner({ types: pairings.map(({ spec }) => spec) });
  }

  isStale(): boolean {
    return this.shorthands.isStale() || this.outer.plan !== this.basis;
  }
}

const mountedTypes = ({ plan }: Scope): readonly Offered[] => plan.types;

function itemOf<Maker>(
  name: string,
  maker: Maker,
  place: string,
  shorthands: Shorthands,
): Item<Maker> {
  return { spec: readOffer(name, place), type: shorthands.readType(name, place), maker };
}

const parameterCount = ({ type }: Item<unknown>): number => Object.keys(type.parameters).length;

/** The item that says most about a mounted type without contradicting it. */
function itemFor<Maker>(items: readonly Item<Maker>[], { type }: Offered): Item<Maker> | undefined {
  return items
    .filter((item) => type && item.type.contains(type))
    .sort((a, b) => parameterCount(b) - parameterCount(a))[0];
}

/** A name stands for the mounted offer of that type, or else for those that add parameters to it. */
export function handlerMenu(scope: Scope, names: readonly string[]): Menu<string> {
  const shorthands = new Shorthands(scope.plan.settings.registry);
  const items = names.map((name) => itemOf(name, name, 'respondWith()', shorthands));
  const mounted = mountedTypes(scope).map((offered) => ({
    offered,
    item: itemFor(items, offered),
  }));
  const pairings = items.flatMap((item): Pairing<string>[] => {
    const covered = mounted.filter((each) => each.item === item).map(({ offered }) => offered);
    const equal = covered.filter(({ type }) => type?.equals(item.type));
    const offers = equal.length > 0 ? equal : covered;
    return offers.length > 0 ? offers.map(({ spec }) => ({ spec, maker: item.maker })) : [item];
  });
  if (pairings.length === 0)
    throw mistake('respondWith() needs handlers, such as { json: () => data }.');
  return new Menu(scope, shorthands, pairings);
}

const JSON_TYPE = 'application/json';

/** The mounted types that can be serialized, or else all that can. `undefined` makes plain JSON. */
export function serializerMenu(scope: Scope): Menu<Serializer | undefined> {
  const shorthands = new Shorthands(scope.plan.settings.registry);
  const byType = new Map<string, Item<Serializer | undefined>>();
  for (const [name, serializer] of scope.serializers) {
    const item = itemOf(name, serializer, 'serializers', shorthands);
    byType.set(item.type.toString(), item);
  }
  const items = [...byType.values()];
  if (!byType.has(JSON_TYPE)) {
    items.unshift(itemOf(JSON_TYPE, undefined, 'serializers', shorthands));
  }

  const mounted = mountedTypes(scope);
  const bound = mounted.flatMap((offered) => {
    const item = itemFor(items, offered);
    return item || isJson(offered.type?.essence ?? '')
      ? [{ spec: offered.spec, maker: item?.maker }]
      : [];
  });
  return new Menu(scope, shorthands, mounted.length > 0 ? bound : items);
}
