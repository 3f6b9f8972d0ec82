// Writes src/details.generated.ts from the data of Debian's ruby-mime-types-data package.
// Usage: node packages/mime/scripts/generate-details.mjs
import { execFileSync } from 'node:child_process';
import { readFileSync, writeFileSync } from 'node:fs';
import { createRequire } from 'node:module';

const SOURCE = '/usr/share/ruby-mime-types-data/data/mime-types.json';
const database = createRequire(import.meta.url)('mime-db');

// What has changed since the data was published, or is wrong in it.
const replacedByTextJavascript = { obsolete: true, useInstead: 'text/javascript' };
const CORRECTIONS = {
  'text/javascript': { obsolete: undefined, useInstead: undefined, urls: ['RFC9239'] },
  'application/javascript': { ...replacedByTextJavascript, urls: ['RFC4329', 'RFC9239'] },
  'application/ecmascript': { ...replacedByTextJavascript, urls: ['RFC4329', 'RFC9239'] },
  'application/x-javascript': replacedByTextJavascript,
  'text/ecmascript': { ...replacedByTextJavascript, urls: ['RFC9239'] },
  'application/vnd.ibm.afplinedata': { useInstead: 'application/vnd.afpc.afplinedata' },
  // The data points these to types that were never in use.
  'chemical/x-pdb': { obsolete: undefined, useInstead: undefined },
  'chemical/x-xyz': { obsolete: undefined, useInstead: undefined },
};

function detailsOf(name, entry) {
  const { rfc = [], draft = [], uri = [], template = [] } = entry.xrefs ?? {};
  const urls = [
    ...rfc.map((number) => number.toUpperCase()),
    ...draft.map((id) => `DRAFT:${id.replace(/^RFC-/, 'draft-')}`),
    ...uri,
  ];
  const usualEncoding = name.startsWith('text/') ? 'quoted-printable' : 'base64';
  return {
    encoding: entry.encoding === usualEncoding ? undefined : entry.encoding,
    // mime-db stops counting a type as IANA's once it is obsolete there.
    registered: (entry.registered && database[name].source !== 'iana') || undefined,
    obsolete: entry.obsolete,
    useInstead: entry['use-instead']?.toLowerCase(),
    signature: entry.signature,
    docs: entry.docs,
    urls: urls.length > 0 ? [...new Set(urls)] : undefined,
    template: template.find((path) => path !== name),
    ...CORRECTIONS[name],
  };
}

const table = {};
for (const entry of JSON.parse(readFileSync(SOURCE, 'utf8'))) {
  const name = entry['content-type'].toLowerCase();
  if (!Object.hasOwn(database, name) || name in table) continue;
  const details = JSON.stringify(detailsOf(name, entry));
  if (details !== '{}') table[name] = details;
}

const query = ['--show', '--showformat=${source:Upstream-Version}', 'ruby-mime-types-data'];
const version = execFileSync('dpkg-query', query, { encoding: 'utf8' });
const rows = Object.keys(table)
  .sort()
  .map((name) => `${JSON.stringify(name)}:${table[name]},\n`);

writeFileSync(
  new URL('../src/details.generated.ts', import.meta.url),
  `// Written by scripts/generate-details.mjs; do not edit.
/*! Derived from mime-types-data, Copyright Austin Ziegler, MIT licence: see NOTICE. */
import type { DetailsRow } from './details.js';

export const VERSION: string = '${version}';

export const DETAILS: Readonly<Record<string, DetailsRow | undefined>> = {
${rows.join('')}};
`,
);
