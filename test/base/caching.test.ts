import fc from 'fast-check';
import { createNegotiator } from '@conneg/core';
import { inEveryAdapter } from '../support/frameworks';

const MOUNTS = [
  { tieBreak: 'client', languages: ['en', 'de'] },
  { tieBreak: 'server', languages: ['de', 'en'], fallback: true },
];

const visit = fc.record({
  route: fc.nat(MOUNTS.length - 1),
  types: fc.shuffledSubarray(['a/a', 'a/b', 'c/c'], { minLength: 1, maxLength: 2 }),
  accept: fc.constantFrom('*/*', 'a/b, a/a', 'a/*;q=0.5, c/c', 'a/a;q=0'),
  language: fc.constantFrom('*', 'de, en', 'en-GB'),
});

inEveryAdapter((serve) => {
  test('routes that share one changing offer array answer as if nothing were cached', async () => {
    const shared = [];
    const handler = (io) => {
      const choice = io.negotiate(shared);
      if (choice) return io.send({ ...choice });
    };
    const routes = await Promise.all(MOUNTS.map((route) => serve({ route, handler })));

    const holds = fc.asyncProperty(visit, async ({ route, types, accept, language }) => {
      shared.splice(0, shared.length, ...types);
      const { status, body } = await routes[route].get({ accept, 'accept-language': language });
      // Headers this long are never cached.
      const uncached = createNegotiator({ ...MOUNTS[route], types }).negotiate({
        accept: accept.padEnd(600),
        'accept-language': language.padEnd(600),
      });
      expect(status).toBe(uncached.status ?? 200);
      if (uncached.ok) expect(body).toEqual(JSON.parse(JSON.stringify(uncached)));
    });
    await fc.assert(holds, { seed: 9111, numRuns: 150 });
  });
});
