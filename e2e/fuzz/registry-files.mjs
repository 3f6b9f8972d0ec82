import assert from 'node:assert/strict';
import { readdirSync, readFileSync } from 'node:fs';
import { Registry, RegistryFileError } from '@conneg/mime';

const folder = new URL('../../packages/mime/test/files/', import.meta.url);

export const seeds = readdirSync(folder).map((name) => readFileSync(new URL(name, folder), 'utf8'));

export const words = [
  ...'{}[];#@:\'"=*!,./\\ \t\r\n\0\ufeff',
  ...[
    'types {',
    'use-instead:',
    ':8bit',
    'mac:',
    'null',
    '1e999',
    '__proto__',
    '"pins":',
    '"urls":',
    '"weakPins":',
    '"xrefs":',
    '"friendly":',
    '"use-instead":',
    '"parameters":',
    '"source":',
    'AddType ',
    'RemoveType ',
    'Include ',
    '<Files x>',
    '</Files>',
    '\\\n',
    'include ',
    'location / {',
    'content_by_lua_block {',
    '${',
    '[[',
    '--',
    ';charset=',
    ';qs=0.5',
    'linux:',
    "'LTSW",
  ],
];

// Each file is also merged into what the samples define, so that it meets known types.
const known = new Registry({ logger: null }).add(...seeds.map((seed) => Registry.parse(seed)));

const FORMS = [
  (text) => text,
  (text) => Buffer.from(text),
  (text) => Buffer.from(text, 'latin1'),
  (text) => Buffer.from(`\ufeff${text}`, 'utf16le'),
  (text) =>
    Buffer.from(text, 'utf16le')
      .swap16()
      .subarray(text.length % 2),
];

export function check(text, below) {
  let registry;
  try {
    registry = Registry.parse(FORMS[below(FORMS.length)](text), { logger: null });
  } catch (error) {
    if (!(error instanceof RegistryFileError)) throw error;
    const { line = 1, reason } = error;
    assert.ok(line >= 1 && line <= text.length + 1);
    return reason.replace(/["'].*["']|\d+/gs, '');
  }
  checkSaving(registry);
  checkMerging(registry);
  return `${registry.size} types`;
}

const extensionsOf = (registry) => [...registry].flatMap(({ extensions }) => extensions);

function checkSaving(registry) {
  const saved = JSON.stringify(registry);
  const reopened = Registry.parse(saved);
  assert.equal(JSON.stringify(reopened), saved);
  for (const extension of extensionsOf(registry)) {
    assert.ok(registry.lookup(extension));
    assert.equal(reopened.lookup(extension), registry.lookup(extension));
    assert.match(registry.contentType(extension), /^[\t -~\x80-\xff]+$/);
  }
}

function checkMerging(registry) {
  const merged = known.clone().add(registry);
  for (const { essence, extensions } of [...known, ...registry]) {
    for (const extension of extensions) {
      assert.ok(merged.typesFor(extension).some((type) => type.essence === essence));
    }
  }
  checkSaving(merged);
}
