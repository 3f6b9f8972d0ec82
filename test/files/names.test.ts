// Which files a name may find.
import { rmSync } from 'node:fs';
import { join } from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import { gzipSync } from 'node:zlib';
import { onEverySite, write } from './sites';

const languages = ['en', 'de'];
const MARKDOWN = { accept: 'text/markdown, text/html' };
const linkTo = (href) => `<${href}>; rel="alternate"; type="text/markdown"`;

/** Takes the text that each path must get. */
async function expectTexts({ text }, expected, headers) {
  const got = {};
  for (const path of Object.keys(expected)) got[path] = await text(path, headers);
  expect(got).toEqual(expected);
}

onEverySite((serve) => {
  test('assets and server-side sources answer to their own names alone', async () => {
    const extensions =
      'css scss js mjs cjs jsx ts map woff2 ttf eot wasm htc php pl sh shtml rs c tpl'.split(' ');
    const files = extensions.flatMap((each) => [`index.${each}`, `login.${each}`, `a.de.${each}`]);
    const { get, text } = await serve([...files, 'page.html', 'page.css'], { languages });
    for (const path of ['/', '/index', '/login', '/a', '/a.de', '/a.php']) {
      expect([path, await text(path)]).toEqual([path, 'application']);
    }
    expect([await text('/login.css'), await text('/a.js')]).toEqual(['login.css', 'a.de.js']);
    const page = await get('/page', { accept: 'text/css' });
    expect([page.text, page.headers.vary]).toEqual(['page.html', undefined]);
  });

  test('an index is a page or a data document', async () => {
    const files = ['a/index.png', 'a/index.svg', 'a/index.webmanifest', 'a/index.zip'];
    const site = await serve([
      ...files,
      'b/index.json',
      'c/index.rss',
      'd/index.htm',
      'd/index.html',
    ]);
    await expectTexts(site, {
      '/a/': 'application',
      '/b/': 'b/index.json',
      '/c/': 'c/index.rss',
      '/d/': 'd/index.html',
    });
  });

  test('extensions limits what a short name finds', async () => {
    const files = ['a.html', 'a.md', 'b.json', 'c.de.HTML', 'd.png', 'd.png.webp'];
    const site = await serve(files, { languages, extensions: ['html', '.PNG'] });
    await expectTexts(
      site,
      {
        '/a': 'a.html',
        '/b': 'application',
        '/b.json': 'b.json',
        '/c': 'c.de.HTML',
        '/d': 'd.png',
      },
      { accept: 'text/markdown, image/webp, */*;q=0.5' },
    );
  });

  test('extensions: false keeps index pages, languages and compressed copies', async () => {
    const files = [
      'index.en.html',
      'index.de.html',
      'a.html',
      'a.html.br',
      'a.html.md',
      'b.de.html',
    ];
    const site = await serve([...files, 'c/index.html', 'c.md'], { languages, extensions: false });
    await expectTexts(
      site,
      {
        '/': 'index.de.html',
        '/a': 'application',
        '/a.html': 'a.html.br',
        '/b.html': 'b.de.html',
        '/b.de': 'application',
        '/c': 'Moved Permanently',
        '/c/': 'c/index.html',
      },
      { ...MARKDOWN, 'accept-language': 'de', 'accept-encoding': 'br' },
    );
  });

  test('a.png.webp is a newer a.png', async () => {
    const files = [
      'a.png',
      'a.png.webp',
      'a.png.avif',
      'lone.png.webp',
      'b.de.png',
      'b.de.png.webp',
    ];
    const site = await serve(files, { languages, upgradeImages: true });
    const webp = { accept: 'image/webp,*/*' };
    await expectTexts(
      site,
      {
        '/a': 'a.png.webp',
        '/a.png': 'a.png.webp',
        '/b': 'b.de.png.webp',
        '/lone.png': 'application',
      },
      webp,
    );
    await expectTexts(site, { '/a': 'a.png', '/a.png': 'a.png' });
    expect((await site.get('/a.png', { accept: 'image/webp,image/avif' })).headers).toMatchObject({
      'content-type': 'image/avif',
      'content-location': 'a.png.avif',
      vary: 'Accept',
    });
    expect(await (await serve(files)).text('/a.png', webp)).toBe('a.png');
  });

  test('page.html.md is the Markdown of page.html', async () => {
    const files = ['page.html', 'page.html.md', 'index.html', 'index.html.md'];
    const site = await serve([...files, 'a.en.html', 'a.de.html', 'a.de.html.md'], { languages });
    const paths = { '/page': 'page.html', '/page.html': 'page.html', '/': 'index.html' };
    for (const [path, page] of Object.entries(paths)) {
      expect(await site.get(path, MARKDOWN)).toMatchObject({
        text: `${page}.md`,
        headers: { 'content-type': 'text/markdown; charset=utf-8', vary: 'Accept' },
      });
      expect(await site.get(path)).toMatchObject({
        text: page,
        headers: { vary: 'Accept', link: linkTo(`${page}.md`) },
      });
    }
    expect(await site.text('/page.html', { accept: 'image/png' })).toBe('page.html');
    expect((await site.get('/a', MARKDOWN)).headers['content-language']).toBe('de');
  });

  test('guide.md is the Markdown of guide/index.html, without a redirect', async () => {
    const { root, get, text } = await serve(['guide/index.html', 'guide.md', 'guide.de.md'], {
      languages,
    });
    for (const [path, href] of [
      ['/guide', 'guide.md'],
      ['/guide/', '../guide.md'],
      ['/guide/index.html', '../guide.md'],
    ]) {
      const { text: sent, headers } = await get(path, MARKDOWN);
      expect([path, sent, headers['content-location']]).toEqual([path, 'guide.md', href]);
      expect(headers.vary).toMatch(/^Accept(,|$)/);
    }
    expect(await text('/guide', { ...MARKDOWN, 'accept-language': 'de' })).toBe('guide.de.md');
    expect(await get('/guide')).toMatchObject({ status: 301, headers: { vary: 'Accept' } });
    expect((await get('/guide/')).headers.link).toBe(linkTo('../guide.md'));

    // The folder of the page does not change when its Markdown comes or goes.
    await sleep(30);
    await get('/guide/');
    for (const name of ['guide.md', 'guide.de.md']) rmSync(join(root, name));
    await sleep(30);
    expect(await text('/guide/', MARKDOWN)).toBe('guide/index.html');
    write(root, 'guide.md');
    expect(await text('/guide/', MARKDOWN)).toBe('guide.md');
  });

  test('a page names its Markdown in Link, after the links that are there', async () => {
    const files = ['a.en.html', 'a.de.html', 'a.en.md', 'a.de.md', 'b>.html', 'b>.md', 'c.html'];
    const Link = '</app.css>; rel=preload';
    const { get } = await serve(files, { languages }, { preset: { Link } });
    const linksOf = async (...asked) => (await get(...asked)).headers.link;
    expect(await linksOf('/a', { 'accept-language': 'de' })).toBe(`${Link}, ${linkTo('a.de.md')}`);
    expect(await linksOf('/b%3E.html', MARKDOWN)).toBe(`${Link}, ${linkTo('b%3E.md')}`);
    expect([await linksOf('/a', MARKDOWN), await linksOf('/c')]).toEqual([Link, Link]);

    const limited = await serve(files, { languages, extensions: ['html'] });
    for (const path of ['/a', '/a.html']) {
      expect((await limited.get(path, MARKDOWN)).headers.link).toBe(linkTo('a.en.md'));
    }

    const setHeaders = (response) => response.setHeader('Link', Link);
    const { headers } = await (await serve(files, { setHeaders })).get('/b%3E');
    expect(headers.link).toBe(`${Link}, ${linkTo('b%3E.md')}`);
  });

  test('dotfiles serves the listed names, and no others', async () => {
    const files = [
      '.well-known/security.txt',
      '.well-known/.env',
      'a/.nojekyll',
      '.env',
      '.well/a',
    ];
    const site = await serve(files, { dotfiles: ['.well-known', '.nojekyll'] });
    await expectTexts(site, {
      '/.well-known/security.txt': '.well-known/security.txt',
      '/%2Ewell-known/security': '.well-known/security.txt',
      '/a/.nojekyll': 'a/.nojekyll',
      '/.well-known/.env': 'application',
      '/.well-known/../.env': 'Bad Request',
      '/.env': 'application',
      '/.well/a': 'application',
    });
  });

  test('roots are tried in order', async () => {
    const files = ['1/a.txt', '2/a.txt', '2/a.txt.gz', '2/b.txt', '1/c/d.txt', '2/c/index.html'];
    const site = await serve([...files, '1/e/f.txt', '2/e.html'], (root) => ({
      root: ['none', '1', '2'].map((name) => join(root, name)),
    }));
    await expectTexts(
      site,
      {
        '/a.txt': '1/a.txt',
        '/b': '2/b.txt',
        '/c': 'Moved Permanently',
        '/c/': '2/c/index.html',
        '/e': '2/e.html',
        '/g': 'application',
      },
      { 'accept-encoding': 'gzip' },
    );
  });

  test.each(['/über uns', '/%C3%BCber%20uns'])('serves under the prefix %s', async (prefix) => {
    const { get, text } = await serve(['a.txt'], { prefix });
    expect(await text('/%C3%BCber%20uns/a.txt')).toBe('a.txt');
    expect(await text('/%c3%bcber%20uns/a.txt')).toBe('a.txt');
    expect((await get('/%C3%BCber%20uns')).headers.location).toBe('/%C3%BCber%20uns/');
  });

  test('an .svgz goes out as SVG under gzip, once', async () => {
    const packed = gzipSync('<svg/>');
    const { get } = await serve({ 'a.svgz': packed, 'a.svgz.br': 'br' }, {}, { compress: true });
    for (const path of ['/a.svgz', '/a']) {
      expect(await get(path, { 'accept-encoding': 'gzip, br' })).toMatchObject({
        body: packed,
        headers: {
          'content-type': expect.stringMatching(/^image\/svg\+xml/),
          'content-encoding': 'gzip',
        },
      });
    }
  });
});
