// Servers that are sound, or hostile, in ways that could mislead the check or keep it busy.
import { gzipSync } from 'node:zlib';
import { check } from '@conneg/check';

const page = (body, headers = {}) =>
  new Response(body, { headers: { 'content-type': 'text/html', ...headers } });

/** Seeded. One of twenty tips, by chance. */
function tips(seed) {
  return () => `tip${String.fromCharCode(97 + ((seed = (seed * 48271) % 2147483647) % 20))}`;
}

test('a page that shows one of several texts by chance is no finding', async () => {
  for (let seed = 1; seed <= 15; seed++) {
    const tip = tips(seed);
    expect([seed, (await check(() => page(`<p>Hello<p>${tip()}`))).findings]).toEqual([seed, []]);
  }
});

test('such a page is a finding if it is also translated', async () => {
  const tip = tips(1);
  const greeting = ({ headers }) =>
    /^de/.test(headers.get('accept-language')) ? 'Hallo' : 'Hello';
  const { findings } = await check((request) => page(`<p>${greeting(request)}<p>${tip()}`));
  expect(findings.map(({ message }) => message)).toEqual([
    expect.stringContaining('depends on Accept-Language'),
  ]);
});

test('a long list of codings is not undone, since each may unpack to the limit', async () => {
  // Only what is undone to its last layer would show that this one is false.
  const body = gzipSync(gzipSync(gzipSync('Mars')));
  const { findings } = await check(() => page(body, { 'content-encoding': 'gzip,gzip,gzip,gzip' }));
  expect(findings).toEqual([]);
});
