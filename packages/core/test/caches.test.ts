// These count computations, not time.
import { HeaderMemo } from '../src/cache/header-memo';

const CHROME = 'text/html,application/xhtml+xml,application/xml;q=0.9,*/*;q=0.8';
const COMMON = [CHROME, '*/*', 'application/json, text/plain, */*'];

/** Asks for a common header after each 20 new ones, and gives the share that had to be computed. */
function missRateAmid(floodOf) {
  let misses = 0;
  const memo = new HeaderMemo((header) => (misses += Number(COMMON.includes(header))));
  let sent = 0;
  const flood = (count) => {
    for (let index = 0; index < count; index++) memo.get(floodOf(String(sent++).padStart(7, '0')));
  };
  flood(100_000);
  const rounds = 20_000;
  for (let round = 0; round < rounds; round++) {
    memo.get(COMMON[round % COMMON.length]);
    flood(20);
  }
  return misses / rounds;
}

test.each([
  ['of all shapes', (id) => `a/${id}`.padStart(Number(id) % 400)],
  ['with the fingerprint of a common one', (id) => CHROME.slice(0, 10) + id + CHROME.slice(17)],
])('common headers get into the cache and stay, amid a flood of headers %s', (_, floodOf) => {
  expect(missRateAmid(floodOf)).toBeLessThan(0.03);
});

test('headers that were common once make room for those that are now', () => {
  let misses = 0;
  const memo = new HeaderMemo(() => misses++);
  for (let era = 0; era < 6; era++) {
    const headers = ['a', 'b', 'c'].map((id) => CHROME.slice(0, 10) + id + era + CHROME.slice(12));
    for (let round = 0; round < 6000; round++) {
      if (round === 5000) misses = 0;
      for (const header of headers) memo.get(header);
    }
    expect(misses).toBe(0);
  }
});
