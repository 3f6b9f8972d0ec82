// What a client must get from edge-app.mjs, on the wire.
import assert from 'node:assert/strict';
import { once } from 'node:events';
import { get } from 'node:http';
import { buffer } from 'node:stream/consumers';
import { setTimeout as sleep } from 'node:timers/promises';
import { brotliDecompressSync, gunzipSync, gzipSync, inflateSync } from 'node:zlib';

const VARY = 'Accept-Language, Accept';

/** Asks, and compares the status, text and headers that `expected` names. */
export async function expectAnswer(url, { method, body, ...headers }, expected) {
  const signal = AbortSignal.timeout(20_000);
  const response = await fetch(url, { method, body, headers, signal, redirect: 'manual' });
  const got = { status: response.status, text: await response.text() };
  for (const [name, value] of Object.entries(expected)) {
    const actual = got[name] ?? response.headers.get(name);
    const message = `${url}: ${name} is ${actual}, not ${value}`;
    assert.ok(value instanceof RegExp ? value.test(actual) : value === actual, message);
  }
}

const CASES = [
  [
    'page',
    { accept: 'text/html', 'accept-language': 'de-AT' },
    { text: '<p>é de', 'content-type': 'text/html; charset=utf-8', 'content-language': 'de' },
  ],
  ['page', { accept: 'text/markdown' }, { status: 200, text: '# é', vary: VARY }],
  ['page', { method: 'HEAD', accept: 'text/markdown' }, { status: 200, text: '', vary: VARY }],
  ['page', { accept: 'image/png' }, { status: 406, 'content-type': 'application/problem+json' }],
  ['value', {}, { text: '[1,2]', 'content-type': 'application/json' }],
  ['value', { accept: 'text/csv' }, { text: '1\n2' }],
  ['order', { method: 'POST', body: '1', 'content-type': 'application/json' }, { status: 200 }],
  ['order', { method: 'POST', body: '1' }, { status: 415, accept: 'application/json' }],
  ['stream', {}, { text: 'abc', vary: VARY }],
  ['parts', {}, { text: /\r\n\r\nOne\r\n--\w+--/, 'content-type': /^multipart\/mixed; boundary=/ }],
  ['packed', { 'accept-encoding': 'gzip' }, { text: 'Packed', 'content-encoding': 'gzip' }],
  [
    'converted',
    { accept: 'text/markdown', range: 'bytes=0-1' },
    { status: 200, text: '# Mars\n', vary: /^Cookie, .*Accept$/ },
  ],
  ['redirect', {}, { status: 307, location: /\/page$/, vary: VARY, 'content-language': null }],
  ['proxy', {}, { text: 'From the origin', vary: `${VARY}, Cookie` }],
];

/** Node 20 has no zstd. This is a frame of one raw block (RFC 8878, 3.1.1), for up to 31 bytes. */
export const zstdFrame = (text) =>
  Buffer.from([
    0x28,
    0xb5,
    0x2f,
    0xfd,
    0x20,
    text.length,
    (text.length << 3) | 1,
    0,
    0,
    ...Buffer.from(text),
  ]);

const DECODERS = {
  identity: (bytes) => bytes,
  gzip: gunzipSync,
  br: brotliDecompressSync,
  deflate: inflateSync,
  zstd: (frame) => frame.subarray(zstdFrame('').length),
};

const CODINGS = ['gzip', 'br', 'deflate', 'zstd'];
const RELAYS = { fetched: CODINGS, copied: CODINGS };
const WORKERD_RELAYS = {
  ...RELAYS,
  rewritten: ['gzip', 'br'],
  undecoded: ['gzip', 'deflate', 'zstd'],
  stored: CODINGS,
};

