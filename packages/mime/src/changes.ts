// What `register` and `add` do to a store.
import { definitionOf, type Definition, type Facts, type Pin } from './definition.js';
import { combine, factsIn, inheriting } from './facts.js';
import { MimeType, withExtensions, type TypeSource } from './mime-type.js';
import { checkedExtension } from './names.js';
import { platformFit, platformName } from './platform.js';
import { ADDED_RANK } from './rank.js';
import { append, byPriority, Store } from './store.js';

export function register(store: Store, type: string, extensions: readonly string[]): void {
  const given = new MimeType({ essence: type, extensions: extensions.map(checkedExtension) });
  const label = given.toString();
  const held = store.allNamed(given.essence).toSorted(byPriority);
  const old = held.find((definition) => definition.label === label);
  if (old) {
    const extended = withExtensions(old.type, [...given.extensions, ...old.extensions]);
    store.replace(new Map([[old, definitionOf(extended, old.rank, old.stated)]]));
  } else {
    store.insert(definitionOf(held[0] ? inheriting(given, held[0].type, {}) : given));
  }
  for (const extension of given.extensions) store.pin(extension, { label, isWeak: false });
}

/** Types given in code. A name or an object takes what it leaves out from a built-in type. */
export function storeOf(source: TypeSource | Iterable<TypeSource>, known: Store): Store {
  const isMany = typeof source === 'object' && Symbol.iterator in Object(source);
  const items = isMany ? [...(source as Iterable<TypeSource>)] : [source as TypeSource];
  const types = items.map((item) => {
    if (item instanceof MimeType) return item;
    const type = new MimeType(item);
    const [first] = known.allNamed(type.essence);
    if (first === undefined || first.rank >= ADDED_RANK) return type;
    return inheriting(type, first.type, typeof item === 'string' ? {} : factsIn(item));
  });
  return new Store(types.map((type) => definitionOf(type)));
}

/** Gives the names that were there already. */
export function merge(store: Store, source: Store): string[] {
  const { definitions } = source.contents;
  const extensions = new Set(definitions.flatMap((definition) => definition.extensions));
  const mappings = Array.from(extensions, (extension) => ({
    extension,
    pin: mappingOf(extension, store, source),
  }));

  const names = [...new Set(definitions.map(({ essence }) => essence))];
  const repeated = names.filter((essence) => store.allNamed(essence).length > 0);
  const successors = new Map<Definition, Definition>();
  const newcomers = names.flatMap((essence) => {
    const { updates, others } = sortOut(store.allNamed(essence), source.allNamed(essence));
    for (const [old, entries] of updates) successors.set(old, updated(old, entries, store));
    return others;
  });
  store.replace(successors);
  for (const definition of newcomers) store.insert(definition);

  for (const { extension, pin } of mappings) {
    // A weak pin is set only where the ranks would answer otherwise.
    if (pin && (!pin.isWeak || store.typeOfExtension(extension) !== pin.label))
      store.pin(extension, pin);
  }
  return repeated;
}

/** What an extension of `source` is to mean in `store`. Undefined leaves that as it falls. */
function mappingOf(extension: string, store: Store, source: Store): Pin | undefined {
  const [pin, heldPin] = [source.pinOf(extension), store.pinOf(extension)];
  if (pin?.isWeak === false) return pin;
  if (heldPin?.isWeak === false) return undefined;
  const claimants = source.claiming(extension);
  const [best] = claimants;
  const [current] = store.claiming(extension);
  if (best === undefined) return undefined;
  if (current && platformFit(current.platform) > platformFit(best.platform)) return undefined;

  if (!pin && !best.stated) {
    // Types from code come before built-in ones, and are level with each other.
    const isLevel = !heldPin && (current === undefined || current.rank >= ADDED_RANK);
    if (isLevel || best.rank < ADDED_RANK) return undefined;
  }
  // A file that lists several types in no order agrees with a registry that answers any of them.
  const isLevelWithBest = (each: Definition): boolean =>
    each.rank === best.rank && each.platform === best.platform;
  const agreed =
    !pin && best.stated
      ? claimants.find((each) => each.label === current?.label && isLevelWithBest(each))
      : undefined;
  return { label: (agreed ?? best).label, isWeak: true };
}

interface Sorted {
  /** A file's entries, by the held definition that they speak of. */
  readonly updates: Map<Definition, Definition[]>;
  readonly others: readonly Definition[];
}

/** For the definitions of one name. One that equals a held one is dropped. */
function sortOut(held: readonly Definition[], incoming: readonly Definition[]): Sorted {
  const updates = new Map<Definition, Definition[]>();
  const ranked = held.toSorted(byPriority);
  const [best] = ranked;
  if (best === undefined) return { updates, others: incoming };

  const keyOf = ({ label, platform = '' }: Definition): string =>
    `${platformName(platform)}:${label}`;
  const bestByKey = new Map(ranked.toReversed().map((each) => [keyOf(each), each]));
  const forms = new Set(held.map(({ type }) => JSON.stringify(type)));
  const others: Definition[] = [];
  for (const definition of incoming) {
    const { type, rank, stated } = definition;
    const form = JSON.stringify(type);
    if (forms.has(form)) continue;
    forms.add(form);
    const old = bestByKey.get(keyOf(definition));
    if (!stated) others.push(definition);
    else if (old) append(updates, old, definition);
    else others.push(definitionOf(inheriting(type, best.type, stated), rank, stated));
  }
  return { updates, others };
}

function updated(old: Definition, entries: readonly Definition[], store: Store): Definition {
  const stated = entries.map((entry) => factsOf(entry, store));
  const extensions = [old, ...entries].flatMap((each) => each.extensions);
  const known = old.type.toJSON();
  const type = new MimeType({ ...known, extensions, ...combine([factsIn(known), ...stated]) });
  return definitionOf(type, old.rank, old.stated && combine([old.stated, ...stated]));
}

/**
 * Without a replacement that is known to lead back here: old data has `application/javascript`
 * replace `text/javascript`, which RFC 9239 turned round.
 */
function factsOf({ essence, type, stated = {} }: Definition, store: Store): Facts {
  const [successor] = store.allNamed(type.useInstead ?? '');
  if (successor?.type.useInstead !== essence) return stated;
  const standing = ['obsolete', 'useInstead', 'replacements'];
  return Object.fromEntries(Object.entries(stated).filter(([field]) => !standing.includes(field)));
}
