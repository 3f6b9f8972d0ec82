import { rmSync } from 'node:fs';
import { join } from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import { BUILT, onEverySite, write } from './sites';

const after = (seconds) => new Date(BUILT.getTime() + seconds * 1000);
const PACKED = { 'accept-encoding': 'gzip, br' };

onEverySite((serve) => {
  // Nothing is remembered of a file that has only just changed, so both paces are tried.
  test.each([0, 30])('sees files that come, change and go, %i ms apart', async (pause) => {
    const { root, text } = await serve(['a.en.html'], { languages: ['en', 'de'] });
    const expectText = async (expected) => {
      const asked = { 'accept-language': 'de', ...PACKED };
      expect(await text('/a', asked)).toBe(expected);
      await sleep(pause);
      expect(await text('/a', asked)).toBe(expected);
    };
    await expectText('a.en.html');
    write(root, 'a.de.html', 'eins');
    await expectText('eins');
    write(root, 'a.de.html', 'zwei'); // The same size and time.
    await expectText('zwei');
    write(root, 'a.de.html.br');
    await expectText('a.de.html.br');
    rmSync(join(root, 'a.de.html'));
    await expectText('a.en.html');
    rmSync(root, { recursive: true });
    await expectText('application');
    write(root, 'a.md');
    await expectText('a.md');
  });

  test('a changed file gets another ETag', async () => {
    const { root, get } = await serve({ 'a.txt': 'one' });
    const { etag } = (await get('/a.txt')).headers;
    write(root, 'a.txt', 'two', after(0.001));
    expect(await get('/a.txt', { 'if-none-match': etag })).toMatchObject({
      status: 200,
      text: 'two',
    });
  });

  test('passes over a copy that is older than its source, with leeway', async () => {
    const { root, get, text } = await serve(['a.js', 'b.js']);
    write(root, 'a.js.br', 'a.js.br', after(-4));
    expect(await text('/a.js', PACKED)).toBe('a.js.br');

    write(root, 'b.js.br', 'b.js.br', after(-6));
    const { headers, text: sent } = await get('/b.js', PACKED);
    expect([sent, headers['content-encoding'], headers.vary]).toEqual([
      'b.js',
      undefined,
      'Accept-Encoding',
    ]);
    write(root, 'b.js.gz');
    expect(await text('/b.js', PACKED)).toBe('b.js.gz');
  });

  test('a source that is seen to change gets no leeway', async () => {
    const { root, text } = await serve(['a.js', 'a.js.br']);
    expect(await text('/a.js', PACKED)).toBe('a.js.br');
    write(root, 'a.js', 'edited', after(1));
    expect(await text('/a.js', PACKED)).toBe('edited');
    write(root, 'a.js.br', 'packed again', after(2));
    expect(await text('/a.js', PACKED)).toBe('packed again');
  });
});
