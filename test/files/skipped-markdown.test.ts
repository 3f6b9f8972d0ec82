import { onAdapters } from '../support/adapters';
import { makeFolder, onEverySite, removeFolder } from './sites';

onEverySite((serve) => {
  test.each([
    [{ skip: ['/admin'] }, ''],
    [{ skip: ['/app/admin'], prefix: '/app' }, '/app'],
  ])('with %j, no guessed address reaches what is skipped', async (options, prefix) => {
    const { text } = await serve(['admin/index.md', 'guide/index.md'], options);
    for (const path of ['/admin/index.md', '/admin.md', '/admin.html.md']) {
      expect([path, await text(prefix + path)]).toEqual([path, 'application']);
    }
    expect(await text(`${prefix}/guide.md`)).toBe('guide/index.md');
  });
});

onAdapters(/Express 5/, (serve) => {
  test('nor under a mount path, with which an entry of skip starts', async () => {
    const root = makeFolder(['admin/index.md', 'guide/index.md']);
    const { get } = await serve((app) =>
      app.under('/app', (inner) => inner.mount('serveFiles', { root, skip: ['/app/admin'] })),
    );
    const answers = [await get('/app/admin.md'), await get('/app/guide.md')];
    removeFolder(root);
    expect(answers.map(({ status }) => status)).toEqual([404, 200]);
  });
});
