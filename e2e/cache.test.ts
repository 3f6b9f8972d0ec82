// A real shared cache between mixed clients and each framework.
import { once } from 'node:events';
import { get } from 'node:http';
import { buffer } from 'node:stream/consumers';
import { setTimeout as sleep } from 'node:timers/promises';
import { gunzipSync, gzipSync } from 'node:zlib';
import fc from 'fast-check';
import { CLIENTS } from '../examples/src/playground/clients';
import { inEveryFramework } from '../test/support/frameworks';
import { throughNginx } from './nginx';

const REQUESTS = 400;

// For each header: what clients send, and what they must get.
const TYPES = [
  [CLIENTS.get('Chrome').accept, 'text/html'],
  [CLIENTS.get('axios').accept, 'application/json'],
  [undefined, 'application/json'],
  ['image/png', 'refused'],
];
const LANGUAGES = [
  ['de-AT,en;q=0.5', 'de'],
  ['fr', 'en'],
  [undefined, 'en'],
];
const ENCODINGS = [
  ['gzip, br', 'gzip'],
  [undefined, 'identity'],
];
const COOKIES = [
  ['lang=de', 'de'],
  [undefined, undefined],
];

const variants = ['application/json', 'text/html'].flatMap((type) =>
  ['en', 'de'].flatMap((language) =>
    ['gzip', 'identity'].map((encoding) => ({ type, language, encoding })),
  ),
);

const origin = (vary) => ({
  app: { variants, vary, override: { language: { cookie: 'lang' } } },
  handler(io) {
    const { type, language, encoding, key } = io.negotiate();
    const etag = `"${key}"`;
    io.header('ETag', etag);
    io.header('Cache-Control', 'max-age=1');
    if (io.raw.req.headers['if-none-match'] === etag) {
      io.status(304);
      return io.send('');
    }
    const text = Buffer.from(`${type} ${language}`);
    return io.respondWith({ [type]: () => (encoding === 'gzip' ? gzipSync(text) : text) });
  },
});

const visits = fc.sample(
  fc.tuple(
    ...[TYPES, LANGUAGES, ENCODINGS, COOKIES].map((each) => fc.constantFrom(...each)),
    fc.boolean(),
  ),
  { seed: 7234, numRuns: REQUESTS },
);

/** Clients are forgetful: a conditional request names whichever ETag was seen last. */
async function runTraffic(url) {
  const tally = { wrong: 0, notModified: 0, HIT: 0, REVALIDATED: 0 };
  const variantByEtag = new Map();
  let lastEtag;
  for (const [index, [type, language, encoding, cookie, isConditional]] of visits.entries()) {
    if (index === REQUESTS / 2) await sleep(2100); // So that nginx must ask again.
    const sent = Object.entries({
      accept: type[0],
      'accept-language': language[0],
      'accept-encoding': encoding[0],
      cookie: cookie[0],
      'if-none-match': isConditional ? lastEtag : undefined,
    }).filter(([, value]) => value !== undefined);
    const [response] = await once(
      get(`${url}/r`, { headers: Object.fromEntries(sent) }),
      'response',
    );
    const { statusCode, headers } = response;
    const body = await buffer(response);

    if (statusCode === 200) {
      const coding = headers['content-encoding'] ?? 'identity';
      const text = String(coding === 'gzip' ? gunzipSync(body) : body);
      expect(text).toBe(`${headers['content-type'].split(';')[0]} ${headers['content-language']}`);
      variantByEtag.set(headers.etag, `${text} ${coding}`);
      lastEtag = headers.etag;
    }
    const got = statusCode === 406 ? 'refused' : variantByEtag.get(headers.etag);
    const due =
      type[1] === 'refused' ? type[1] : `${type[1]} ${cookie[1] ?? language[1]} ${encoding[1]}`;
    if (got !== due) tally.wrong++;
    if (statusCode === 304) tally.notModified++;
    if (headers['x-cache'] in tally) tally[headers['x-cache']]++;
  }
  return tally;
}

inEveryFramework((serve) => {
  const tallyOf = async (vary) =>
    throughNginx(new URL((await serve(origin(vary))).url).origin, runTraffic);

  test('nginx has hits and revalidations, and never serves a wrong variant', async () => {
    const tally = await tallyOf(true);
    expect(tally.wrong).toBe(0);
    expect(tally.HIT).toBeGreaterThan(REQUESTS / 4);
    expect(tally.REVALIDATED).toBeGreaterThan(0);
    expect(tally.notModified).toBeGreaterThan(0);
  });

  test('with vary: false it does serve wrong ones', async () => {
    expect((await tallyOf(false)).wrong).toBeGreaterThan(REQUESTS / 4);
  });
});
