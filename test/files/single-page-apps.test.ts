// A fallback beside an API, crawlers and prefetches.
import { createFileServer } from '@conneg/files';
import { CLIENTS } from '../../examples/src/playground/clients';
import { onEverySite } from './sites';

const PAGE = { accept: CLIENTS.get('Chrome').accept };
const fallback = 'index.html';

test.each([
  [{ skip: '/api' }, "skip must be an array, such as ['/api']"],
  [{ skip: ['api'] }, "skip[0] must be a path without *, such as '/api'"],
  [{ skip: ['/api/*'] }, 'covers all below it'],
  [{ fallbackIf: () => true }, 'fallbackIf has no page to send'],
  [{ fallback, fallbackIf: true }, 'fallbackIf must be a function'],
  [{ redirect: 'no' }, 'redirect must be true or false'],
])('%j throws at set-up', (options, message) => {
  expect(() => createFileServer({ root: 'public', ...options })).toThrow(message);
});

onEverySite((serve, name) => {
  test('skip leaves a path and all below it to the application, with no Vary', async () => {
    const files = [fallback, 'api/a.json', 'apiary.html'];
    const { get, text } = await serve(files, { fallback, skip: ['/api', '/a/b/'] });
    for (const path of ['/api', '/api/', '/api/a.json', '/API/x?y', '/%61pi/a.json', '/a/b/c']) {
      const { text: sent, headers } = await get(path, PAGE);
      expect([path, sent, headers.vary]).toEqual([path, 'application', undefined]);
    }
    expect([await text('/apiary', PAGE), await text('/a', PAGE)]).toEqual([files[2], fallback]);
  });

  test.each(['/api', '/app/api'])('under a prefix, skip takes %s', async (path) => {
    const { text } = await serve([fallback], { fallback, prefix: '/app', skip: [path] });
    expect([await text('/app/api/a', PAGE), await text('/app/a', PAGE)]).toEqual([
      'application',
      fallback,
    ]);
  });

  test('fallbackIf decides in place of Accept, and is not asked about a file', async () => {
    const fallbackIf = jest.fn(async ({ query }) => query.page !== undefined);
    const { get, text } = await serve([fallback, 'a.js'], { fallback, fallbackIf });
    expect([await text('/a.js'), await text('/')]).toEqual(['a.js', fallback]);
    expect(fallbackIf).not.toHaveBeenCalled();
    expect(await get('/teams/7?page', { accept: '*/*' })).toMatchObject({
      status: 200,
      text: fallback,
    });
    expect(await text('/teams/7', PAGE)).toBe('application');
    expect(fallbackIf).toHaveBeenCalledTimes(2);
  });

  test('an error of fallbackIf reaches the error handler', async () => {
    const fallbackIf = () => Promise.reject(Object.assign(new Error('Oh'), { status: 403 }));
    expect(await (await serve([fallback], { fallback, fallbackIf })).text('/a')).toBe('caught Oh');
  });

  test.each([{}, { fallbackIf: () => true }])('probes get no fallback, with %p', async (more) => {
    const { text } = await serve([fallback, 'ads.txt'], { fallback, ...more });
    for (const path of [
      ...['/robots.txt', '/llms.txt', '/docs/llms-full.txt', '/sitemap_index.xml?a'],
      ...['/favicon.ico', '/apple-touch-icon-120x120.png', '/.well-known/change-password'],
    ]) {
      expect([path, await text(path, PAGE)]).toEqual([path, 'application']);
    }
    expect(await text('/ads.txt', PAGE)).toBe('ads.txt');
    expect(await text('/repository/robots.txt', PAGE)).toBe(fallback);
  });

  test('a probe does get the page of notFound', async () => {
    const { get } = await serve(['404.html'], { notFound: '404.html' });
    expect(await get('/robots.txt', PAGE)).toMatchObject({ status: 404, text: '404.html' });
  });

  test.each(['sec-purpose', 'purpose'])('a prefetch by %s gets no page as a script', async (by) => {
    const { get, text } = await serve([fallback], { fallback });
    const prefetch = { ...PAGE, [by]: 'prefetch' };
    const headers = { vary: 'Accept, Sec-Purpose, Purpose' };
    for (const path of ['/assets/old.js', '/assets/old.css']) {
      expect(await get(path, prefetch)).toMatchObject({ text: 'application', headers });
    }
    expect(await get('/packages/chart.js', PAGE)).toMatchObject({ text: fallback, headers });
    expect(await text('/teams/7', prefetch)).toBe(fallback);
  });

  test('a stray percent sign is a miss', async () => {
    // Fastify's router refuses it unless it is escaped first.
    const rewrites = name.startsWith('Fastify') ? { '/50%-off': '/50%25-off' } : {};
    const { text } = await serve([fallback], { fallback }, { rewrites });
    expect([await text('/50%-off', PAGE), await text('/50%-off')]).toEqual([
      fallback,
      'application',
    ]);
  });

  test('.cjs goes out as JavaScript', async () => {
    const { headers } = await (await serve(['a.cjs'])).get('/a.cjs');
    expect(headers['content-type']).toBe('text/javascript; charset=utf-8');
  });

  describe('redirect: false', () => {
    const files = [fallback, 'a:b/index.html', 'guide/index.html', 'guide.md', 'empty/a.txt'];

    test("serves a folder's page without its slash, with links that lead to its files", async () => {
      const { get, text } = await serve(files, { redirect: false });
      expect(await get('/guide?a', PAGE)).toMatchObject({
        status: 200,
        text: 'guide/index.html',
        headers: {
          'content-location': 'guide/index.html',
          link: '<guide.md>; rel="alternate"; type="text/markdown"',
          vary: 'Accept',
        },
      });
      expect((await get('/a:b')).headers['content-location']).toBe('a%3Ab/index.html');
      expect(await text('/guide', { accept: 'text/markdown' })).toBe('guide.md');
      expect([await text('/guide/'), await text('/empty')]).toEqual([files[2], 'application']);
    });

    test.each([
      ['/docs', { prefix: '/docs' }, {}],
      ['/de', {}, { paths: { languages: ['en', 'de'] } }],
    ])('serves the root at %s', async (path, options, site) => {
      const { get } = await serve(files, { redirect: false, ...options }, site);
      const headers = { 'content-location': `${path.slice(1)}/index.html` };
      expect(await get(path)).toMatchObject({ status: 200, text: fallback, headers });
    });
  });
});
