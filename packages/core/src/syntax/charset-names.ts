// IANA's aliases for the charsets met on the web, and common misspellings.
const ALIASES: Readonly<Record<string, string>> = {
  'utf-8': 'utf8 csutf8 unicode-1-1-utf-8',
  'utf-16': 'utf16 csutf16',
  'utf-16le': 'utf16le utf-16-le csutf16le',
  'utf-16be': 'utf16be utf-16-be csutf16be',
  'us-ascii': 'ascii us ansi_x3.4-1968 iso646-us iso-ir-6 cp367 ibm367 csascii',
  'iso-8859-1': 'latin1 latin-1 l1 iso8859-1 iso_8859-1 iso-ir-100 cp819 ibm819 csisolatin1',
  'iso-8859-2': 'latin2 latin-2 l2 iso8859-2 iso_8859-2 iso-ir-101 csisolatin2',
  'iso-8859-5': 'cyrillic iso8859-5 iso_8859-5 iso-ir-144',
  'iso-8859-7': 'greek greek8 iso8859-7 iso_8859-7 iso-ir-126',
  'iso-8859-9': 'latin5 l5 iso8859-9 iso_8859-9 iso-ir-148 csisolatin5',
  'iso-8859-15': 'latin9 latin-9 iso8859-15 iso_8859-15',
  'windows-1250': 'cp1250',
  'windows-1251': 'cp1251',
  'windows-1252': 'cp1252',
  shift_jis: 'shift-jis sjis x-sjis ms_kanji csshiftjis',
  'euc-jp': 'eucjp x-euc-jp',
  'euc-kr': 'euckr cseuckr',
  gbk: 'cp936 ms936 windows-936',
  big5: 'csbig5',
  'koi8-r': 'cskoi8r',
};

const NAME_BY_ALIAS = new Map(
  Object.entries(ALIASES).flatMap(([name, aliases]) =>
    aliases.split(' ').map((alias) => [alias, name] as const),
  ),
);

export const aliasesOfCharset = (name: string): string[] =>
  Object.hasOwn(ALIASES, name) ? (ALIASES[name]?.split(' ') ?? []) : [];

export function charsetName(label: string): string {
  const lowerCase = label.toLowerCase();
  return NAME_BY_ALIAS.get(lowerCase) ?? lowerCase;
}
