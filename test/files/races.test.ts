// Files that move under a request, and requests that wait behind others.
import { randomBytes } from 'node:crypto';
import fs from 'node:fs';
import { connect } from 'node:net';
import { join } from 'node:path';
import { buffer } from 'node:stream/consumers';
import { setTimeout as sleep } from 'node:timers/promises';
import { onEverySite, write } from './sites';

const languages = ['en', 'de'];
const { open } = fs;
afterEach(() => jest.restoreAllMocks());

onEverySite((serve) => {
  test.each([
    ['/p', 'p.de.html', 'p.en.html', undefined],
    ['/de/p.html', 'p.de.html', 'p.html', { languages }],
    ['/de/p', 'de/p.html', 'p.html', { languages }],
  ])('%s, while %s is gone at each opening, gets %s', async (path, fleeting, staying, paths) => {
    const { root, get } = await serve([fleeting, staying], { languages }, { paths });
    jest.spyOn(fs, 'open').mockImplementation((file, flags, done) => {
      if (file !== join(root, fleeting)) return open(file, flags, done);
      fs.rmSync(file);
      open(file, flags, (...result) => (write(root, fleeting), done(...result)));
    });
    const { text, headers } = await get(path, { 'accept-language': 'de' });
    expect([text, headers.vary]).toEqual([staying, paths ? undefined : 'Accept-Language']);
  });

  test('a remembered file is not served once a folder above it has left the root', async () => {
    const { root, text } = await serve(['a/b/c.txt']);
    await sleep(30);
    expect(await text('/a/b/c.txt')).toBe('a/b/c.txt');
    fs.renameSync(join(root, 'a'), join(root, '../outside'));
    fs.symlinkSync('../outside', join(root, 'a'));
    expect(await text('/a/b/c.txt')).toBe('application');
  });

  test("nor once the root is a release that only links to the last one's folder", async () => {
    const files = ['1/a/b.txt', '2/c.txt'];
    const { root, text } = await serve(files, (folder) => ({ root: join(folder, 'current') }));
    fs.symlinkSync('1', join(root, 'current'));
    fs.symlinkSync('../1/a', join(root, '2/a'));
    await sleep(30);
    expect(await text('/a/b.txt')).toBe(files[0]);
    fs.symlinkSync('2', join(root, 'next'));
    fs.renameSync(join(root, 'next'), join(root, 'current'));
    expect(await text('/a/b.txt')).toBe('application');
  });

  describe.each([200_000, 600_000])('pipelined requests for files of %i bytes', (size) => {
    const names = Array.from({ length: 40 }, (_, index) => `${index}.bin`);
    const ask = (name, more = '') => `GET /${name} HTTP/1.1\r\nHost: a\r\n${more}\r\n`;

    test('get their own bytes and ETags', async () => {
      const files = Object.fromEntries(names.slice(0, 4).map((name) => [name, randomBytes(size)]));
      const { url, get } = await serve(files);
      const socket = connect(new URL(url).port, '127.0.0.1');
      socket.write(
        ask('0.bin') + ask('1.bin') + ask('2.bin') + ask('3.bin', 'Connection: close\r\n'),
      );
      let rest = await buffer(socket);
      for (const [name, bytes] of Object.entries(files)) {
        const start = rest.indexOf('\r\n\r\n') + 4;
        expect(String(rest.subarray(0, start))).toContain((await get(`/${name}`)).headers.etag);
        expect(rest.subarray(start, start + size).equals(bytes)).toBe(true);
        rest = rest.subarray(start + size);
      }
    });

    test('hold little while they wait', async () => {
      const files = Object.fromEntries(names.map((name) => [name, Buffer.alloc(size)]));
      const { url, text } = await serve({ ...files, 'first.bin': Buffer.alloc(30e6), last: 'z' });
      const socket = connect(new URL(url).port, '127.0.0.1');
      socket.write(ask('first.bin'));
      await sleep(100);
      const allocate = jest.spyOn(Buffer, 'allocUnsafeSlow');
      socket.write(names.map((name) => ask(name)).join(''));
      await sleep(100);
      await text('/last');
      socket.destroy();
      const sizes = allocate.mock.calls.flat();
      expect(sizes.filter((each) => each === size)).toEqual([]);
      expect(sizes.filter((each) => each > 16_384).length).toBeLessThan(names.length / 2);
    });
  });
});
