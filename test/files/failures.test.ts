// Files that are swapped, cut or locked while they are served, and clients that leave.
import { once } from 'node:events';
import fs from 'node:fs';
import { get as httpGet } from 'node:http';
import { connect } from 'node:net';
import { join } from 'node:path';
import { buffer } from 'node:stream/consumers';
import { setTimeout as sleep } from 'node:timers/promises';
import { gzipSync } from 'node:zlib';
import { onEverySite, openFilesUnder } from './sites';

const onLinux = fs.existsSync('/proc/self/fd') ? test : test.skip;
const { open } = fs;
afterEach(() => jest.restoreAllMocks());

/** Puts `act` in the place of opening files whose paths end so. It gets a function that does open. */
function onOpen(ending, act) {
  jest.spyOn(fs, 'open').mockImplementation((path, ...rest) => {
    const proceed = (done = rest.at(-1)) => open(path, ...rest.slice(0, -1), done);
    if (String(path).endsWith(ending)) act(proceed, rest.at(-1), path);
    else proceed();
  });
}

// Permissions do not hold for root, under whom containers run tests.
const deny = (ending) =>
  onOpen(ending, (proceed, done, path) =>
    done(
      Object.assign(new Error(`EACCES: permission denied, open '${path}'`), {
        code: 'EACCES',
        path,
      }),
    ),
  );

async function until(isDone) {
  for (let tries = 0; tries < 500 && !isDone(); tries++) await sleep(10);
}

onEverySite((serve) => {
  describe.each([10, 300_000])('a file of %i bytes', (size) => {
    test.each(['a/b.txt', 'a'])(
      'is not taken from outside when %s is a link for an instant',
      async (name) => {
        const files = { 'a/b.txt': 'p'.repeat(size), '../outside/a/b.txt': 's'.repeat(size) };
        const { root, text } = await serve(files);
        const [place, aside] = [join(root, name), join(root, 'aside')];
        onOpen('b.txt', (proceed, done) => {
          fs.renameSync(place, aside);
          fs.symlinkSync(join(root, '../outside', name), place);
          proceed((...result) => {
            fs.unlinkSync(place);
            fs.renameSync(aside, place);
            done(...result);
          });
        });
        expect(await text('/a/b.txt')).toBe('application');
        jest.restoreAllMocks();
        expect(await text('/a/b.txt')).toBe(files['a/b.txt']);
      },
    );

    test('is sent as it was opened, if a new one takes its name', async () => {
      const { root, text } = await serve({ 'a.txt': 'a'.repeat(size), next: 'b' });
      onOpen('a.txt', (proceed, done) =>
        proceed((...result) => {
          fs.renameSync(join(root, 'next'), join(root, 'a.txt'));
          done(...result);
        }),
      );
      expect(await text('/a.txt')).toBe('a'.repeat(size));
    });
  });

  test('an unreadable copy gives way, and an unreadable file is an error without a path', async () => {
    const { root, get } = await serve({ 'a.js': 'a', 'a.js.gz': gzipSync('a'), 'b.js': 'b' });
    deny('.gz');
    expect(await get('/a.js', { 'accept-encoding': 'gzip' })).toMatchObject({
      status: 200,
      text: 'a',
    });
    deny('b.js');
    const { status, text } = await get('/b.js');
    expect([status, text.includes(root), text]).toEqual([
      500,
      false,
      expect.stringContaining('EACCES'),
    ]);
  });

  test('a copy that is replaced after it was compared is not sent', async () => {
    const { text } = await serve({ 'a.js': 'a', 'a.js.gz': gzipSync('a') });
    let opened = 0;
    onOpen('.gz', (proceed, done, path) => {
      if (++opened === 2) fs.writeFileSync(path, gzipSync('next').subarray(0, 12));
      proceed();
    });
    expect(await text('/a.js', { 'accept-encoding': 'gzip' })).toBe('a');
  });

  test('a file that shrinks while it is sent ends the connection', async () => {
    const { url, root, logs, text } = await serve({ 'big.bin': Buffer.alloc(30e6), 'a.txt': 'a' });
    const [response] = await once(httpGet(`${url}/big.bin`), 'response');
    fs.truncateSync(join(root, 'big.bin'), 10);
    await expect(buffer(response)).rejects.toThrow('aborted');
    expect(await text('/a.txt')).toBe('a');
    logs.length = 0; // A warning is due.
  });

  onLinux.each(['/big.bin', '/route'])(
    'closes the files of pipelined requests for %s',
    async (path) => {
      const route = (io) => io.respondWith({ bin: () => io.file(join(root, 'big.bin')) });
      const { url, root } = await serve(
        { 'big.bin': Buffer.alloc(30e6) },
        {},
        { after: {}, route },
      );
      const socket = connect(new URL(url).port, '127.0.0.1');
      socket.write(`GET ${path} HTTP/1.1\r\nHost: a\r\n\r\n`.repeat(12));
      await until(() => openFilesUnder(root).length === 12);
      expect(openFilesUnder(root)).toHaveLength(12);
      socket.destroy();
      await until(() => openFilesUnder(root).length === 0);
      expect(openFilesUnder(root)).toEqual([]);
    },
  );

  onLinux('closes a large file that is not sent', async () => {
    const setHeaders = (response, path, stats, { query }) => {
      if (query.fail) throw new Error('Oh');
    };
    const { root, get } = await serve({ 'big.bin': Buffer.alloc(300_000) }, { setHeaders });
    const answers = await Promise.all([
      get('/big.bin', {}, 'HEAD'),
      get('/big.bin', { 'if-none-match': '*' }),
      get('/big.bin', { range: 'bytes=999999-' }),
      get('/big.bin', { range: 'bytes=5-9' }),
      get('/big.bin?fail=1'),
    ]);
    expect(answers.map(({ status }) => status)).toEqual([200, 304, 416, 206, 500]);
    await until(() => openFilesUnder(root).length === 0);
    expect(openFilesUnder(root)).toEqual([]);
  });
});
