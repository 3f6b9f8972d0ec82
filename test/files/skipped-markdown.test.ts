import { onEverySite } from './sites';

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
