import { mkdirSync, renameSync, rmSync, symlinkSync } from 'node:fs';
import { join } from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import { brotliCompressSync, gzipSync } from 'node:zlib';
import { BUILT, onEverySite, write } from './sites';

const DAY = 86_400;
const after = (seconds) => new Date(BUILT.getTime() + seconds * 1000);

onEverySite((serve) => {
  test.each([0, 30])("a small file's ETag is that of its content, %i ms apart", async (pause) => {
    const { root, get } = await serve({ 'index.html': 'one' });
    await sleep(pause);
    const known = { 'if-none-match': (await get('/')).headers.etag };
    write(root, 'index.html', 'two');
    await sleep(pause);
    expect(await get('/', known)).toMatchObject({ status: 200, text: 'two' });
    write(root, 'index.html', 'one', after(DAY));
    expect((await get('/', known)).status).toBe(304);
  });

  test('a time that a tool has pinned is no validator', async () => {
    const { root, get } = await serve([]);
    const time = new Date('1985-10-26T08:15:00Z');
    write(root, 'a.txt', 'a', time);
    const { status, headers } = await get('/a.txt', { 'if-modified-since': time.toUTCString() });
    expect([status, headers['last-modified']]).toEqual([200, undefined]);
  });

  test('a time in the future is given as the present, and resumes no download', async () => {
    const { root, get } = await serve([]);
    write(root, 'a.txt', 'abc', new Date('2999-01-01'));
    const { date, 'last-modified': modified } = (await get('/a.txt')).headers;
    expect(modified).toBe(date);
    expect((await get('/a.txt', { range: 'bytes=1-', 'if-range': modified })).text).toBe('abc');
  });

  test('serves a Kubernetes volume, through an update', async () => {
    const { root, text } = await serve(['.env', '.git/config', '..other/a.txt', '../outside.txt']);
    const link = (name, target) => symlinkSync(target, join(root, name));
    const publish = (folder) => {
      for (const name of ['index.html', 'css/a.css', '.env']) write(root, `${folder}/${name}`);
      link('..data_tmp', folder);
      renameSync(join(root, '..data_tmp'), join(root, '..data'));
    };
    publish('..2026_01');
    for (const name of ['index.html', 'css']) link(name, `..data/${name}`);
    const hidden = ['.env', '..data/.env', '.git/config', '..other/a.txt', '../outside.txt'];
    hidden.forEach((target, index) => link(`${index}.txt`, target));
    await sleep(30);
    const both = async () => [await text('/'), await text('/css/a.css')];
    expect(await both()).toEqual(['..2026_01/index.html', '..2026_01/css/a.css']);
    const paths = [
      '/..data/index.html',
      '/..2026_01/',
      ...hidden.map((_, index) => `/${index}.txt`),
    ];
    for (const path of paths) expect([path, await text(path)]).toEqual([path, 'application']);

    const next = '..2026_02_03_04_05_06.789';
    publish(next);
    rmSync(join(root, '..2026_01'), { recursive: true });
    expect(await both()).toEqual([`${next}/index.html`, `${next}/css/a.css`]);
  });

  describe.each([
    ['gzip', 'a.js.gz', gzipSync],
    ['br', 'a.js.br', brotliCompressSync],
  ])('a copy in %s', (encoding, name, pack) => {
    async function start(files) {
      const { root, get } = await serve(files);
      const isSent = async () => {
        await sleep(25);
        const { status, headers } = await get('/a.js', { 'accept-encoding': encoding });
        expect(status).toBe(200);
        return headers['content-encoding'] === encoding;
      };
      return { root, isSent };
    }

    test('is sent exactly while it holds the text of its source', async () => {
      const { root, isSent } = await start({ 'a.js': 'new', [name]: pack('new') });
      expect(await isSent()).toBe(true);
      write(root, 'a.js', 'old', after(-DAY));
      expect(await isSent()).toBe(false);
      write(root, name, pack('3rd'), after(1));
      expect(await isSent()).toBe(false);
      write(root, 'a.js', '3rd', after(DAY));
      expect(await isSent()).toBe(true);
      write(root, 'a.js', '4th', after(DAY));
      expect(await isSent()).toBe(false);
    });

    test('gives way if it is cut short, empty, longer or a folder', async () => {
      const text = Array.from({ length: 9000 }, (_, index) => index * 7919).join();
      const { root, isSent } = await start({ 'a.js': text });
      for (const bytes of [
        pack(text).subarray(0, -99),
        '',
        pack(`${text}!`),
        pack(text.slice(0, -1)),
      ]) {
        write(root, name, bytes);
        expect(await isSent()).toBe(false);
      }
      rmSync(join(root, name));
      mkdirSync(join(root, name));
      expect(await isSent()).toBe(false);
    });
  });

  test('a small copy gives way, wherever it is cut or damaged', async () => {
    const source = 'export const answer = 42;\n'.repeat(9);
    const packed = brotliCompressSync(source);
    const { root, text } = await serve({ 'a.js': source });
    for (const bytes of [
      packed.subarray(0, 4),
      packed.subarray(0, -1),
      Buffer.alloc(packed.length),
      brotliCompressSync('another text, '.repeat(9)).subarray(0, -1),
    ]) {
      write(root, 'a.js.br', bytes);
      expect(await text('/a.js', { 'accept-encoding': 'br' })).toBe(source);
    }
  });

  test('a copy that cannot be unpacked goes by its times', async () => {
    const { root, text } = await serve(['a.js', 'a.js.zst']);
    const sent = () => text('/a.js', { 'accept-encoding': 'zstd' });
    expect(await sent()).toBe('a.js.zst');
    write(root, 'a.js', 'restored', after(-DAY));
    expect(await sent()).toBe('restored');
    write(root, 'a.js.zst', 'ahead', after(DAY));
    await sent();
    write(root, 'a.js', 'deployed', after(DAY + 1));
    expect(await sent()).toBe('ahead');
  });
});
