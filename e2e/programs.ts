import { existsSync } from 'node:fs';
import { delimiter, join } from 'node:path';

/** The path of a program that these tests need. The variable of its name, in capitals, overrides. */
export function program(name) {
  const folders = [...process.env.PATH.split(delimiter), '/usr/sbin'];
  const path =
    process.env[name.toUpperCase()] ?? folders.map((each) => join(each, name)).find(existsSync);
  if (path) return path;
  throw new Error(`${name} is missing. Install it, or set ${name.toUpperCase()} to its path.`);
}
