import type { Contents, Definition, Pin } from './definition.js';
import { platformFit } from './platform.js';

const [DOT, SLASH, BACKSLASH] = Array.from('./\\', (character) => character.charCodeAt(0));

export function append<Key, Item>(lists: Map<Key, Item[]>, key: Key, item: Item): void {
  const list = lists.get(key);
  if (list) list.push(item);
  else lists.set(key, [item]);
}

export const byPriority = (a: Definition, b: Definition): number => a.type.compare(b.type);

/** Definitions, indexed by name and by extension. */
export class Store {
  private named: Map<string, Definition[]> | undefined;
  private readonly byExtension = new Map<string, Definition[]>();
  private readonly pins = new Map<string, Pin>();
  /** The answer for each known extension that was asked for since the last change. */
  private readonly answers = new Map<string, string>();
  /** The most dot-separated parts in any extension: `spdx.json` has two. */
  private mostParts = 1;

  /**
   * Most programs only ever ask by extension. So `definitions` may be just those that have one, if
   * `all` gives them and the rest when names are first needed.
   */
  constructor(
    definitions: readonly Definition[] = [],
    private readonly all: () => readonly Definition[] = () => definitions,
  ) {
    for (const definition of definitions) this.indexExtensions(definition);
  }

  get contents(): Contents {
    return { definitions: [...this.byName.values()].flat(), pins: this.pins };
  }

  private get byName(): Map<string, Definition[]> {
    if (this.named === undefined) {
      this.named = new Map();
      for (const definition of this.all()) append(this.named, definition.essence, definition);
    }
    return this.named;
  }

  /** In the order in which they were added. */
  allNamed(essence: string): readonly Definition[] {
    return this.byName.get(essence) ?? [];
  }

  bestNamed(essence: string): Definition | undefined {
    const all = this.allNamed(essence);
    return all.length > 1 ? all.toSorted(byPriority)[0] : all[0];
  }

  /** Best first. */
  claiming(extension: string): Definition[] {
    const pin = this.pins.get(extension);
    const pinned = ({ label }: Definition): number => Number(label === pin?.label);
    return (this.byExtension.get(extension) ?? []).toSorted(
      (a, b) =>
        (pin?.isWeak ? 0 : pinned(b) - pinned(a)) ||
        platformFit(b.platform) - platformFit(a.platform) ||
        pinned(b) - pinned(a) ||
        b.rank - a.rank ||
        byPriority(a, b),
    );
  }

  typeOfExtension(extension: string): string | undefined {
    let answer = this.answers.get(extension);
    if (answer === undefined && this.byExtension.has(extension)) {
      answer = this.claiming(extension)[0]?.label;
      if (answer !== undefined) this.answers.set(extension, answer);
    }
    return answer;
  }

  /** The longest known extension of a path, a file name or a bare extension; else its last. */
  extensionOf(name: string): string {
    let extension = '';
    let parts = 0;
    for (let index = name.length - 1; index >= -1 && parts < this.mostParts; index--) {
      const code = index === -1 ? DOT : name.charCodeAt(index);
      if (code === SLASH || code === BACKSLASH) break;
      if (code !== DOT) continue;
      // In `dir/.json` the dot hides a file.
      const before = index > 0 ? name.charCodeAt(index - 1) : DOT;
      if (before === SLASH || before === BACKSLASH) break;
      const candidate = name.slice(index + 1).toLowerCase();
      if (parts++ === 0 || this.byExtension.has(candidate)) extension = candidate;
    }
    return extension;
  }

  insert(definition: Definition): void {
    append(this.byName, definition.essence, definition);
    this.indexExtensions(definition);
    for (const extension of definition.extensions) this.answers.delete(extension);
  }

  private indexExtensions(definition: Definition): void {
    for (const extension of definition.extensions) {
      append(this.byExtension, extension, definition);
      if (!extension.includes('.')) continue;
      this.mostParts = Math.max(this.mostParts, extension.split('.').length);
    }
  }

  pinOf(extension: string): Pin | undefined {
    return this.pins.get(extension);
  }

  /** `undefined` lifts a pin. */
  pin(extension: string, pin: Pin | undefined): void {
    if (pin === undefined) this.pins.delete(extension);
    else this.pins.set(extension, pin);
    this.answers.delete(extension);
  }

  /** Each successor takes the place of its key, and has all of its extensions. */
  replace(successors: ReadonlyMap<Definition, Definition>): void {
    const olds = [...successors.keys()];
    for (const essence of new Set(olds.map((old) => old.essence))) {
      this.byName.set(
        essence,
        this.allNamed(essence).map((held) => successors.get(held) ?? held),
      );
    }
    for (const extension of new Set(olds.flatMap((old) => old.extensions))) {
      const others = this.byExtension.get(extension)?.filter((held) => !successors.has(held));
      this.byExtension.set(extension, others ?? []);
    }
    for (const successor of successors.values()) this.indexExtensions(successor);
    this.answers.clear();
  }

  /** Tells whether there was any to remove. */
  remove(essence: string, isUnwanted: (definition: Definition) => boolean): boolean {
    const removed = new Set(this.allNamed(essence).filter(isUnwanted));
    const prune = (lists: Map<string, Definition[]>, key: string): Definition[] => {
      const left = (lists.get(key) ?? []).filter((definition) => !removed.has(definition));
      if (left.length > 0) lists.set(key, left);
      else lists.delete(key);
      return left;
    };
    prune(this.byName, essence);
    for (const extension of new Set([...removed].flatMap(({ extensions }) => extensions))) {
      const pin = this.pins.get(extension);
      const stays = prune(this.byExtension, extension).some((left) => left.label === pin?.label);
      this.pin(extension, stays ? pin : undefined);
    }
    return removed.size > 0;
  }
}
