import { check } from '@conneg/check';

const wantsCsv = (request) => request.headers.get('accept').startsWith('text/csv');
const answer = (status) => new Response('Mars', { status, headers: { vary: 'Accept' } });

test('a variant that fails is a finding', async () => {
  const { findings } = await check((request) => answer(wantsCsv(request) ? 500 : 200));
  expect(findings).toMatchObject([
    { kind: 'failure', message: '"A CSV client" gets a 500 where a browser does not.' },
  ]);
});

let requests = 0;
test.each([
  ['a refusal', (request) => answer(wantsCsv(request) ? 406 : 200)],
  ['an outage that begins on the way', () => answer(requests++ < 12 ? 200 : 503)],
])('%s is no failure of a variant', async (_, handler) => {
  const { findings } = await check(handler);
  expect(findings.map(({ kind }) => kind)).not.toContain('failure');
});
