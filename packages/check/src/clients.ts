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

/** So that a site is seen to negotiate, whichever languages it has. Chrome's weights end at 0.1. */
const MANY_LANGUAGES = [
  'es-MX,es;q=0.9,fr;q=0.8,pt;q=0.7,it;q=0.6,nl;q=0.5,zh;q=0.4,ja;q=0.3,ru;q=0.2',
  ...'ar ko pl tr uk cs sv da nb fi el he hi id vi th ro hu fa'
    .split(' ')
    .map((tag) => `${tag};q=0.1`),
].join();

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
  ['Chrome, many languages', 'Accept-Language', MANY_LANGUAGES],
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
