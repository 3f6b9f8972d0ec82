// A source named `*.inlined.ts` re-exports from a library that users should not have to install, or
// could not load. The build puts the library's code in its place, under the library's licence.
import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { buildSync } from 'esbuild';
import { root } from '../common.mjs';

export const isInlined = (fileName) => fileName.endsWith('.inlined.ts');

function noticeOf(folder) {
  const { name, version } = JSON.parse(readFileSync(join(folder, 'package.json'), 'utf8'));
  const licence = readdirSync(folder).find((file) => /^licen[cs]e/i.test(file));
  return `/*! ${name} ${version}\n\n${readFileSync(join(folder, licence), 'utf8').trim()}\n*/\n`;
}

export function withLibrary(fileName) {
  const { outputFiles, metafile } = buildSync({
    absWorkingDir: root,
    entryPoints: [fileName],
    bundle: true,
    format: 'esm',
    target: 'es2022',
    // Also drops the comments that name this machine's folders.
    minifyWhitespace: true,
    lineLimit: 200,
    metafile: true,
    write: false,
  });
  const folders = Object.keys(metafile.inputs).flatMap(
    (input) => /^.*node_modules\/(?:@[^/]+\/)?[^/]+/.exec(input) ?? [],
  );
  const notices = [...new Set(folders)].map((folder) => noticeOf(join(root, folder)));
  return notices.join('') + outputFiles[0].text;
}
