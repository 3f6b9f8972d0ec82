import { MimeType, registry, Registry, type Logger, type ParseOptions } from '@conneg/mime';
import { typeOf } from './expect.js';

declare const logger: Logger;

const options: ParseOptions = { file: 'site.conf', encoding: 'windows-1252', logger };
typeOf(Registry.load('site.conf', options)).is<Registry>();
typeOf(Registry.parse(new Uint8Array(), { logger: null })).is<Registry>();
typeOf(registry.find('application/bzip2', { simplified: true })).is<MimeType[]>();

const type = new MimeType({
  essence: 'text/plain',
  parameters: { charset: 'iso-8859-1' },
  replacements: ['text/markdown'],
  friendlyNames: { en: 'Plain text' },
});
typeOf(type.useInstead).is<string | undefined>();
typeOf(type.replacements).is<readonly string[]>();
typeOf(type.friendlyNames.en).is<string | undefined>();
typeOf(type.parameters.charset).is<string | undefined>();

// @ts-expect-error A type is immutable.
type.parameters.charset = 'utf-8';
// @ts-expect-error A misspelt option.
Registry.parse('', { encodng: 'utf-8' });
