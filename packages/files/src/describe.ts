// Makes variants of the names in a folder. It lists no folder, and remembers nothing.
import { join } from 'node:path';
import { registry } from '@conneg/mime';
import { copyChooser, newerFormats } from './choosing.js';
import { keyOf } from './conditions.js';
import { copiesOf } from './copies.js';
import { encodingOf, readName, sourceOf } from './names.js';
import type { Folder } from './root.js';
import type { Variant } from './variant.js';

async function pathOfFile(folder: Folder, name: string): Promise<string | undefined> {
  const entry = await folder.entry(name);
  return entry?.stats.isFile() ? entry.path : undefined;
}

/** Whether a name is that of a compressed copy, with its source beside it. */
export async function isCopy(folder: Folder, name: string): Promise<boolean> {
  const source = sourceOf(name);
  return source !== undefined && (await pathOfFile(folder, source)) !== undefined;
}

export async function describe(
  folder: Folder,
  name: string,
  path: string,
  languages: readonly string[],
): Promise<Variant> {
  const { isPublic } = folder;
  const {
    contentType = 'application/octet-stream',
    extension,
    language,
  } = readName(name, languages);
  const copies = encodingOf(extension)
    ? []
    : await copiesOf(name, (suffix) => pathOfFile(folder, name + suffix), isPublic);
  return {
    name,
    path,
    isPublic,
    listedPath: join(folder.path, name),
    key: keyOf(name),
    href: encodeURIComponent(name),
    extension: extension.toLowerCase(),
    contentType,
    type: contentType.replace(/;.*/, ''),
    language,
    copies,
    chooseCopy: copyChooser(copies),
  };
}

/** Those of the names that are public files, in their order. */
export async function variantsAmong(
  folder: Folder,
  names: readonly string[],
  languages: readonly string[],
): Promise<Variant[]> {
  const variants = await Promise.all(
    names.map(async (name) => {
      const path = await pathOfFile(folder, name);
      if (path === undefined || (await isCopy(folder, name))) return undefined;
      return describe(folder, name, path, languages);
    }),
  );
  return variants.filter((variant) => variant !== undefined);
}

export const newerExtensions = ({ type }: Variant): string[] =>
  newerFormats(type).map((newer) => `.${registry.extensionFor(newer, '')}`);

/** The files that add an extension to a variant's whole name: `a.png.webp`, `page.html.md`. */
export async function derivedFrom(
  folder: Folder,
  { name, language }: Pick<Variant, 'name' | 'language'>,
  extensions: readonly string[],
): Promise<Variant[]> {
  const names = extensions.map((extension) => name + extension);
  return (await variantsAmong(folder, names, [])).map((variant) => ({ ...variant, language }));
}
