// What the files of Apache and nginx have in common.
import type { Contents, Definition, Pin } from '../definition.js';
import { entryOf } from '../facts.js';
import { quote } from '../names.js';
import type { Source } from './source.js';

export interface ServerEntry {
  readonly definition: Definition;
  /** How many blocks narrow it to a part of the server, such as a host or a folder. */
  readonly depth: number;
}

/** The case of a name means nothing to a server. That of a parameter's value may. */
export function serverType(type: string, extensions: readonly string[]): Definition {
  return entryOf({ essence: type.replace(/^[^;]*/, (name) => name.toLowerCase()), extensions });
}

/** An extension that is listed twice goes to the wider block, and then to the later type. */
export function serverContents(entries: readonly ServerEntry[]): Contents {
  const depths = new Map<string, number>();
  const winners = new Map<string, string>();
  const pins = new Map<string, Pin>();
  for (const { definition, depth } of entries) {
    for (const extension of definition.extensions) {
      const earlier = winners.get(extension);
      const wins = earlier === undefined || depth <= (depths.get(extension) ?? depth);
      const label = wins ? definition.label : earlier;
      if (wins) depths.set(extension, depth);
      winners.set(extension, label);
      if (earlier !== undefined) pins.set(extension, { label, isWeak: true });
    }
  }
  return { definitions: entries.map(({ definition }) => definition), pins };
}

export function reportInclude(source: Source, line: number, directive: string, path = ''): void {
  source.warn(line, `${directive} ${quote(path)} is not followed. If it has types, load it too.`);
}
