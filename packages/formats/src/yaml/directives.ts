// The lines that begin with `%`, and the tags whose meaning they set (YAML 1.2, section 6.8).
import { excerpt } from '@conneg/core/features/bodies';
import type { Cursor } from './cursor.js';
import { SCALAR_TAGS, YAML_1_1, YAML_1_2, type Schema } from './schema.js';

const STANDARD = 'tag:yaml.org,2002:';
const COLLECTION_TAGS = ['map', 'seq', 'set', 'omap', 'pairs'];

/** The tag `!`, which only says that a scalar is a string. */
export const UNSPECIFIC = '!';

const TAG = /!<[^\s>]*>|![\w#;/?:@&=+$.!~*'()%-]*/y;

function percentDecoded(text: string): string {
  try {
    return decodeURIComponent(text);
  } catch {
    return text;
  }
}

export class Directives {
  schema: Schema = YAML_1_2;
  readonly #prefixes = new Map([['!!', STANDARD]]);

  /** Passes one directive. Those that YAML does not define are ignored, as it asks. */
  read(cursor: Cursor): void {
    const end = cursor.lineEnd();
    const [line = ''] = cursor.text.slice(cursor.at, end).split(/[ \t]#/, 1);
    const [name, ...parts] = line.trim().split(/[ \t]+/);
    const [first = '', second = ''] = parts;
    if (name === '%TAG') {
      if (parts.length !== 2) throw cursor.fail('%TAG must have a handle and a prefix.');
      this.#prefixes.set(first, second);
    } else if (name === '%YAML') {
      if (parts.length !== 1 || !/^\d+\.\d+$/.test(first)) {
        throw cursor.fail('%YAML must have a version, such as 1.2.');
      }
      this.schema = first === '1.1' ? YAML_1_1 : YAML_1_2;
    }
    cursor.at = end;
  }

  /** Passes a tag, and gives its name among the standard ones, such as `str`. */
  readTag(cursor: Cursor): string {
    const tag = cursor.take(TAG);
    if (tag === UNSPECIFIC) return tag;
    const full = tag.startsWith('!<') ? tag.slice(2, -1) : this.#expanded(tag);
    const name = full.startsWith(STANDARD) ? full.slice(STANDARD.length) : '';
    if (Object.hasOwn(SCALAR_TAGS, name) || COLLECTION_TAGS.includes(name)) return name;
    throw cursor.fail(`Unresolved tag ${excerpt(tag)}. If it is text, put it in quotes.`);
  }

  #expanded(tag: string): string {
    const handle = tag.slice(0, tag.lastIndexOf('!') + 1);
    const suffix = tag.slice(handle.length);
    const prefix = this.#prefixes.get(handle) ?? handle;
    return prefix + (suffix.includes('%') ? percentDecoded(suffix) : suffix);
  }
}
