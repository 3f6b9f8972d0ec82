// Looks at the file system, where a missing file is an answer and no error.
import fs, { type Stats } from 'node:fs';

const MISSING = new Set(['ENOENT', 'ENOTDIR', 'ENAMETOOLONG', 'ELOOP']);

/** How coarse a file system's clock may be, in milliseconds. FAT counts in steps of two seconds. */
const FINE_TICK = 20;
const COARSE_TICK = 2000;

export const isMissing = (error: unknown): boolean =>
  MISSING.has((error as NodeJS.ErrnoException | undefined)?.code ?? '');

type Look<Value> = (path: string, done: (error: Error | null, value: Value) => void) => void;

// Built on callbacks, which cost less than `fs/promises` does.
function unlessMissing<Value>(look: Look<Value>): (path: string) => Promise<Value | undefined> {
  return (path) =>
    new Promise((resolve, reject) => {
      look(path, (error, value) => {
        if (error && !isMissing(error)) reject(error);
        else resolve(error ? undefined : value);
      });
    });
}

export const stat = unlessMissing<Stats>(fs.stat);
export const lstat = unlessMissing<Stats>(fs.lstat);
export const realpath = unlessMissing<string>(fs.realpath.native);
export const readFile = unlessMissing<Buffer>(fs.readFile);

export async function namesIn(folder: string): Promise<string[]> {
  try {
    return await fs.promises.readdir(folder);
  } catch (error) {
    // A folder may allow its files to be opened, and yet not be listed.
    if (isMissing(error) || (error as NodeJS.ErrnoException).code === 'EACCES') return [];
    throw error;
  }
}

export const isUnchanged = (before: Stats, after: Stats): boolean =>
  before.ctimeMs === after.ctimeMs &&
  before.mtimeMs === after.mtimeMs &&
  before.size === after.size &&
  before.ino === after.ino &&
  before.dev === after.dev;

/** Whether any further change will show. Two changes in one tick of the clock get the same time. */
export function isSettled({ ctimeMs }: Stats): boolean {
  return Math.abs(Date.now() - ctimeMs) > (ctimeMs % 10 === 0 ? COARSE_TICK : FINE_TICK);
}
