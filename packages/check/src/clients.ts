// Who asks. Each is Chrome with one header of another real client, so a difference has one cause.

export type RequestHeaders = Readonly<Record<string, string>>;

export interface Client {
  readonly name: string;
  /** The header in which it differs from Chrome. Undefined for Chrome itself. */
  readonly differsIn: string | undefined;
  readonly headers: RequestHeaders;
}

const CHROME = {
  Accept:
    'text/html,application/xhtml+xml,application/xml;q=0.9,image/avif,image/webp,image/apng,*/*;q=0.8,application/signed-exchange;v=b3;q=0.7',
  'Accept-Language': 'en-US,en;q=0.9',
  'Accept-Encoding': 'gzip, deflate, br, zstd',
};

/** The agent is first: see `ask` in check.ts. Undefined leaves a header out. */
const OTHERS: readonly (readonly [string, keyof typeof CHROME, string | undefined])[] = [
  ['An agent', 'Accept', 'text/markdown, text/html, */*'],
  ['curl', 'Accept', '*/*'],
  ['axios', 'Accept', 'application/json, text/plain, */*'],
  [
    'Chrome, an image',
    'Accept',
    'image/avif,image/webp,image/apng,image/svg+xml,image/*,*/*;q=0.8',
  ],
  ['A CSV client', 'Accept', 'text/csv'],
  ['Firefox, in German', 'Accept-Language', 'de,en-US;q=0.7,en;q=0.3'],
  ['Chrome, in Spanish', 'Accept-Language', 'es-MX,es;q=0.9,en;q=0.8'],
  ['kubectl', 'Accept-Encoding', 'gzip'],
  ['curl, uncompressed', 'Accept-Encoding', undefined],
];

/** `own` headers go with each request, and no client changes them. */
export function clientsWith(own: RequestHeaders): { browser: Client; others: Client[] } {
  const fixed = Object.keys(own).map((name) => name.toLowerCase());
  const isFree = (name: string): boolean => !fixed.includes(name.toLowerCase());
  const headersOf = (changed: Readonly<Record<string, string | undefined>>): RequestHeaders => {
    const usual = Object.entries({ ...CHROME, ...changed }).filter(
      (entry): entry is [string, string] => isFree(entry[0]) && Boolean(entry[1]),
    );
    return { ...Object.fromEntries(usual), ...own };
  };
  return {
    browser: { name: 'Chrome', differsIn: undefined, headers: headersOf({}) },
    others: OTHERS.filter(([, header]) => isFree(header)).map(([name, header, value]) => ({
      name,
      differsIn: header,
      headers: headersOf({ [header]: value }),
    })),
  };
}

export const headerOf = ({ headers }: Client, name: string): string | undefined =>
  Object.entries(headers).find(([each]) => each.toLowerCase() === name.toLowerCase())?.[1];
