// Looks at the file system, where a missing file is an answer and no error.
import fs, { type Stats } from 'node:fs';
import { promisify } from 'node:util';
import { ignore } from '@conneg/core/internal';
import { withoutPath } from './errors.js';

const MISSING = new Set(['ENOENT', 'ENOTDIR', 'ENAMETOOLONG', 'ELOOP', 'EISDIR']);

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
        if (error && !isMissing(error)) reject(withoutPath(error));
        else resolve(error ? undefined : value);
      });
    });
}

export const stat = unlessMissing<Stats>(fs.stat);
export const lstat = unlessMissing<Stats>(fs.lstat);
export const realpath = unlessMissing<string>(fs.realpath.native);

/** Without `O_NONBLOCK`, opening a named pipe would wait for a writer. */
const READING = fs.constants.O_RDONLY | fs.constants.O_NONBLOCK;

const opener = (flags: number): ((path: string) => Promise<number | undefined>) =>
  unlessMissing((path, done) => {
    fs.open(path, flags, done);
  });

export const open = opener(READING);
export const openUnlessLink = opener(READING | fs.constants.O_NOFOLLOW);
export const fstat = promisify(fs.fstat);
export const read = promisify(fs.read);

export function close(descriptor: number): void {
  fs.close(descriptor, ignore);
}

/** Where an open file is, with every symbolic link followed. */
export async function placeOf(
  descriptor: number,
  path: string,
  stats: Stats,
): Promise<string | undefined> {
  try {
    // Linux answers from memory, and about the descriptor itself.
    return fs.readlinkSync(`/proc/self/fd/${descriptor}`).replace(/ \(deleted\)$/, '');
  } catch {
    const real = await realpath(path);
    const there = real === undefined ? undefined : await lstat(real);
    return there?.ino === stats.ino && there.dev === stats.dev ? real : undefined;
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
