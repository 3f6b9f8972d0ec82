// Chooses between a file and its compressed copies, by what is on disk at this moment.
import type { Stats } from 'node:fs';
import type { RequestHeaders } from '@conneg/core';
import { copyChooser } from './choosing.js';
import { keyOf } from './conditions.js';
import { openContent, statsOf, type Content } from './content.js';
import { isCurrent } from './current.js';
import { isUnchanged } from './disk.js';
import { ENCODINGS } from './names.js';
import type { Connection } from './streaming.js';
import type { Copy, Source, Stored } from './variant.js';

/** A copy that cannot be read gives way to its source. */
const giveWay = (): undefined => undefined;

/** `find` gives the path of the file whose name is `name` and a suffix. */
export async function copiesOf(
  name: string,
  find: (suffix: string) => Promise<string | undefined>,
  isPublic?: Stored['isPublic'],
): Promise<Copy[]> {
  const paths = await Promise.all(ENCODINGS.map(({ suffix }) => find(suffix).catch(giveWay)));
  return ENCODINGS.flatMap(({ encoding, suffix }, index) => {
    const path = paths[index];
    return path === undefined ? [] : { encoding, path, key: keyOf(name + suffix), isPublic };
  });
}

export interface Encoded {
  readonly sourceStats: Stats;
  /** `undefined` if the source itself is to be sent. */
  readonly copy: Copy | undefined;
  /** Of the file to send. The caller closes it. */
  readonly content: Content;
}

async function openCopy(
  source: Source,
  copy: Copy,
  connection?: Connection,
): Promise<Encoded | undefined> {
  const [sourceStats, copyStats] = await Promise.all([statsOf(source), statsOf(copy)]);
  if (!sourceStats?.isFile() || !copyStats?.isFile()) return undefined;
  if (!(await isCurrent({ copy, copyStats, source, sourceStats }))) return undefined;
  const content = await openContent(copy, connection, copyStats);
  if (content && isUnchanged(copyStats, content.stats)) return { sourceStats, copy, content };
  content?.close(); // It is no longer the copy that was compared.
  return undefined;
}

/** Gives `undefined` if the source has just been removed. */
export async function openEncoded(
  source: Source,
  headers: RequestHeaders,
  connection: Connection | undefined,
): Promise<Encoded | undefined> {
  let { copies } = source;
  for (let copy = source.chooseCopy(headers); copy; copy = copyChooser(copies)(headers)) {
    const encoded = await openCopy(source, copy, connection).catch(giveWay);
    if (encoded) return encoded;
    copies = copies.toSpliced(copies.indexOf(copy), 1);
  }
  const content = await openContent(source, connection);
  return content && { sourceStats: content.stats, copy: undefined, content };
}
