import { Readable } from 'node:stream';
import { jsonApi } from '@conneg/core';
import { inEveryAdapter } from '../support/frameworks';

const JSON_API = 'application/vnd.api+json';

inEveryAdapter((serve) => {
  describe('sendNegotiated', () => {
    const app = { serializers: { csv: () => 'app', txt: (value, { type }) => `${value} ${type}` } };
    const handler = (io) => io.sendNegotiated('hi');

    test("offers JSON, the application's serializers and the route's", async () => {
      const route = {
        serializers: {
          'text/csv': async () => Readable.from(['route']),
          'a/b+json': (data) => ({ data }),
        },
      };
      const { get } = await serve({ app, route, handler });
      await get()
        .expect(200, '"hi"')
        .expect('Content-Type', 'application/json')
        .expect('Vary', 'Accept');
      await get({ accept: 'text/plain' }).expect(200, 'hi txt');
      await get({ accept: 'text/csv' }).expect(200, 'route');
      await get({ accept: 'a/b+json' }).expect(200, { data: 'hi' });
      await get({ accept: 'text/html' }).expect(406);
    });

    test('keeps to the mounted types', async () => {
      const { get } = await serve({ app, route: { types: ['html', 'csv', jsonApi()] }, handler });
      await get().expect(200, 'app');
      await get({ accept: 'application/*' }).expect('Content-Type', JSON_API);
    });

    test('reports a serializer that gives nothing', async () => {
      const { get, errors } = await serve({
        app: { serializers: { json: () => undefined } },
        handler,
      });
      await get().expect(500);
      expect(errors[0].message).toMatch(/must be a string, bytes or a stream/);
    });
  });
});
