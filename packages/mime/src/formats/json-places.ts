// JSON.parse tells no lines, so this finds them in the text.
import type { Source } from './source.js';

/** The keys and indexes that lead from the document to a value. */
export type Path = readonly (string | number)[];

interface Member {
  readonly key: string;
  /** Of its value. */
  readonly offset: number;
}

/** Of the array or object at `start`, in valid JSON. */
function membersAt(text: string, start: number): Member[] {
  const members: Member[] = [];
  const isArray = text[start] === '[';
  if (!isArray && text[start] !== '{') return members;
  let lastString = '""';
  let depth = 0;
  let index = start;
  do {
    const character = text.charAt(index);
    if (character === '"') {
      const opening = index;
      while (text[++index] !== '"') if (text[index] === '\\') index++;
      if (depth === 1) lastString = text.slice(opening, index + 1);
    } else if (character === '{' || character === '[') {
      depth++;
    } else if (character === '}' || character === ']') {
      depth--;
    }
    index++;
    if (depth === 1 && (isArray ? '[,' : ':').includes(character)) {
      while (/\s/.test(text.charAt(index))) index++;
      const key = isArray ? String(members.length) : (JSON.parse(lastString) as string);
      members.push({ key, offset: index });
    }
  } while (depth > 0);
  return members;
}

/** Where the values of a valid JSON file are. Nothing is scanned until it is asked for. */
export class JsonPlaces {
  private readonly root: number;
  /** By the offset of an array or object: those of its values. */
  private readonly offsets = new Map<number, ReadonlyMap<string, number>>();

  constructor(readonly source: Source) {
    this.root = source.text.search(/\S/);
  }

  /** Of the value, or else of the last one on its path that exists. */
  lineOf(path: Path): number {
    let offset = this.root;
    for (const key of path) {
      const next = this.offsetsIn(offset).get(String(key));
      if (next === undefined) break;
      offset = next;
    }
    return this.source.lineAt(offset);
  }

  /** The document's members that a later one of the same name replaces. */
  replacedMembers(): Member[] {
    const last = this.offsetsIn(this.root);
    return membersAt(this.source.text, this.root).filter(
      ({ key, offset }) => last.get(key) !== offset,
    );
  }

  private offsetsIn(start: number): ReadonlyMap<string, number> {
    const offsets =
      this.offsets.get(start) ??
      new Map(membersAt(this.source.text, start).map(({ key, offset }) => [key, offset]));
    this.offsets.set(start, offsets);
    return offsets;
  }
}
