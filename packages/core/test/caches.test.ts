// These count computations, not time.
import { createNegotiator } from '@conneg/core';
import { HeaderMemo } from '../src/cache/header-memo';

test('language headers that differ in one tag are all remembered', () => {
  let misses = 0;
  const memo = new HeaderMemo(() => misses++, { isDiverse: true });
  const others = 'de fr es it nl pl ru ja ko zh tr sv'.split(' ');
  for (let round = 0; round < 2; round++) {
    for (const other of others) memo.get(`en-US,en;q=0.9,${other};q=0.8`);
  }
  expect(misses).toBe(others.length);
});

test('headers share a choice only if all that it tells is the same', () => {
  const { negotiate } = createNegotiator({ types: ['a/a'], languages: ['en'] });
  const choose = (accept, language = 'en') => negotiate({ accept, 'accept-language': language });
  expect(choose('a/a, b/b')).toBe(choose('a/a, c/c'));
  expect(choose('a/a;q=0.5').matches.type.quality).toBe(0.5);
  expect(choose('A/a').matches.type.range).toBe('A/a');
  expect(choose('a/a;profile=p').matches.type.parameters).toEqual({ profile: 'p' });
  expect(choose('a/a', 'en-GB').matches.language).toMatchObject({ range: 'en-GB', via: 'related' });
});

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
