import { inEveryApplication } from '../support/applications';

inEveryApplication((serve) => {
  test('a shorthand serializes a mounted type under another of its names', async () => {
    const mount = { types: ['application/x-msgpack'], serializers: { msgpack: () => 'packed' } };
    const { ask } = await serve({ mount, route: (io) => io.sendNegotiated({}) });
    expect(await ask('/route')).toMatchObject({ type: 'application/x-msgpack', text: 'packed' });
  });
});
