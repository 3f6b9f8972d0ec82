import { CLIENTS } from '../../examples/src/playground/clients';
import { onEverySite } from './sites';

const PAGE = CLIENTS.get('Chrome').accept;
const IMAGE = 'image/avif,image/webp,image/apng,image/svg+xml,image/*,*/*;q=0.8';
const languages = ['en', 'de', 'pt-BR'];
const HERO = ['hero.avif', 'hero.webp', 'hero.jpg'];
const APP = ['app.js', 'app.js.br', 'app.js.zst', 'app.js.gz'];

/** Takes rows of a header's value and the file that it must get. `undefined` sends no header. */
async function expectFiles({ text }, path, header, rows, others = {}) {
  const got = [];
  for (const [value] of rows) {
    got.push([value, await text(path, { ...others, ...(value && { [header]: value }) })]);
  }
  expect(got).toEqual(rows);
}

onEverySite((serve) => {
  test('chooses a language, with the tag on either side of the extension', async () => {
    const files = ['index.en.html', 'index.html.de', 'index.pt-br.html'];
    const site = await serve(files, { languages });
    for (const path of ['/', '/index', '/index.html']) {
      await expectFiles(site, path, 'accept-language', [
        ['de-AT,en;q=0.5', 'index.html.de'],
        ['pt', 'index.pt-br.html'],
        ['fr', 'index.en.html'],
        [undefined, 'index.en.html'],
      ]);
    }
    const { headers } = await site.get('/', { 'accept-language': 'pt', accept: 'image/png' });
    expect(headers).toMatchObject({
      'content-type': 'text/html; charset=utf-8',
      'content-language': 'pt-BR',
      'content-location': 'index.pt-br.html',
      vary: 'Accept-Language',
    });
    expect(await site.text('/index.de', { 'accept-language': 'en' })).toBe('index.html.de');
  });

  test('a file without a tag stands in for the first language', async () => {
    const files = ['a.html', 'a.de.html', 'b.html', 'b.en.html', 'b.de.html'];
    const site = await serve(files, { languages });
    await expectFiles(site, '/a', 'accept-language', [
      ['en, de;q=0.5', 'a.html'],
      ['de, en;q=0.5', 'a.de.html'],
      ['fr', 'a.html'],
      [undefined, 'a.html'],
    ]);
    await expectFiles(site, '/b', 'accept-language', [
      ['en', 'b.en.html'],
      ['fr', 'b.html'],
    ]);
  });

  test('only listed tags are languages', async () => {
    const files = ['a.en.html', 'a.pl.html', 'a.html.pl', 'run.pl', 'b.html.br', 'b.html.en'];
    const asked = { 'accept-language': 'pl, br' };
    const plain = await serve(files, { languages: ['en'] });
    expect(await plain.text('/a', asked)).toBe('a.en.html');
    expect(await plain.text('/b', asked)).toBe('b.html.en');

    const more = [...files, 'c.html', 'c.html.br'];
    const { get } = await serve(more, { languages: ['en', 'pl', 'br'] });
    const labels = async (path, headers = asked) => {
      const response = await get(path, headers);
      return [
        response.text,
        response.headers['content-language'],
        response.headers['content-encoding'],
      ];
    };
    expect(await labels('/a')).toEqual(['a.html.pl', 'pl', undefined]);
    expect(await labels('/run.pl')).toEqual(['run.pl', undefined, undefined]);
    expect(await labels('/b')).toEqual(['b.html.br', 'br', undefined]);
    expect(await labels('/c')).toEqual(['c.html', undefined, undefined]);
    expect(await labels('/c.html.br')).toEqual(['c.html.br', undefined, undefined]);
    expect(await labels('/c', { 'accept-encoding': 'br' })).toEqual(['c.html.br', undefined, 'br']);
  });

  test('Markdown is for those who prefer it, whatever is compressed', async () => {
    const site = await serve(['page.html', 'page.md', 'page.html.br']);
    const rows = [
      ['text/markdown, text/html', 'page.md'],
      ['text/markdown;variant=GFM, */*', 'page.md'],
      [PAGE, 'page.html.br'],
      ['*/*', 'page.html.br'],
      [undefined, 'page.html.br'],
    ];
    await expectFiles(site, '/page', 'accept', rows, { 'accept-encoding': 'gzip, br' });
    expect((await site.get('/page', { accept: 'text/markdown' })).headers).toMatchObject({
      'content-type': 'text/markdown; charset=utf-8',
      vary: 'Accept, Accept-Encoding',
    });
  });

  test('a browser gets HTML, even if only the Markdown is in its language', async () => {
    const site = await serve(['a.en.html', 'a.de.md', 'a.md'], { languages });
    const rows = [
      [PAGE, 'a.en.html'],
      ['*/*', 'a.en.html'],
      ['text/markdown', 'a.de.md'],
    ];
    await expectFiles(site, '/a', 'accept', rows, { 'accept-language': 'de' });
  });

  test('an image comes in the newest format that the client names', async () => {
    const site = await serve([...HERO, 'hero.png', 'new.avif', 'new.webp']);
    await expectFiles(site, '/hero', 'accept', [
      [IMAGE, 'hero.avif'],
      [PAGE, 'hero.avif'],
      ['image/webp,image/avif,*/*', 'hero.avif'],
      ['image/jpeg,image/webp', 'hero.webp'],
      ['image/webp,image/avif;q=0.5', 'hero.webp'],
      ['image/avif;q=0,image/*', 'hero.jpg'],
      ['image/png,image/*', 'hero.png'],
      ['image/*', 'hero.jpg'],
      ['*/*', 'hero.jpg'],
      [undefined, 'hero.jpg'],
    ]);
    expect(await site.text('/new', { accept: '*/*' })).toBe('new.webp');
    expect((await site.get('/hero')).headers.vary).toBe('Accept');
  });

  test('among images, the language comes before the format', async () => {
    const site = await serve(['map.en.avif', 'map.en.png', 'map.de.png'], { languages });
    const rows = [
      ['de, en;q=0.5', 'map.de.png'],
      ['en', 'map.en.avif'],
    ];
    await expectFiles(site, '/map', 'accept-language', rows, { accept: IMAGE });
    const onlyAvif = { accept: 'image/avif', 'accept-language': 'de' };
    expect(await site.text('/map', onlyAvif)).toBe('map.en.avif');
  });

  test('a file asked for by its name is chosen by encoding alone, and never refused', async () => {
    const site = await serve(APP, { languages });
    const others = { accept: 'image/png', 'accept-language': 'xx, *;q=0' };
    const rows = [
      ['gzip, deflate, br, zstd', 'app.js.br'],
      ['gzip, zstd', 'app.js.zst'],
      ['gzip, br;q=0.5', 'app.js.gz'],
      ['deflate, identity;q=0', 'app.js'],
      ['br,'.repeat(3000), 'app.js'],
      [undefined, 'app.js'],
    ];
    await expectFiles(site, '/app.js', 'accept-encoding', rows, others);
    const { headers } = await site.get('/app.js', { 'accept-encoding': 'zstd' });
    expect(headers).toMatchObject({
      'content-type': 'text/javascript; charset=utf-8',
      'content-encoding': 'zstd',
      'content-length': '10',
      vary: 'Accept-Encoding',
    });
    expect(headers['content-location']).toBeUndefined();
  });

  test.each([
    ['app.js.gz', 'application/gzip'],
    ['hero.jpg', 'image/jpeg'],
    ['LICENSE', 'application/octet-stream'],
    ['html', 'application/octet-stream'],
    ['ü 100%.txt', 'text/plain; charset=utf-8'],
  ])('%s goes out as it is, as %s', async (name, type) => {
    const { get } = await serve([...APP, ...HERO, name]);
    const asked = { accept: IMAGE, 'accept-encoding': 'gzip' };
    const { text, headers } = await get(`/${encodeURIComponent(name)}?v=1`, asked);
    expect([text, headers['content-type']]).toEqual([name, type]);
    expect([headers['content-encoding'], headers.vary]).toEqual([undefined, undefined]);
  });

  test('upgradeImages answers with a newer format that the client names', async () => {
    const site = await serve([...HERO, 'alone.png'], { upgradeImages: true });
    await expectFiles(site, '/hero.jpg', 'accept', [
      [IMAGE, 'hero.avif'],
      ['image/webp,*/*', 'hero.webp'],
      ['*/*', 'hero.jpg'],
      ['text/html', 'hero.jpg'],
    ]);
    expect((await site.get('/hero.jpg', { accept: IMAGE })).headers).toMatchObject({
      'content-type': 'image/avif',
      'content-location': 'hero.avif',
      vary: 'Accept',
    });
    expect((await site.get('/hero.jpg')).headers.vary).toBe('Accept');
    expect(await site.text('/hero.avif', { accept: 'image/webp' })).toBe('hero.avif');
    expect((await site.get('/alone.png')).headers.vary).toBeUndefined();
  });

  test('a 406 links to the variants, as text', async () => {
    const { get } = await serve(['<b>.html', '<b>.md', '<b>.md.gz', '<b>.orig']);
    const { status, headers, text } = await get('/%3Cb%3E', { accept: 'application/json' });
    expect([status, headers.vary]).toEqual([406, 'Accept, Accept-Encoding']);
    expect(JSON.parse(text).variants).toEqual([
      { type: 'text/html', href: '%3Cb%3E.html' },
      { type: 'text/markdown', href: '%3Cb%3E.md' },
    ]);
  });

  test('leftovers are no variants, but a page may have a dot in its name', async () => {
    const { text } = await serve(['app.js.map', 'old.css.br', 'notes.bak', 'node.js.html']);
    const asked = { 'accept-encoding': 'br' };
    for (const path of ['/app.js', '/app', '/old.css', '/old', '/notes']) {
      expect(await text(path, asked)).toBe('application');
    }
    expect(await text('/node.js')).toBe('node.js.html');
  });
});
