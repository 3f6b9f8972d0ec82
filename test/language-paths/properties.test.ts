// A client follows redirects as a browser does, from targets that are spelt in any way.
import fc from 'fast-check';
import { LanguagePaths } from '@conneg/core/features/language-paths';
import { LANGUAGES, serving, SITES } from './sites';

const SITE = 'https://site.example';
const SEED = 20261221;
/** To the offer's spelling, to no prefix, and to the visitor's language. */
const MOST_REDIRECTS = 3;

const PIECES = [
  ...['/', '/', '/', '//', '\\', '/\\', '%2F', '%5C', '/.', '/..', '/%2e%2E', '@', ':', '%', '%09'],
  ...['/en', '/en', '/EN', '/de', '/De', '/pt-br', '/pt-BR', '/%65n', '/app', '/api', '/about'],
  ...['other.example', '/other.example/', 'https:', '.js', '.html', '"', "'", '<', '\xe9', '#'],
];
const QUERIES = [
  '',
  '',
  '?',
  '?x=//a',
  '?lang=en',
  '?lang=de&lang=en',
  '?lang=xx&lang=de',
  '?&lang=',
];

const targets = fc
  .tuple(fc.array(fc.constantFrom(...PIECES), { maxLength: 5 }), fc.constantFrom(...QUERIES))
  .map(([pieces, query]) => pieces.join('').replace(/^(?!\/)/, '/') + query);

const settings = fc.record({
  languages: fc.shuffledSubarray(LANGUAGES, { minLength: 1 }),
  prefix: fc.constantFrom('always', 'except-default'),
  cookie: fc.constantFrom(true, false, 'locale'),
  skip: fc.constantFrom([], ['/api']),
  origin: fc.constantFrom(undefined, SITE),
});

const visitors = fc.record({
  keepsCookies: fc.boolean(),
  headers: fc.record({
    'accept-language': fc.constantFrom('', 'en', 'de', 'pt', 'ja', '*;q=0'),
    cookie: fc.constantFrom('', 'lang=de', 'lang=en; locale=de', 'lang=xx'),
  }),
});

const addressOf = (link) => {
  const url = new URL(link, SITE);
  expect(url.origin).toBe(SITE);
  return url.pathname + url.search;
};

async function visit(ask, start, { keepsCookies, headers: given }) {
  const headers = { ...given, cookie: keepsCookies ? given.cookie : '' };
  let target = start;
  // A browser's first request is spelt normally, and this one may need a step for that.
  for (let count = 0; count <= MOST_REDIRECTS + 1; count++) {
    const response = await ask(target, headers);
    if (response.location === undefined) return response;
    expect(response.location).toMatch(/^\/(?![/\\])[!-~]*$/);
    const [cookie] = response['set-cookie'] ?? [];
    if (cookie && keepsCookies) headers.cookie = cookie.split(';')[0];
    target = addressOf(response.location);
  }
  throw new Error(`${start} loops.`);
}

function clientOf(options) {
  const paths = new LanguagePaths(options);
  return (url, headers) => {
    const answer = paths.answer({ method: 'GET', url, headers, request: {} });
    const { Location: location, 'Set-Cookie': cookie, Vary: vary } = answer.headers ?? {};
    return {
      ...answer,
      location,
      'set-cookie': cookie && [cookie],
      vary: vary?.split(', ') ?? answer.vary ?? [],
    };
  };
}

const bases = fc.constantFrom('', '/app');

test('no setting loops, and no redirect or link leaves the site', () =>
  fc.assert(
    fc.asyncProperty(settings, bases, targets, visitors, async (options, base, target, visitor) => {
      const page = await visit(
        clientOf({ ...options, base: base || undefined }),
        base + target,
        visitor,
      );
      for (const link of page.alternates.flatMap(({ href, switchHref }) => [href, switchHref])) {
        addressOf(link);
        expect(link).not.toMatch(/[^!-~]|["'<>\\]/);
      }
    }),
    { seed: SEED, numRuns: 3000 },
  ));

test('the menu leads to the same page in the language that was picked, with or without cookies', () =>
  fc.assert(
    fc.asyncProperty(settings, targets, visitors, async (options, target, visitor) => {
      const ask = clientOf(options);
      const headers = { ...visitor.headers, 'sec-fetch-site': 'same-origin' };
      const page = await visit(ask, addressOf(SITE + target), visitor);
      for (const { language, switchHref } of page.alternates) {
        const next = await visit(ask, addressOf(switchHref), { ...visitor, headers });
        const pathOf = ({ url }) => url.split('?')[0].replaceAll("'", '%27');
        expect([next.language, pathOf(next)]).toEqual([language, pathOf(page)]);
      }
    }),
    { seed: SEED, numRuns: 1000 },
  ));

test('a header outside Vary never changes the answer', () => {
  const headers = fc.tuple(visitors, fc.constantFrom('same-origin', 'none'));
  const fields = headers.map(([visitor, site]) => ({ ...visitor.headers, 'sec-fetch-site': site }));
  const property = fc.property(
    settings,
    targets,
    fields,
    fields,
    (options, target, first, second) => {
      const ask = clientOf(options);
      const answer = ask(target, first);
      const same = answer.vary.map((name) => [name.toLowerCase(), first[name.toLowerCase()]]);
      expect(ask(target, { ...second, ...Object.fromEntries(same) })).toEqual(answer);
    },
  );
  fc.assert(property, { seed: SEED, numRuns: 1000 });
});

describe.each(Object.keys(SITES))('%s', (name) => {
  const serve = serving();

  test.each([
    ['always', undefined],
    ['except-default', undefined],
    ['except-default', '/app'],
  ])('with prefix %s under %s, no target loops, leaves the site or fails', async (prefix, base) => {
    const ask = await serve(SITES[name]({ options: { languages: LANGUAGES, prefix }, base }));
    const property = fc.asyncProperty(targets, visitors, async (target, visitor) => {
      const { status } = await visit(ask, (base ?? '') + target, visitor);
      expect(status).toBeLessThan(500);
    });
    await fc.assert(property, { seed: SEED, numRuns: 60 });
  });
});
