// The edge runtime of Next.js has some functions of Node that only throw.
import { setTimeout as sleep } from 'node:timers/promises';

async function* slowly(values) {
  for (const value of values) {
    await sleep(5);
    yield value;
  }
}

const { setImmediate } = globalThis;
afterEach(() => Object.assign(globalThis, { setImmediate }));

const refuse = () => {
  throw new Error('A Node.js API is used');
};

describe.each([
  ['throws', refuse],
  ['is missing', undefined],
])('where setImmediate %s', (_, stub) => {
  const request = new Request('http://localhost/');
  let conneg;

  beforeEach(async () => {
    Object.assign(globalThis, { setImmediate: stub });
    jest.resetModules();
    conneg = (await import('@conneg/fetch')).negotiation({ types: ['json'] });
  });

  test('a long stream arrives whole', async () => {
    const response = await conneg.respondWith(request, { json: () => slowly(['[1', ',2', ']']) });
    expect(await response.text()).toBe('[1,2]');
  });

  test('a long export arrives whole', async () => {
    const rows = Array.from({ length: 20 }, (_, id) => ({ id }));
    const response = await conneg.sendNegotiated(request, slowly(rows));
    expect(await response.json()).toEqual(rows);
  });
});
