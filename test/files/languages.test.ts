// The language that a mount in front has settled.
import { onEverySite } from './sites';

const languages = ['en', 'de', 'pt-BR'];
const ENGLISH = { accept: 'text/html', 'accept-language': 'en' };
const TAGGED = ['team.en.html', 'team.de.html', 'team.pt-BR.html'];
const IN_FOLDERS = ['en/team.html', 'de/team.html', 'pt-br/team.html'];
const namesIn = (vary = '') => vary.split(', ').filter(Boolean).sort();

onEverySite((serve) => {
  const override = { language: { cookie: 'lang', query: 'lang' } };

  test.each([
    ['both', { languages }, { languages, override }],
    ['the mount', {}, { languages, override }],
    ['serveFiles', { languages }, { override }],
  ])('takes an override, with the languages given to %s', async (_, options, before) => {
    const { get, text } = await serve([...TAGGED, 'de/team.html'], options, { before });
    const { text: sent, headers } = await get('/team', { ...ENGLISH, cookie: 'lang=de' });
    expect([sent, headers['content-language']]).toEqual(['team.de.html', 'de']);
    expect(await text('/team?lang=pt-BR', ENGLISH)).toBe('team.pt-BR.html');
    const byHeader = await get('/team', { 'accept-language': 'de', cookie: 'lang=xx' });
    expect(byHeader.text).toBe('team.de.html');
    for (const { vary } of [headers, byHeader.headers]) {
      expect(namesIn(vary)).toEqual(['Accept-Language', 'Cookie']);
    }
  });

  test.each([[TAGGED], [IN_FOLDERS]])('a prefix finds one of %j, with no Vary', async (files) => {
    const { get } = await serve(files, {}, { paths: { languages } });
    for (const [index, language] of languages.entries()) {
      const { text, headers } = await get(`/${language}/team`, { ...ENGLISH, cookie: 'lang=en' });
      expect([text, headers['content-language'], headers.vary]).toEqual([
        files[index],
        language,
        undefined,
      ]);
    }
    expect((await get('/team', { 'accept-language': 'de' })).headers.location).toBe('/de/team');
  });

  test('a language without a file gets the first, labelled truly, whatever the header says', async () => {
    const { get } = await serve(TAGGED.slice(0, 2), { languages }, { paths: { languages } });
    const { text, headers } = await get('/pt-BR/team', { 'accept-language': 'de' });
    expect([text, headers['content-language'], headers.vary]).toEqual([
      'team.en.html',
      'en',
      undefined,
    ]);
  });

  test("a language whose folder lacks a page gets the first's, labelled truly", async () => {
    const files = ['en/team.html', 'en/404.html', 'en/logo.png', 'logo.png', 'de/other.html'];
    const { get, text } = await serve(files, { notFound: '404.html' }, { paths: { languages } });
    const headers = { 'content-language': 'en' };
    expect(await get('/de/team', ENGLISH)).toMatchObject({ status: 200, text: files[0], headers });
    expect(await get('/de/none', ENGLISH)).toMatchObject({ status: 404, text: files[1], headers });
    expect(await text('/de/logo.png')).toBe('logo.png');
    expect(await text('/en/other', ENGLISH)).toBe('en/404.html');
  });

  describe('a file without a tag, asked for by its own name', () => {
    const files = ['team.html', 'team.de.html', 'logo.png', 'logo.de.png', 'a.css', 'a.css.pt-br'];

    test("gives way to the prefix's language", async () => {
      const { get, text } = await serve(files, {}, { paths: { languages } });
      const { text: sent, headers } = await get('/de/team.html', ENGLISH);
      expect([sent, headers['content-location'], headers.vary]).toEqual([
        files[1],
        files[1],
        undefined,
      ]);
      for (const [path, file] of Object.entries({
        '/en/team.html': 'team.html',
        '/pt-BR/team.html': 'team.html',
        '/en/team.de.html': 'team.de.html',
        '/de/logo.png': 'logo.de.png',
        '/logo.png': 'logo.png',
        '/pt-BR/a.css': 'a.css.pt-br',
      })) {
        expect([path, await text(path, { 'accept-language': 'de' })]).toEqual([path, file]);
      }
    });

    test.each(['fallback', 'notFound'])('does so as the page of %s', async (option) => {
      const { text } = await serve(files, { [option]: 'team.html' }, { paths: { languages } });
      expect(await text('/de/none', ENGLISH)).toBe('team.de.html');
      expect(await text('/en/none', ENGLISH)).toBe('team.html');
    });

    test('gives way to a cookie, and so varies on it, but not to Accept-Language', async () => {
      const site = { before: { override }, preset: { etag: '"v1"' } };
      const { get } = await serve([...files, 'b.css'], { languages }, site);
      const named = await get('/team.html', { cookie: 'lang=de' });
      const unnamed = await get('/team.html', { 'accept-language': 'de' });
      expect([named.text, unnamed.text]).toEqual(['team.de.html', 'team.html']);
      expect(named.headers.etag).not.toBe(unnamed.headers.etag);
      for (const { headers } of [named, unnamed]) expect(namesIn(headers.vary)).toContain('Cookie');
      expect((await get('/b.css', { cookie: 'lang=de' })).headers.vary).toBeUndefined();
    });

    test('stays where no language is settled', async () => {
      const { get } = await serve(files, { languages });
      const { text, headers } = await get('/team.html', { 'accept-language': 'de' });
      expect([text, headers.vary]).toEqual(['team.html', undefined]);
    });
  });

  test("a language's folder is reached by its prefix alone", async () => {
    const files = ['de/a.html', 'de/index.html', 'pt-br/a.html', 'en/app.html', 'docs/de/a.html'];
    const { get, text } = await serve(files, { fallback: 'en/app.html' }, { paths: { languages } });
    for (const path of ['/en/de/a', '/de/de/a', '/en/de', '/en/de/', '/en/pt-br/a.html']) {
      expect([path, await text(path)]).toEqual([path, 'application']);
    }
    expect(await text('/en/docs/de/a')).toBe('docs/de/a.html');
    const headers = { 'content-language': 'en' };
    expect(await get('/de/none', ENGLISH)).toMatchObject({ text: 'en/app.html', headers });
  });

  test.each([
    [[], ['de']],
    [['pt-br/a.html'], ['de', 'pt-BR']],
    [['en/a.html'], [...languages, 'x-default']],
    [['a.html'], [...languages, 'x-default']],
  ])('with de/a.html and %j, Link names %j', async (others, expected) => {
    const { get } = await serve(['de/a.html', ...others], {}, { paths: { languages } });
    const { link } = (await get('/de/a', ENGLISH)).headers;
    expect(Array.from(link.matchAll(/hreflang="(.*?)"/g), ([, tag]) => tag)).toEqual(expected);
  });

  test('under a base path, the root gets its slash', async () => {
    const paths = { languages, base: '/app' };
    const { get } = await serve(['index.de.html'], { prefix: '/app' }, { paths });
    expect((await get('/app')).headers.location).toBe('/app/en/');
    expect((await get('/app/de')).headers.location).toBe('/app/de/');
    expect((await get('/app/de/')).headers['content-location']).toBe('index.de.html');
  });

  test('redirects keep the prefix', async () => {
    const files = ['index.html', 'de/index.html', 'de/docs/index.html', 'blog/index.de.html'];
    const { get, text } = await serve(files, {}, { paths: { languages } });
    for (const [path, file] of [
      ['/de', 'de/index.html'],
      ['/en', 'index.html'],
      ['/de/docs', 'de/docs/index.html'],
      ['/de/blog', 'blog/index.de.html'],
    ]) {
      expect((await get(`${path}?a=1`)).headers.location).toBe(`${path}/?a=1`);
      expect(await text(`${path}/`)).toBe(file);
    }
    expect(await (await serve([], {}, { paths: { languages } })).text('/de')).toBe('application');
  });

  test('assets and the error page follow the prefix', async () => {
    const files = ['logo.png', 'de/logo.png', 'app.js', '404.html', 'de/404.html'];
    const { get, text } = await serve(files, { notFound: '404.html' }, { paths: { languages } });
    const paths = ['/logo.png', '/de/logo.png', '/en/logo.png', '/de/app.js'];
    expect(await Promise.all(paths.map((path) => text(path)))).toEqual([
      'logo.png',
      'de/logo.png',
      'logo.png',
      'app.js',
    ]);
    expect(await get('/de/none', ENGLISH)).toMatchObject({
      status: 404,
      text: 'de/404.html',
      headers: { vary: 'Accept', 'content-language': 'de' },
    });
    expect(await text('/en/none', ENGLISH)).toBe('404.html');
  });

  test.each([
    ['always', '/de/team', 'team.de'],
    ['always', '/de/team', 'de/team'],
    ['except-default', '/team', 'team.en'],
    ['except-default', '/team', 'en/team'],
  ])("with prefix '%s', the links of %s lead to %s", async (prefix, path, stem) => {
    const files = [`${stem}.html`, `${stem}.md`];
    const { url, get } = await serve(files, {}, { paths: { languages, prefix } });
    const follow = async (href) => (await fetch(new URL(href, url + path))).text();
    const { headers } = await get(path, ENGLISH);
    const [, markdown] = /<([^>]*)>; rel="alternate"; type="text\/markdown"/.exec(headers.link);
    expect([await follow(headers['content-location']), await follow(markdown)]).toEqual(files);
    expect(headers.link).toContain(`<${path}>; rel="alternate"; hreflang=`);
    const { text, headers: labels } = await get(path, { accept: 'text/markdown' });
    expect([text, labels['content-language']]).toEqual([files[1], /de|en/.exec(stem)[0]]);
  });
});
