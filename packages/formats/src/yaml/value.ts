// A document's value. The library's own conversion searches the document for each alias.
import { excerpt, faultOfKey, MAX_DEPTH, TOO_DEEP } from '@conneg/core/features/bodies';
import type * as Yaml from 'yaml';
import { isBytes, isDate, isList, narrowed } from '../values.js';

/** Makes the error for a fault at an offset in the text. */
export type Fail = (offset: number, reason: string) => Error;

/** Aliases may repeat as much text as the body has, or this many characters in a short one. */
const MIN_ALLOWANCE = 64 * 1024;

type Node = Yaml.ParsedNode | null;
type Pair = Yaml.Pair<Node, Node>;

/** A node with an anchor, and how much text it stands for once its own aliases are written out. */
interface Anchored {
  readonly node: Yaml.ParsedNode;
  size: number | undefined;
}

const isMapping = (value: unknown): value is object =>
  typeof value === 'object' &&
  value !== null &&
  !isList(value) &&
  !isDate(value) &&
  !isBytes(value);

class Conversion {
  private readonly anchors = new Map<string, Anchored>();
  private readonly targets = new Map<Yaml.Alias, Yaml.ParsedNode>();
  private repeated = 0;

  constructor(
    private readonly library: typeof Yaml,
    private readonly allowance: number,
    private readonly fail: Fail,
  ) {}

  /** Ties each alias to its anchor, and counts what it repeats before anything is built. */
  resolve(node: Node | Pair): void {
    const { isAlias, isCollection, isPair } = this.library;
    if (node === null) return;
    if (isPair(node)) {
      this.resolve(node.key);
      this.resolve(node.value);
    } else if (isAlias(node)) {
      this.resolveAlias(node);
    } else {
      const anchored: Anchored = { node, size: undefined };
      const before = this.repeated;
      if (node.anchor) this.anchors.set(node.anchor, anchored);
      if (isCollection(node)) for (const item of node.items) this.resolve(item);
      anchored.size = node.range[1] - node.range[0] + this.repeated - before;
    }
  }

  /** An alias gives a copy, so that a change to one place does not show in another. */
  valueOf(given: Node, depth: number, parentKey?: string): unknown {
    const { isAlias, isMap, isPair, isScalar } = this.library;
    if (given === null) return null;
    if (isAlias(given)) return this.valueOf(this.targets.get(given) ?? null, depth, parentKey);
    if (isScalar(given)) {
      const { value } = given;
      if (typeof value === 'symbol') return value.description;
      return typeof value === 'bigint' ? narrowed(value) : value;
    }
    if (depth > MAX_DEPTH) throw this.fail(given.range[0], TOO_DEEP);
    if (isMap(given)) return this.objectOf(given.items, given.range[0], depth, parentKey);
    return given.items.map((item: Node | Pair) =>
      isPair(item)
        ? this.objectOf([item], given.range[0], depth + 1)
        : this.valueOf(item, depth + 1),
    );
  }

  private resolveAlias(alias: Yaml.Alias.Parsed): void {
    const { node, size } = this.anchors.get(alias.source) ?? {};
    const fail = (reason: string): Error =>
      this.fail(alias.range[0], `The alias ${excerpt(`*${alias.source}`)} ${reason}`);
    if (node === undefined) throw fail('has no anchor before it.');
    if (size === undefined) throw fail('is inside the value that it stands for.');
    this.repeated += size;
    if (this.repeated > this.allowance) throw fail('repeats too much. Write the values out.');
    this.targets.set(alias, node);
  }

  private objectOf(pairs: Pair[], start: number, depth: number, parentKey?: string): object {
    const members = new Map<string, unknown>();
    const merged: [string, unknown][] = [];
    for (const { key: keyNode, value } of pairs) {
      const fail = (reason: string): Error => this.fail(keyNode?.range[0] ?? start, reason);
      if (this.library.isScalar(keyNode) && keyNode.type === 'PLAIN' && keyNode.source === '<<') {
        for (const source of [this.valueOf(value, depth, parentKey)].flat()) {
          if (!isMapping(source)) throw fail('"<<" must merge a map, or a list of maps.');
          for (const entry of Object.entries(source)) merged.push(entry);
        }
        continue;
      }
      const key = this.keyOf(keyNode);
      if (key === undefined) throw fail('A key must be a scalar, not a list or a map.');
      const fault = faultOfKey(key, parentKey);
      if (fault) throw fail(fault);
      if (members.has(key)) throw fail(`The key ${excerpt(key)} is there twice.`);
      members.set(key, this.valueOf(value, depth + 1, key));
    }
    for (const [key, value] of merged) if (!members.has(key)) members.set(key, value);
    return Object.fromEntries(members);
  }

  /** As it was written, so that `1.10` does not become `1.1`. */
  private keyOf(given: Node): string | undefined {
    const node = this.library.isAlias(given) ? this.targets.get(given) : given;
    if (node === null) return '';
    return this.library.isScalar(node) ? node.source : undefined;
  }
}

/** `length` is that of the document's text. */
export function valueOfDocument(
  library: typeof Yaml,
  { contents }: Yaml.Document.Parsed,
  length: number,
  fail: Fail,
): unknown {
  const conversion = new Conversion(library, Math.max(MIN_ALLOWANCE, length), fail);
  conversion.resolve(contents);
  return conversion.valueOf(contents, 1);
}
