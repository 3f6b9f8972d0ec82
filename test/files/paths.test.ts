import { renameSync, symlinkSync } from 'node:fs';
import { join } from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import { onEverySite, write } from './sites';

onEverySite((serve, name) => {
  // Fastify's router refuses it before any plugin sees it.
  const badEscape = name.startsWith('Fastify') ? 400 : 404;

  test('redirects a folder to its slash', async () => {
    const files = ['docs/index.html', 'docs.html', 'blog/first.html', 'blog.html', 'a b/c.txt'];
    const { get, text } = await serve(files);
    expect(await get('/docs?a=1')).toMatchObject({
      status: 301,
      headers: { location: '/docs/?a=1' },
    });
    expect((await get('/a%20b')).headers.location).toBe('/a%20b/');
    expect(await text('/docs/')).toBe('docs/index.html');
    expect(await text('/blog')).toBe('blog.html');
    expect(await text('/blog/')).toBe('application');
    expect(await text('//docs')).toBe('application');
  });

  test.each(['/static/v1', '/static/v1/'])('serves under the prefix %s', async (prefix) => {
    const { get, text } = await serve(['index.html', 'docs/a.txt'], { prefix });
    expect(await text('/static/v1/')).toBe('index.html');
    expect(await text('/static/v1/docs/a?x=/')).toBe('docs/a.txt');
    expect((await get('/static/v1')).headers.location).toBe('/static/v1/');
    expect((await get('/static/v1/docs')).headers.location).toBe('/static/v1/docs/');
    for (const path of ['/', '/docs/a.txt', '/static/v1docs/a.txt']) {
      expect(await text(path)).toBe('application');
    }
  });

  test("a miss and other methods are the application's, with no header added", async () => {
    const { get, url } = await serve(['a.txt', 'a.txt.gz', 'b/c.txt']);
    for (const [path, method] of [
      ['/'],
      ['/b.txt'],
      ['/a.txt/'],
      ['/a.txt/b'],
      ['/x/y'],
      ['/a.txt', 'DELETE'],
    ]) {
      const { status, text, headers } = await get(path, {}, method);
      expect([path, status, text]).toEqual([path, 404, 'application']);
      expect(headers.vary ?? headers['cache-control']).toBeUndefined();
    }
    expect((await get(`${url}/a.txt`)).text).toBe('a.txt');
  });

  test('odd paths get a 4xx, and neither dotfiles nor files outside are served', async () => {
    const files = ['a/b.txt', '.env', '.html', '.git/config', 'a/.page.html', '../outside.txt'];
    const { get } = await serve(Object.fromEntries(files.map((name) => [name, 'secret'])));
    for (const [path, expected] of [
      ['/../outside.txt', 400],
      ['/a/../../outside.txt', 400],
      ['/%2e%2e/outside.txt', 400],
      ['/..%2foutside.txt', 400],
      ['/..%5coutside.txt', 400],
      ['/a/b.txt%00', 400],
      ['/%', badEscape],
      ['/%c0%ae', badEscape],
      [`/${'a/'.repeat(3000)}`, 414],
      [`/${'a'.repeat(300)}`, 404],
      [`/${'a'.repeat(300)}/b`, 404],
      ['/%252e%252e/outside.txt', 404],
      ['/a%2Fb.txt', 404],
      ['/a%5Cb.txt', 404],
      ['/a//b.txt', 404],
      ['/a/./b.txt', 404],
      ['/.env', 404],
      ['/%2eenv', 404],
      ['/.git', 404],
      ['/.git/config', 404],
      ['/a/.page', 404],
      ['/__proto__', 404],
    ]) {
      const { status, text } = await get(path);
      expect([path, status]).toEqual([path, expected]);
      expect(text).not.toContain('secret');
    }
  });

  test('follows a link only to a public file under the root', async () => {
    const files = ['v2/a.txt', 'page.html', 'page.md', '.hidden/a.txt', '../public-2/a.txt'];
    const { root, get, text } = await serve(files);
    const link = (name, target) => symlinkSync(target, join(root, name));
    link('latest', 'v2');
    link('b.txt', 'v2/a.txt');
    link('out', '../public-2');
    link('dot', '.hidden');
    link('loop.txt', 'loop.txt');
    link('dot.txt', '.hidden/a.txt');
    link('later.txt', 'v2/later.txt');
    for (const name of ['out.txt', 'page.pdf', 'page.html.br']) link(name, '../public-2/a.txt');
    await sleep(30);

    for (const path of ['/latest/a', '/b', '/b.txt']) expect(await text(path)).toBe('v2/a.txt');
    for (const path of [
      '/out',
      '/out/a.txt',
      '/out.txt',
      '/dot/a.txt',
      '/dot.txt',
      '/loop.txt',
      '/later.txt',
    ]) {
      expect([path, await text(path)]).toEqual([path, 'application']);
    }
    expect(await text('/page', { 'accept-encoding': 'br' })).toBe('page.html');
    const refusal = await get('/page', { accept: 'application/pdf' });
    expect([refusal.status, refusal.text.includes('pdf')]).toEqual([406, false]);

    write(root, 'v2/later.txt');
    expect(await text('/later.txt')).toBe('v2/later.txt');
    renameSync(join(root, 'v2'), join(root, '../moved'));
    link('v2', '../moved');
    for (const path of ['/v2/a.txt', '/latest/a', '/b.txt'])
      expect(await text(path)).toBe('application');
  });

  test('the root may be missing at first, lie in a dotted folder, and be a link that moves', async () => {
    const { root, text } = await serve(['.releases/1/a.txt', '.releases/2/a.html'], (folder) => ({
      root: join(folder, 'current'),
    }));
    expect(await text('/a')).toBe('application');
    for (const [release, name] of [
      ['1', 'a.txt'],
      ['2', 'a.html'],
    ]) {
      symlinkSync(`.releases/${release}`, join(root, 'next'));
      renameSync(join(root, 'next'), join(root, 'current'));
      expect(await text('/a')).toBe(`.releases/${release}/${name}`);
    }
  });
});
