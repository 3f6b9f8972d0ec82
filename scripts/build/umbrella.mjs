// Gathers the built packages under dist/, where they find each other by relative paths.
import { cpSync, readFileSync, writeFileSync } from 'node:fs';
import { dirname, join, posix, relative, sep } from 'node:path';
import { filesUnder, PACKAGES, root } from '../common.mjs';

const dist = join(root, 'dist');

function withRelativeSpecifiers(file) {
  const [, folder] = relative(dist, file).split(sep);
  const build = folder === 'esm' ? 'esm' : '';
  return readFileSync(file, 'utf8').replace(
    /^(?! *\/?\*)(.*(?:from |require\(|import[ (])['"])@conneg\/([\w-]+)([\w/-]*)/gm,
    (_, before, name, entry) => {
      const target = join(dist, name, build, entry, 'index.js');
      return before + relative(dirname(file), target).replaceAll(sep, posix.sep);
    },
  );
}

/**
 * Messages and comments name packages as the umbrella's user has them. A name that is a whole
 * string stays: it identifies something, such as a Fastify plugin.
 */
const withUmbrellaNames = (text) =>
  text
    .replace(/\b(upgrade|install) @conneg\/[\w-]+/gi, '$1 conneg')
    .replace(/(['"])@conneg\/[\w/-]+\1|@conneg(\/core\b)?/g, (found, quote) =>
      quote ? found : 'conneg',
    );

export function writeUmbrella() {
  for (const name of PACKAGES) {
    cpSync(join(root, 'packages', name, 'dist'), join(dist, name), { recursive: true });
  }
  cpSync(join(root, 'packages/mime/NOTICE'), join(dist, 'mime/NOTICE'));
  for (const file of filesUnder(dist)) {
    writeFileSync(file, withUmbrellaNames(withRelativeSpecifiers(file)));
  }
}