/** However the origin's page comes, a client that follows its label must get its text. */
async function checkRelays(base, runtime) {
  const isWorkerd = runtime === 'workerd';
  const headers = { 'Accept-Encoding': CODINGS.join(', ') };
  for (const [way, codings] of Object.entries(isWorkerd ? WORKERD_RELAYS : RELAYS)) {
    for (const coding of codings) {
      // Too short a text could be brotli for all that its bytes tell, but workerd knows.
      for (const text of ['<p>From the origin</p>', ...(isWorkerd ? ['<p>'] : [])]) {
        const url = `${base}/relay?${new URLSearchParams({ way, coding, text })}`;
        const [response] = await once(get(url, { headers }), 'response');
        const bytes = await buffer(response);
        const decode = DECODERS[response.headers['content-encoding'] ?? 'identity'];
        assert.doesNotThrow(() => decode(bytes), url);
        assert.equal(String(decode(bytes)), text, url);
      }
    }
  }
}

async function checkHono(base) {
  const problem = { 'content-type': 'application/problem+json' };
  await expectAnswer(`${base}/no/route`, {}, { status: 404, ...problem });
  await expectAnswer(
    `${base}/private`,
    {},
    { status: 401, 'www-authenticate': /^Basic/, ...problem },
  );
  await expectAnswer(`${base}/bare`, {}, { 'x-seen': 'Cookie, Accept-Language' });
  await expectAnswer(`${base}/tagged`, {}, { text: '<p>&lt;</p>', vary: VARY });
  await expectAnswer(`${base}/tagged`, { method: 'HEAD' }, { etag: /"\w+"/, vary: VARY });
}

async function checkFormats(url) {
  const post = (type, body, more) => ({ method: 'POST', 'content-type': type, body, ...more });
  const rows = { text: '[{"a":"€"}]' };
  const packed = { 'content-encoding': 'gzip' };
  await expectAnswer(url, post('text/csv; charset=cp1252', Buffer.from('a\n\x80', 'latin1')), rows);
  await expectAnswer(url, post('text/csv', gzipSync('a\n€'), packed), rows);
  await expectAnswer(url, post('text/csv', gzipSync('a'.repeat(2 ** 21)), packed), { status: 413 });
  await expectAnswer(url, post('text/yaml', 'a: 1\na: 2'), { status: 400, text: /Line 2/ });
  for (const name of ['csv', 'yaml', 'xml', 'msgpack', 'x-ndjson']) {
    const type = `application/${name}`;
    const headers = { 'content-type': 'application/json', accept: type };
    const written = await fetch(url, { method: 'POST', headers, body: rows.text });
    await expectAnswer(url, post(type, await written.arrayBuffer()), rows);
  }
}

async function checkDeparture(base) {
  const count = async () => (await fetch(`${base}/departures`)).json();
  const before = await count();
  const [response] = await once(get(`${base}/events`), 'response');
  await once(response, 'data');
  assert.equal(await count(), before, `${base}: the signal aborted while the client was there`);
  response.destroy();
  for (let tries = 0; (await count()) === before; tries++) {
    assert.ok(tries < 100, `${base}: the signal never aborted`);
    await sleep(50);
  }
}

async function checkUpgrade(base) {
  const headers = {
    Connection: 'Upgrade',
    Upgrade: 'websocket',
    'Sec-WebSocket-Version': '13',
    'Sec-WebSocket-Key': Buffer.alloc(16).toString('base64'),
  };
  const signal = AbortSignal.timeout(5000);
  const [, socket, head] = await once(get(`${base}/socket`, { headers }), 'upgrade', { signal });
  const [frame] = head.length > 0 ? [head] : await once(socket, 'data', { signal });
  socket.destroy();
  assert.match(String(frame), /hello/);
}

/** `upgrades` if the runtime opens a WebSocket by a `Response`. */
export async function checkEdgeApp(url, { upgrades, runtime }) {
  await expectAnswer(
    `${url}/fetch/page`,
    { method: 'HEAD', accept: 'text/markdown' },
    { 'content-length': '4' },
  );
  await checkHono(`${url}/hono`);
  await checkFormats(`${url}/hono/echo`);
  for (const base of [`${url}/fetch`, `${url}/hono`]) {
    for (const [route, request, expected] of CASES) {
      await expectAnswer(`${base}/${route}`, request, expected);
    }
    const broken = await fetch(`${base}/broken`);
    await assert.rejects(broken.text(), `${base}: a body that failed looks whole`);
    await checkRelays(base, runtime);
    await checkDeparture(base);
    if (upgrades) await checkUpgrade(base);
  }
}
