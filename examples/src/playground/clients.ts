export const HEADERS = ['Accept', 'Accept-Language', 'Accept-Encoding', 'Accept-Charset'] as const;

export type ClientHeaders = Partial<Record<Lowercase<(typeof HEADERS)[number]>, string>>;

/** What real clients send. Browsers' languages follow the user's settings. */
export const CLIENTS: ReadonlyMap<string, ClientHeaders> = new Map(
  Object.entries({
    Chrome: {
      accept:
        'text/html,application/xhtml+xml,application/xml;q=0.9,image/avif,image/webp,image/apng,*/*;q=0.8,application/signed-exchange;v=b3;q=0.7',
      'accept-language': 'en-US,en;q=0.9',
      'accept-encoding': 'gzip, deflate, br, zstd',
    },
    'Chrome, an image': {
      accept: 'image/avif,image/webp,image/apng,image/svg+xml,image/*,*/*;q=0.8',
      'accept-language': 'es-MX,es;q=0.9,en;q=0.8',
      'accept-encoding': 'gzip, deflate, br, zstd',
    },
    Firefox: {
      accept: 'text/html,application/xhtml+xml,application/xml;q=0.9,*/*;q=0.8',
      'accept-language': 'de,en-US;q=0.7,en;q=0.3',
      'accept-encoding': 'gzip, deflate, br, zstd',
    },
    Safari: {
      accept: 'text/html,application/xhtml+xml,application/xml;q=0.9,*/*;q=0.8',
      'accept-language': 'en-AU,en;q=0.9',
      'accept-encoding': 'gzip, deflate, br',
    },
    curl: { accept: '*/*' },
    "Node's fetch": { accept: '*/*', 'accept-language': '*', 'accept-encoding': 'gzip, deflate' },
    axios: {
      accept: 'application/json, text/plain, */*',
      'accept-encoding': 'gzip, compress, deflate, br',
    },
    'Old Java': { accept: 'text/html, image/gif, image/jpeg, *; q=.2, */*; q=.2' },
    kubectl: {
      accept: 'application/json;as=Table;v=v1;g=meta.k8s.io,application/json',
      'accept-encoding': 'gzip',
    },
  }),
);
