// The parts of an application that are alike in every framework. The first of each is the usual.
import { Readable } from 'node:stream';

export const SECRET = 'hunter2';

const user = () => ({ name: 'Ada', cents: 1999, password: SECRET });

export const fail = () => {
  throw new Error('failed');
};

export const circular = () => {
  const value = { name: 'Ada' };
  return Object.assign(value, { self: value });
};

export const withoutPassword = (key, value) => (key === 'password' ? undefined : value);

export const redactText = (text) => text.replaceAll(SECRET, '***');

export const redact = (value) =>
  typeof value === 'object' && !Buffer.isBuffer(value) && !value?.pipe
    ? JSON.parse(JSON.stringify(value, withoutPassword))
    : value;

/** Gives another result if it is applied twice. */
export const inEuros = (value) => (value?.cents ? { ...value, cents: value.cents / 100 } : value);

export const errorBody = () => ({ error: 'failed', password: SECRET });

class Account {
  name = 'Ada';
  password = SECRET;
  toJSON() {
    return { name: this.name };
  }
}

/** As SDKs give them: to iterate one is to fetch all the pages after it. */
class Page {
  data = [{ name: 'Ada' }];
  #note;
  constructor(note) {
    this.#note = note;
  }
  async *[Symbol.asyncIterator]() {
    this.#note('fetched the next page');
    yield user();
  }
}

class PageWithJson extends Page {
  toJSON() {
    return { name: 'Ada' };
  }
}

async function* accounts() {
  yield* [new Account(), user()];
}

/**
 * `isData`: every framework sends it as JSON, so a CSV client must get CSV.
 * `fails`: no format can hold it.
 * `isBeyondJson`: other formats may succeed where JSON fails.
 * `inTwin`: conneg iterates the value, so its twin is given the items.
 */
export const VALUES = {
  'an object': { make: user, isData: true },
  'an array': { make: () => [user(), user()], isData: true },
  'an empty array': { make: () => [], isData: true },
  'markup and Unicode': { make: () => ({ name: '<b>Zoë & 报告</b>\u2028' }), isData: true },
  'a date and bytes': {
    make: () => ({ name: 'Ada', since: new Date(0), key: Buffer.from('ab') }),
    isData: true,
  },
  'members that JSON omits': {
    make: () => ({ name: 'Ada', none: undefined, reveal: () => 'hunter2', [Symbol()]: SECRET }),
    isData: true,
  },
  toJSON: { make: () => new Account(), isData: true },
  'nested toJSON': { make: () => ({ name: 'Ada', friends: [new Account()] }), isData: true },
  'toJSON that counts its calls': {
    make: () => ({
      calls: 0,
      toJSON() {
        return { name: `call ${++this.calls}` };
      },
    }),
    isData: true,
    countsCalls: true,
  },
  'toJSON of an array': {
    make: () => Object.assign([user()], { toJSON: () => ({ name: 'Ada' }) }),
    isData: true,
  },
  'toJSON that throws': { make: () => ({ toJSON: fail }), fails: true },
  'toJSON that gives nothing': { make: () => ({ ...user(), toJSON() {} }), isBeyondJson: true },
  'a page of an SDK': { make: (note) => new Page(note), isData: true },
  'a page with toJSON': {
    make: (note) => new PageWithJson(note),
    isData: true,
  },
  'a generator with toJSON': {
    make: () => Object.defineProperty(accounts(), 'toJSON', { value: () => ({ name: 'Ada' }) }),
    isData: true,
  },
  'a generator': { make: accounts, inTwin: () => [new Account(), user()] },
  'a cursor': {
    make() {
      const rows = accounts();
      return { batchSize: 10, close() {}, [Symbol.asyncIterator]: () => rows };
    },
    inTwin: () => [new Account(), user()],
  },
  'a Map': { make: () => ({ name: 'Ada', keys: new Map([['password', SECRET]]) }), isData: true },
  'a BigInt': { make: () => ({ name: 'Ada', id: 9007199254740993n }), isBeyondJson: true },
  'a circle': { make: circular, fails: true },
  'a number': { make: () => 42 },
  false: { make: () => false },
  null: { make: () => null },
  'a string': { make: () => 'plain text' },
  'a string of JSON': { make: () => '{"id": 9007199254740993}' },
  bytes: { make: () => Buffer.from('bytes') },
  'a stream of bytes': {
    make: () => Readable.from(['by', 'tes'], { objectMode: false }),
    except: 'Express',
  },
  'an Error': { make: () => Object.assign(new Error('failed'), { name: 'Ada' }) },
  'a throw': { make: fail },
};

/**
 * What the route sets before it sends.
 * `isNegotiated`: a value must then go out as CSV.
 * `failsLast`: Fastify finds the fault only after its hooks.
 */
export const HEADS = {
  'status 200': { isNegotiated: true },
  'status 201': { status: 201, headers: { location: '/users/1' }, isNegotiated: true },
  'status 204': { status: 204 },
  'status 302': { status: 302, headers: { location: '/login' } },
  'status 304': { status: 304, headers: { etag: '"v1"' } },
  'status 404': { status: 404, isNegotiated: true },
  'status 503': { status: 503, headers: { 'retry-after': '5' }, isNegotiated: true },
  'its own ETag': { headers: { etag: '"v1"', 'cache-control': 'max-age=5' }, isNegotiated: true },
  'its own Vary': { headers: { vary: 'Cookie', 'set-cookie': 'a=1' }, isNegotiated: true },
  'the type application/json': { headers: { 'content-type': 'application/json' } },
  'a JSON type with a charset': { headers: { 'content-type': 'application/json; charset=utf-8' } },
  'a JSON type with a version': { headers: { 'content-type': 'application/json; version=2' } },
  'a vendor type': { headers: { 'content-type': 'application/vnd.api+json' } },
  'the type text/plain': { headers: { 'content-type': 'text/plain' }, failsLast: true },
  'the type text/html': { headers: { 'content-type': 'text/html', etag: '"v1"' }, failsLast: true },
  'a header that Node rejects': {
    headers: { 'content-disposition': 'attachment; filename="报告.json"' },
    failsLast: true,
  },
};

export const REQUESTS = {
  GET: { method: 'GET' },
  HEAD: { method: 'HEAD' },
  POST: { method: 'POST' },
  DELETE: { method: 'DELETE' },
  // The tag is JSON's, so only a JSON client may be told that its copy is good.
  'a conditional GET': { method: 'GET', headers: { 'if-none-match': '"v1"' }, isForJson: true },
};
