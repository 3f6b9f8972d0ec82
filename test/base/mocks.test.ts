import { EventEmitter, once } from 'node:events';
import { createMocks } from 'node-mocks-http';
import { negotiation } from '@conneg/express';

const serializers = { csv: (rows) => rows.join() };

describe.each([
  ['respondWith', (res) => res.respondWith({ json: () => [1, 2], csv: () => '1,2' })],
  [
    'an async handler',
    (res) => res.respondWith({ json: async () => [1, 2], csv: async () => '1,2' }),
  ],
  [
    'a handler that sends',
    (res) => res.respondWith({ json: () => res.json([1, 2]), csv: () => res.send('1,2') }),
  ],
  ['sendNegotiated', (res) => res.sendNegotiated([1, 2])],
])('%s works on the mocks of node-mocks-http', (_, route) => {
  test.each([
    ['application/json', 200, 'application/json', '[1,2]'],
    ['text/csv', 200, 'text/csv; charset=utf-8', '1,2'],
    ['image/png', 406, 'application/problem+json', expect.stringContaining('"status":406')],
  ])('for %s', async (accept, ...expected) => {
    const { req, res } = createMocks({ headers: { accept } }, { eventEmitter: EventEmitter });
    const ended = once(res, 'end');
    negotiation({ serializers })(req, res, (error) =>
      error ? res.emit('error', error) : route(res),
    );
    await ended;
    const body = String(res._getData()) || String(res._getBuffer());
    expect([res.statusCode, res.getHeader('content-type'), body]).toEqual(expected);
    expect(res.getHeader('vary')).toBe('Accept');
  });
});
