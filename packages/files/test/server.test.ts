import fs from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import { pathToFileURL } from 'node:url';
import { createFileServer } from '@conneg/files';
import { BoundedCache } from '../src/caches';

const root = fs.mkdtempSync(join(tmpdir(), 'conneg-files-'));
afterAll(() => fs.rmSync(root, { recursive: true }));
afterEach(() => jest.restoreAllMocks());

const responseHeaders = { getHeader: () => undefined };
const clientOf = (options) => {
  const serve = createFileServer(options);
  return async (path) =>
    String(
      (await serve({ method: 'GET', path, originalUrl: path, headers: {}, responseHeaders }))?.body,
    );
};

test.each([
  [undefined, "an object such as { root: 'public' }"],
  ['public', "an object such as { root: 'public' }"],
  [{}, 'root must be a path or a file: URL, but is undefined'],
  [{ root, language: ['en'] }, '"language" is unknown in serveFiles'],
  [{ root, languages: 'en' }, 'languages must be an array'],
  [{ root, languages: ['e n'] }, 'languages[0]'],
  [{ root, prefix: 'assets' }, "prefix must be a path such as '/assets'"],
  [{ root, maxAge: '1 month' }, 'maxAge must be milliseconds'],
  [{ root, maxAge: -1 }, 'maxAge must be milliseconds'],
  [{ root, immutable: true }, 'without a maxAge'],
  [{ root, upgradeImages: 'yes' }, 'upgradeImages must be true or false'],
  [{ root, setHeaders: {} }, 'setHeaders must be a function'],
  [{ root: [] }, 'root must be a path or a file: URL, but is an empty array'],
  [{ root: [root, 1] }, 'root[1] must be a path'],
  [{ root, fallbak: 'index.html' }, 'Did you mean "fallback"?'],
  [{ root, extensions: true }, "extensions must be an array, such as ['html'], or false"],
  [{ root, extensions: ['htlm'] }, 'extensions[0] must be a known extension'],
  [{ root, extensions: ['html', 'js'] }, 'such a file needs its full name'],
  [{ root, dotfiles: 'allow' }, "dotfiles must be an array, such as ['.well-known']"],
  ...['..', '.', 'env', '.a/b'].map((name) => [{ root, dotfiles: [name] }, 'starts with a dot']),
  ...['../a.html', '.a.html', 'a/', join(root, 'a.html')].map((fallback) => [
    { root, fallback },
    "fallback must be a public file's path from root",
  ]),
  [{ root, fallback: 'a.html', notFound: 'b.html' }, 'Give only one of them'],
])('mistake %# throws at set-up', (options, message) => {
  expect(() => createFileServer(options)).toThrow(message);
});

test('a folder is listed once for each change, and never for a file asked for by its name', async () => {
  const names = Array.from({ length: 50 }, (_, index) => `page-${index}`);
  for (const name of names) fs.writeFileSync(join(root, `${name}.html`), name);
  await sleep(30);
  const readdir = jest.spyOn(fs.promises, 'readdir');
  const get = clientOf({ root: pathToFileURL(root) });

  for (const name of names) expect(await get(`/${name}.html`)).toBe(name);
  expect(readdir).toHaveBeenCalledTimes(0);
  expect(await Promise.all(names.map((name) => get(`/${name}`)))).toEqual(names);
  expect(await get('/new')).toBe('undefined');
  expect(readdir).toHaveBeenCalledTimes(1);

  fs.writeFileSync(join(root, 'new.md'), 'new');
  await sleep(30);
  expect([await get('/new'), await get('/page-1')]).toEqual(['new', 'page-1']);
  expect(readdir).toHaveBeenCalledTimes(2);
});

test('a listing that failed is tried again', async () => {
  fs.writeFileSync(join(root, 'again.md'), 'again');
  await sleep(30);
  jest.spyOn(fs.promises, 'readdir').mockRejectedValueOnce(new Error('EMFILE'));
  const get = clientOf({ root });
  await expect(get('/again')).rejects.toThrow('EMFILE');
  expect(await get('/again')).toBe('again');
});

test('requests share the readings of a large folder, even while it changes', async () => {
  const large = join(root, 'large');
  fs.mkdirSync(large);
  for (let index = 0; index < 1500; index++) {
    fs.writeFileSync(join(large, `a-page-with-a-long-name-${index}.html`), String(index));
  }
  const readings = [jest.spyOn(fs.promises, 'readdir'), jest.spyOn(fs.promises, 'opendir')];
  const get = clientOf({ root: large });
  const indexes = Array.from({ length: 50 }, (_, index) => String(index * 30));
  const answers = indexes.map((index) => get(`/a-page-with-a-long-name-${index}`));
  expect(await Promise.all(answers)).toEqual(indexes);
  expect(readings.flatMap(({ mock }) => mock.calls).length).toBeLessThanOrEqual(2);

  const first = get('/none');
  await sleep(1);
  fs.writeFileSync(join(large, 'late.html'), 'late');
  expect([await get('/late'), await first]).toEqual(['late', 'undefined']);
});

test('a folder whose parent has left the root is not served', async () => {
  fs.mkdirSync(join(root, 'site/a/b'), { recursive: true });
  fs.writeFileSync(join(root, 'site/a/b/c.txt'), 'c');
  const get = clientOf({ root: join(root, 'site') });
  expect(await get('/a/b/c.txt')).toBe('c');
  fs.renameSync(join(root, 'site/a'), join(root, 'outside'));
  fs.symlinkSync('../outside', join(root, 'site/a'));
  expect(await get('/a/b/c.txt')).toBe('undefined');
});

test('a cache keeps to its limit, and keeps what is in use', () => {
  const cache = new BoundedCache(10);
  const keys = Array.from({ length: 100 }, (_, index) => String(index));
  cache.set('used', true, 2);
  for (const key of keys) {
    expect(cache.get('used')).toBe(true);
    cache.set(key, true, 2);
  }
  expect(keys.filter((key) => cache.get(key))).toHaveLength(4);

  cache.set('huge', true, 50);
  expect(['used', 'huge', ...keys].filter((key) => cache.get(key))).toEqual(['huge']);
});
