import { join } from 'node:path';
import { CLIENTS } from '../../examples/src/playground/clients';
import { onEverySite, write } from './sites';

const PAGE = { accept: CLIENTS.get('Chrome').accept };
const languages = ['en', 'de'];
const FILES = ['app.html', 'app.de.html', 'app.de.html.br', 'app.md', 'about.html', 'profile.png'];

onEverySite((serve) => {
  describe.each([
    ['fallback', 200],
    ['notFound', 404],
  ])('%s', (option, status) => {
    const start = (more, files = []) =>
      serve([...FILES, ...files], { languages, [option]: 'app.html', ...more });

    test('answers a request for a page that has none', async () => {
      const { get, text } = await start({}, ['assets/a.js', '.env']);
      const paths = ['/', '/a/b/c', '/users/jo.doe', '/profile', '/assets', '/.env', '/a%2Fb'];
      for (const path of paths) {
        const { headers, ...got } = await get(path, PAGE);
        expect([path, got.status, got.text]).toEqual([path, status, 'app.html']);
        expect([headers.vary, headers['content-location'], headers.link]).toEqual([
          'Accept',
          undefined,
          undefined,
        ]);
      }
      expect(await get('/a', PAGE, 'HEAD')).toMatchObject({ status, text: '' });
      expect(await text('/about', PAGE)).toBe('about.html');
      expect(await text('/profile.png', PAGE)).toBe('profile.png');
      expect((await get('/about', PAGE)).headers.vary).toBeUndefined();
      expect((await get('/../a', PAGE)).status).toBe(400);
      expect((await get('/a', PAGE, 'DELETE')).text).toBe('application');
    });

    test('leaves other requests as they were, under Vary: Accept', async () => {
      const { get } = await start({}, ['assets/a.js']);
      for (const accept of ['*/*', 'text/*', 'application/json', 'text/html;q=0, */*', undefined]) {
        for (const [path, text] of [
          ['/gone.js', 'application'],
          ['/api/users', 'application'],
          ['/profile', 'profile.png'],
          ['/assets', 'Moved Permanently'],
        ]) {
          expect(await get(path, accept && { accept })).toMatchObject({
            text,
            headers: { vary: 'Accept' },
          });
        }
      }
    });

    test('has languages, compressed copies and validators, and no long life', async () => {
      const files = ['e.en.html', 'e.de.html', 'e.de.html.br'];
      const { get } = await start({ [option]: '/e.html', maxAge: '1y', immutable: true }, files);
      const asked = { ...PAGE, 'accept-language': 'de', 'accept-encoding': 'br' };
      const { text, headers } = await get('/a', asked);
      expect(text).toBe('e.de.html.br');
      expect(headers).toMatchObject({
        'content-language': 'de',
        'content-encoding': 'br',
        'cache-control': 'public, max-age=0',
        vary: 'Accept, Accept-Language, Accept-Encoding',
      });
      const again = await get('/a', { ...asked, 'if-none-match': headers.etag });
      const part = await get('/a', { ...asked, range: 'bytes=0-1' });
      expect([again.status, part.status]).toEqual(status === 200 ? [304, 206] : [404, 404]);
    });

    test('keeps to its prefix', async () => {
      const { text } = await start({ prefix: '/app' });
      expect([await text('/app/a', PAGE), await text('/a', PAGE)]).toEqual([
        'app.html',
        'application',
      ]);
    });

    test('is a miss, with one warning, until its page is there', async () => {
      const warn = jest.spyOn(process, 'emitWarning').mockImplementation(() => undefined);
      const { root, text } = await start({ [option]: 'dist/late.html' });
      expect(warn).not.toHaveBeenCalled();
      for (const path of ['/a', '/b']) expect(await text(path, PAGE)).toBe('application');
      const said = expect.stringContaining(`${option} is "dist/late.html", but ${root} has no`);
      expect(warn.mock.calls).toEqual([[said]]);
      warn.mockRestore();
      write(root, 'dist/late.html');
      expect(await text('/a', PAGE)).toBe('dist/late.html');
    });
  });

  test('a page in a later root comes before the fallback', async () => {
    const { get } = await serve(['1/a.png', '2/a.html', '2/app.html'], (root) => ({
      root: [join(root, '1'), join(root, '2')],
      fallback: 'app.html',
    }));
    expect(await get('/a', PAGE)).toMatchObject({ text: '2/a.html', headers: { vary: 'Accept' } });
    expect(await get('/a')).toMatchObject({ text: '1/a.png', headers: { vary: 'Accept' } });
    expect((await get('/b', PAGE)).text).toBe('2/app.html');
  });
});
