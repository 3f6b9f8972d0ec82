// Searches options, translations, slugs and visitors for a loop, a way off the site or a missing Vary.
import fc from 'fast-check';
import { LanguagePaths } from '@conneg/core/features/language-paths';

const SITE = 'https://site.example';
const RUNS = { seed: 20261225, numRuns: Number(process.env.SEARCH_RUNS ?? 60) };
const MOST_REDIRECTS = 4;
const LANGUAGES = ['en', 'de', 'de-CH', 'pt-BR'];
const ROUTES = ['/', '/a', '/b', '/pt', '/a.js', '/p/1', '/p/new', '/d/a'];
const SLUGS = [
  {},
  { '/a': '/b', '/b': '/a' },
  { '/a': '/ü', '/p/:id': '/q/:id', '/p/new': '/q/neu' },
  { '/': '/start', '/b': '/x.js', '/d/*rest': '/e/f/*rest' },
  { '/a': '/de', '/b': '/pt', '/p/:id': '/:id/p' },
];
const PIECES = [
  ...ROUTES,
  ...['/en', '/EN', '/de', '/de-CH', '/de-AT', '/pt-br', '/en-US', '/api', '/%C3%BC', '/q', '/neu'],
  ...[
    '/start',
    '/x.js',
    '/e/f',
    '/p',
    '//',
    '\\',
    '/..',
    '/%2e',
    '/other.example',
    '%',
    '"',
    '\xe9',
  ],
];

const paths = fc
  .tuple(
    fc.array(fc.constantFrom(...PIECES), { maxLength: 3 }),
    fc.constantFrom('', '', '?a=//b', '?lang=en', '?lang=de', '?hl=de-CH', '?utm_a=b'),
  )
  .map(([pieces, query]) => pieces.join('').replace(/^(?!\/)/, '/') + query);

const sites = fc
  .record({
    languages: fc.shuffledSubarray(LANGUAGES, { minLength: 1 }),
    prefix: fc.constantFrom('always', 'except-default'),
    cookie: fc.boolean(),
    query: fc.constantFrom('lang', 'hl'),
    skip: fc.constantFrom([], ['/api']),
    languageMatching: fc.constantFrom('best', 'nearest', 'lookup'),
    table: fc.dictionary(fc.constantFrom(...ROUTES), fc.subarray(LANGUAGES)),
    slugs: fc.constantFrom(...SLUGS),
    withSlugs: fc.subarray(LANGUAGES),
  })
  .map(({ table, slugs, withSlugs, ...options }) => {
    const translated = withSlugs.filter((each) => options.languages.includes(each));
    const byLanguage = (slug) => Object.fromEntries(translated.map((each) => [each, slug]));
    const entries = Object.entries(slugs).map(([route, slug]) => [route, byLanguage(slug)]);
    return { ...options, table, paths: Object.fromEntries(entries) };
  });

const visitors = fc.record({
  'accept-language': fc.constantFrom('', 'en', 'de', 'de-CH, pt;q=0.5', 'ja', '*;q=0'),
  cookie: fc.constantFrom('', 'lang=de', 'lang=en', 'lang=pt-BR', 'lang=xx'),
  'sec-fetch-site': fc.constantFrom('same-origin', 'none'),
  'sec-purpose': fc.constantFrom('', '', 'prefetch'),
});

/** As a browser asks for it. */
function follow(link) {
  const url = new URL(link, SITE);
  if (url.origin !== SITE) throw new Error(`${link} leaves the site.`);
  return url.pathname + url.search;
}

function open({ table, ...options }) {
  const exists = (path, language) => table[path]?.includes(language) ?? false;
  const site = new LanguagePaths({ ...options, exists });
  const ask = (url, headers) => site.answer({ method: 'GET', url, headers, request: {} });
  function visit(start, given) {
    const headers = { ...given };
    for (let url = start, count = 0; count <= MOST_REDIRECTS; count++) {
      const answer = ask(url, headers);
      if (!answer.status) return answer;
      headers.cookie = answer.headers['Set-Cookie']?.split(';')[0] ?? headers.cookie;
      url = follow(answer.headers.Location);
    }
    throw new Error(`${start} loops.`);
  }
  const languagesOf = ({ url }) =>
    options.languages.filter((each) => exists(routeOf({ url }), each));
  return { ask, visit, languagesOf };
}

const routeOf = ({ url }) => url.split('?')[0];
const routes = fc.constantFrom(...ROUTES);

/** Tries many cases on each site, since a site takes longer to set up than to ask. */
function search(arbitraries, check) {
  const cases = fc.array(fc.tuple(...arbitraries), { minLength: 1, maxLength: 60, size: 'max' });
  const property = fc.property(sites, cases, (options, all) => {
    const site = { ...open(options), languages: options.languages };
    for (const each of all) check(site, ...each);
  });
  fc.assert(property, RUNS);
}

test('each visit ends on the site, in a language that has the page', () => {
  search([paths, visitors], ({ visit, languagesOf }, path, headers) => {
    const page = visit(path, headers);
    const having = languagesOf(page);
    if (having.length === 0 || page.language === undefined) return;
    expect(having).toContain(page.language);
    expect(page.alternates.map(({ language }) => language)).toEqual(having);
  });
});

test('a prefix ends in its language if that has the page, whoever follows it', () => {
  search([routes, visitors], ({ visit, languagesOf, languages }, route, headers) => {
    for (const language of languages) {
      const page = visit(`/${language}${route}`, headers);
      const having = languagesOf(page);
      if (having.length === 0 || having.includes(language)) expect(page.language).toBe(language);
    }
  });
});

test('the menu leads to the same page in the language that was picked', () => {
  search([routes, visitors], ({ visit }, route, headers) => {
    const page = visit(route, headers);
    for (const { language, switchHref } of page.alternates) {
      const next = visit(follow(switchHref), headers);
      expect([next.language, routeOf(next)]).toEqual([language, routeOf(page)]);
    }
  });
});

test("no link and no route's redirect is made to leave the site", () => {
  search([paths, paths, visitors], ({ visit }, path, link, headers) => {
    const page = visit(path, headers);
    const made = [page.keepLanguage(link), page.localizeHref(link)].filter((each) => each !== link);
    for (const href of [
      ...made,
      ...page.alternates.flatMap((each) => [each.href, each.switchHref]),
    ]) {
      expect(href).toMatch(/^\/(?!\/)[^"<>\\]*$/);
      follow(href);
    }
  });
});

test('a header outside Vary never changes the answer', () => {
  search([paths, visitors, visitors], ({ ask }, path, first, second) => {
    const answer = ask(path, first);
    const vary = answer.vary ?? answer.headers.Vary?.split(', ') ?? [];
    const same = vary.map((name) => [name.toLowerCase(), first[name.toLowerCase()]]);
    expect(ask(path, { ...second, ...Object.fromEntries(same) })).toEqual(answer);
  });
});
