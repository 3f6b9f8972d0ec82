// The addresses that agents guess.
import { onEverySite } from './sites';

const SPELLINGS = ['a.md', 'a.html.md', 'a/index.md', 'a/index.html.md'];
const languages = ['en', 'de'];

const resolved = (href, path) => href && new URL(href, `http://a${path}`).pathname;
const canonicalOf = ({ headers }, path) =>
  resolved(/<([^>]*)>; rel="canonical"/.exec(headers.link)?.[1], path);

onEverySite((serve) => {
  test.each(SPELLINGS)('every spelling finds %s, which names its page', async (name) => {
    const isInFolder = name.includes('/');
    const { get } = await serve([`x y/${name}`, isInFolder ? 'x y/a/index.html' : 'x y/a.html']);
    for (const path of [...SPELLINGS, 'a/.md'].map((each) => `/x%20y/${each}`)) {
      const answer = await get(path);
      const { 'content-location': location = path, vary } = answer.headers;
      expect([
        path,
        answer.text,
        resolved(location, path),
        canonicalOf(answer, path),
        vary,
      ]).toEqual([
        path,
        `x y/${name}`,
        `/x%20y/${name}`,
        isInFolder ? '/x%20y/a/' : '/x%20y/a.html',
        undefined,
      ]);
    }
  });

  test('a file of the very name wins, and one without a page names none', async () => {
    const { get } = await serve(SPELLINGS);
    for (const name of SPELLINGS) {
      const { text, headers } = await get(`/${name}`);
      expect([text, headers.link]).toEqual([name, undefined]);
    }
  });

  test('the home page, and a page of another shape than its Markdown', async () => {
    const { get } = await serve(['index.html', 'index.html.md', 'g.md', 'g/index.html']);
    for (const [path, text, page] of [
      ['/index.md', 'index.html.md', '/'],
      ['/.md', 'index.html.md', '/'],
      ['/g.md', 'g.md', '/g/'],
    ]) {
      const answer = await get(path);
      expect([path, answer.text, canonicalOf(answer, path)]).toEqual([path, text, page]);
    }
  });

  test('a guess finds Markdown alone, and only where extensions allows it', async () => {
    const files = ['a.html', 'b/index.md', 'c/index.md.html', '.d/index.md'];
    const { text } = await serve(files);
    for (const path of ['/a.md', '/c.md', '/.d.md', '/.d/.md']) {
      expect([path, await text(path)]).toEqual([path, 'application']);
    }
    expect(await (await serve(files, { extensions: ['html'] })).text('/b.md')).toBe('application');
  });

  test('Markdown that stands in for a translation does not name the translated page', async () => {
    const files = ['a.html', 'a.md', 'de/a.html', 'de/b.html', 'de/b.md'];
    const { get } = await serve(files, {}, { paths: { languages } });
    for (const [path, text, page] of [
      ['/de/a.md', 'a.md', undefined],
      ['/en/a.md', 'a.md', '/en/a.html'],
      ['/de/b.md', 'de/b.md', '/de/b.html'],
    ]) {
      const answer = await get(path);
      expect([path, answer.text, canonicalOf(answer, path)]).toEqual([path, text, page]);
    }
  });

  test('a guess keeps its language', async () => {
    const files = ['a/index.de.md', 'a/index.en.md', 'a/index.de.html'];
    const tagged = await serve(files, { languages });
    const answer = await tagged.get('/a.de.md');
    expect([answer.text, canonicalOf(answer, '/a.de.md')]).toEqual([files[0], `/${files[2]}`]);
    expect(await tagged.get('/a.md', { 'accept-language': 'de' })).toMatchObject({
      text: files[0],
      headers: { vary: 'Accept-Language' },
    });

    const inFolders = ['a.md', 'de/a/index.md', 'de/index.md'];
    const { text } = await serve(inFolders, {}, { paths: { languages } });
    expect([await text('/de/a.md'), await text('/en/de.md')]).toEqual([
      'de/a/index.md',
      'application',
    ]);
  });

  test('text/plain gets the Markdown where it would be refused', async () => {
    const { get } = await serve(['a.html', 'a.md', 'b.html', 'b.md', 'b.txt']);
    expect(await get('/a', { accept: 'text/plain' })).toMatchObject({
      text: 'a.md',
      headers: { 'content-type': 'text/markdown; charset=utf-8', vary: 'Accept' },
    });
    expect((await get('/b', { accept: 'text/plain' })).text).toBe('b.txt');
    expect((await get('/a', { accept: 'application/json, text/plain, */*' })).text).toBe('a.html');
    expect((await get('/a', { accept: 'text/plain, text/markdown;q=0' })).status).toBe(406);
  });
});
