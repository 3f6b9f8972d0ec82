import { mistake } from '@conneg/core/internal';

/** Loads the libraries of a format, which are optional peers. `packages` is what to install. */
export function loadPeers<Loaded>(format: string, packages: string, load: () => Loaded): Loaded {
  try {
    return load();
  } catch (cause) {
    if ((cause as { code?: unknown }).code !== 'MODULE_NOT_FOUND') throw cause;
    const message = `${format}() needs a library that is not installed. Run: npm install ${packages}`;
    throw Object.assign(mistake(message), { cause });
  }
}
