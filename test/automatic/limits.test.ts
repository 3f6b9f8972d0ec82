// Values that `automatic` must not convert, or not look into.
import express5 from 'express';
import express4 from 'express4';
import Koa3 from 'koa';
import Koa2 from 'koa2';
import * as forExpress from '@conneg/express';
import * as forKoa from '@conneg/koa';
import { inEveryFramework } from '../support/frameworks';
import { AUTOMATIC, CSV, each, expectShown, ROWS, servers } from '../support/fixtures';

const serve = servers();
const USER = { name: 'Ada', password: 'secret' };

inEveryFramework((serveApplication) => {
  test.each([
    ['attachment; filename="planets.json"', JSON.stringify(ROWS)],
    ['attachment; filename=planets.JSON; size=1', JSON.stringify(ROWS)],
    ['attachment; filename="planets.json.csv"', 'Earth\nMars\n'],
  ])('a download is what its name says: %s', async (disposition, body) => {
    const handler = (io) => (io.header('content-disposition', disposition), io.send(ROWS));
    const { get } = await serveApplication({ app: AUTOMATIC, handler });
    await get(CSV).expect(200, body);
  });

  test('the toJSON of a subclass wins over its being bytes or a date', async () => {
    class Key extends Uint8Array {
      toJSON() {
        return '[hidden]';
      }
    }
    class Birthday extends Date {
      toJSON() {
        return String(this.getUTCFullYear());
      }
    }
    class Moment extends Date {}
    const value = { key: Key.of(1), born: new Birthday(5e9), seen: new Moment(0) };
    const csv = jest.fn(() => '');
    const app = { automatic: true, serializers: { csv } };
    const { get } = await serveApplication({ app, handler: (io) => io.send(value) });
    await get(CSV).expect(200);
    expect(csv.mock.calls[0][0]).toEqual({ key: '[hidden]', born: '1970', seen: value.seen });
  });
});

describe.each([
  ['Express 4', express4],
  ['Express 5', express5],
])('%s', (_, express) => {
  test('express.static keeps its 304 for a client that prefers a format', async () => {
    const app = express().use(forExpress.negotiation(AUTOMATIC), express.static(__dirname));
    const client = await serve(app);
    const get = () => client.get('/limits.test.ts').set(CSV);
    const { etag } = (await get().expect(200)).headers;
    await get().set('If-None-Match', etag).expect(304).expect('ETag', etag);
  });

  test.each(['app.response', 'res'])(
    "rows go through a copy of Express's res.json on %s",
    async (place) => {
      function json(value) {
        const shown = value.map(({ name }) => ({ name }));
        return this.type('json').send(JSON.stringify(shown, this.app.get('json replacer')));
      }
      const app = express();
      if (place === 'res') app.use((req, res, next) => ((res.json = json), next()));
      else app.response.json = json;
      app.use(forExpress.negotiation(AUTOMATIC)).get('/', (req, res) => res.json(each([USER])));
      await expectShown(await serve(app), '/', [{ name: 'Ada' }]);
    },
  );
});

describe.each([
  ['Koa 2', Koa2],
  ['Koa 3', Koa3],
])('%s', (_, Koa) => {
  test('a promise that was not awaited shows no more than its JSON', async () => {
    const app = new Koa().use(forKoa.negotiation(AUTOMATIC));
    app.use((ctx) => void (ctx.body = Promise.resolve(USER)));
    await expectShown(await serve(app), '/', {});
  });

  test('the outermost mount sends, also past one that switches automatic off', async () => {
    const app = new Koa().use(forKoa.negotiation(AUTOMATIC));
    app.use((ctx, next) => next().then(() => void delete ctx.body.password));
    for (const automatic of [false, true]) app.use(forKoa.negotiation({ automatic }));
    app.use((ctx) => void (ctx.body = { ...USER }));
    await expectShown(await serve(app), '/', { name: 'Ada' });
  });
});
