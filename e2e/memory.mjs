// Floods each cache, and fails if the heap grows by 8 MB. Needs --expose-gc.
import assert from 'node:assert/strict';
import { IncomingMessage, ServerResponse } from 'node:http';
import { createNegotiator, preferredLanguage, preferredType, preferredTypes } from '@conneg/core';
import { negotiation } from '@conneg/express';
import { registry } from '@conneg/mime';

const LIMIT = 8e6;
/** A cache without a bound would pass the limit with so many entries, or fewer of a route's large ones. */
const MANY = 200_000;

const byType = createNegotiator({ types: ['application/json', 'text/html'] });
const byVariant = createNegotiator({
  variants: [
    { type: 'text/html', language: 'en' },
    { type: 'text/html', language: 'zh-TW', encoding: 'br' },
  ],
  override: { language: { query: 'lang' } },
  consumes: ['application/*'],
});
const middleware = negotiation();

function inRoute(headers) {
  const request = Object.assign(new IncomingMessage(), { headers });
  middleware(request, new ServerResponse(request), () => {});
  return request;
}

/** V8 makes this a view of the larger string. */
const sliceOfLarge = (text) => Buffer.from(text.padEnd(100_000)).toString().slice(0, text.length);

const PARAMETERS = Array.from('abcdefghijklmnoprstuvwxyz0123456789', (name) => `;${name}=*`).join(
  '',
);

const FLOODS = [
  ['headers', MANY, (id) => byType.negotiate({ accept: `text/html;profile=${id}` })],
  [
    'headers full of parameters',
    MANY / 4,
    (id) => byType.negotiate({ accept: `*/*;profile=${id}${PARAMETERS}` }),
  ],
  [
    'language tags',
    MANY,
    (id) => preferredLanguage(`zh-${id.slice(-2)}-${id},en`, ['en', 'zh-TW']),
  ],
  [
    'outcomes of offer lists in a route',
    MANY / 20,
    (id) =>
      inRoute({ 'accept-language': `en-${id}` + '-abcdefgh'.repeat(12) }).negotiate({
        types: ['text/html'],
        languages: ['en', `de-${id.slice(0, -1)}`],
      }),
  ],
  [
    'sets of headers',
    MANY,
    (id) =>
      byVariant.negotiate(
        {
          accept: `*/*;profile=${id}`,
          'accept-language': `en-${id}`,
          'content-length': '1',
          'content-type': `application/${id}`,
        },
        { url: id.endsWith('0') ? `/?lang=${id}` : '/' },
      ),
  ],
  ['offer lists', MANY, (id) => preferredTypes('*/*', ['text/html', `application/${id}`])],
  [
    'offer lists in a route',
    MANY / 20,
    (id) => inRoute({}).negotiate(['html', `application/${id}`]),
  ],
  [
    'lists of variants in a route',
    MANY / 20,
    (id) => inRoute({}).negotiate({ variants: [{ type: `a/${id}` }] }),
  ],
  [
    'file names',
    MANY,
    (id) => registry.contentType(`a.${id}`) ?? registry.contentType(`text/${id}`),
  ],
  [
    'slices of large strings',
    2000,
    (id) => {
      const text = sliceOfLarge(`application/vnd.${id}`);
      byVariant.negotiate({ accept: text }, {});
      return (
        byType.negotiate({ accept: text }) &&
        preferredType(text, [text]) &&
        inRoute({ accept: text }).negotiate([text])
      );
    },
  ],
];

function heapUsed() {
  globalThis.gc();
  return process.memoryUsage().heapUsed;
}

// All floods count from one start: the caches are shared, and so is the limit.
registry.lookup('json');
const start = heapUsed();
for (const [name, count, call] of FLOODS) {
  for (let index = 0; index < count; index++) assert.ok(call((36 ** 5 + index).toString(36)));
  const growth = heapUsed() - start;
  console.log(`${(growth / 1e6).toFixed(1).padStart(5)} MB after ${count} distinct ${name}`);
  assert.ok(growth < LIMIT);
}
