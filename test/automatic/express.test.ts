import express5 from 'express';
import express4 from 'express4';
import { negotiation, problems } from '@conneg/express';
import { AUTOMATIC, CSV, each, expectShown, NDJSON, ROWS, servers } from '../support/fixtures';

const USER = { name: 'Ada', password: 'secret' };

const wrapJson = (change) => (req, res, next) => {
  const { json } = res;
  res.json = function (value) {
    return json.call(this, change(value));
  };
  next();
};

describe.each([
  ['Express 4', express4],
  ['Express 5', express5],
])('%s', (_, express) => {
  const serve = servers();
  const automatic = () => express().set('env', 'test').use(negotiation(AUTOMATIC));

  test('automatic takes res.json and res.send, at once or later', async () => {
    const client = await serve(
      automatic()
        .get('/json', (req, res) => res.json(ROWS))
        .get('/send', (req, res) => res.send(ROWS))
        .get('/zero', (req, res) => res.json(0))
        .get('/later', (req, res) => void setImmediate(() => res.status(201).json(ROWS))),
    );
    await expectShown(client, '/json', ROWS);
    await expectShown(client, '/send', ROWS);
    await expectShown(client, '/zero', 0);
    await expectShown(client, '/later', ROWS, 201);
  });

  test('another type, JSON text, null and JSONP are left alone', async () => {
    const client = await serve(
      automatic()
        .get('/typed', (req, res) => res.type('application/geo+json').json(ROWS))
        .get('/text', (req, res) => res.type('json').send('[1]'))
        .get('/null', (req, res) => res.json(null))
        .get('/jsonp', (req, res) => res.jsonp(ROWS)),
    );
    await client
      .get('/typed')
      .set(CSV)
      .expect(200, ROWS)
      .expect('Content-Type', /geo\+json/);
    await client.get('/text').set(CSV).expect(200, '[1]');
    await client.get('/null').set(CSV).expect(200, 'null');
    await client
      .get('/jsonp?callback=f')
      .set(CSV)
      .expect('Content-Type', /javascript/);
  });

  test('json replacer applies once to each format, and json spaces to JSON', async () => {
    const replacer = (key, value) =>
      key === 'password' ? undefined : key === 'name' ? `${value}!` : value;
    const app = automatic()
      .set('json replacer', replacer)
      .get('/', (req, res) => res.json(USER))
      .get('/explicit', (req, res) => res.sendNegotiated(USER))
      .get('/rows', (req, res) => res.json(each([USER])));
    const client = await serve(app);
    await expectShown(client, '/', { name: 'Ada!' });
    await expectShown(client, '/explicit', { name: 'Ada!' });
    await client.get('/rows').expect(200, [{ name: 'Ada!' }]);
    app.set('json spaces', 1);
    await client.get('/').expect('{\n "name": "Ada!"\n}');
  });

  describe.each(['before', 'after', 'around'])(
    'middleware that wraps res.json %s the mount',
    (place) => {
      const around = (wrapper, options = AUTOMATIC) =>
        express()
          .set('env', 'test')
          .use(
            {
              before: [wrapper, negotiation(options)],
              after: [negotiation(options), wrapper],
              around: [negotiation(), wrapper, negotiation(options)],
            }[place],
          );

      test('applies once to each format', async () => {
        const envelope = wrapJson(({ name }) => ({ data: { name } }));
        const client = await serve(
          around(envelope)
            .get('/', (req, res) => res.json(USER))
            .get('/send', (req, res) => res.send(USER))
            .get('/error', (req, res) => res.status(409).json(USER)),
        );
        await expectShown(client, '/', { data: { name: 'Ada' } });
        await expectShown(client, '/send', { data: { name: 'Ada' } });
        await client
          .get('/error')
          .set(CSV)
          .expect(409, { data: { name: 'Ada' } });
      });

      test("applies to an error handler's body after a serializer has failed", async () => {
        const client = await serve(
          around(wrapJson(({ name }) => ({ name })))
            .get('/', (req, res) => res.json(USER))
            .use((error, req, res, next) =>
              res.headersSent ? next(error) : res.status(500).json(USER),
            ),
        );
        await client.get('/').set(CSV).expect(500, { name: 'Ada' });
      });

      if (place === 'after') return;
      test('gets an async iterable as an array', async () => {
        const hide = wrapJson((value) =>
          Array.isArray(value) ? value.map(({ name }) => ({ name })) : value,
        );
        const client = await serve(around(hide).get('/', (req, res) => res.json(each([USER]))));
        await expectShown(client, '/', [{ name: 'Ada' }]);
      });
    },
  );

  test("a sub-application's own res.json still hides fields", async () => {
    const inner = express().get('/', (req, res) => res.json(USER));
    inner.response.json = function ({ name }) {
      return express.response.json.call(this, { name });
    };
    await expectShown(await serve(automatic().use(inner)), '/', { name: 'Ada' });
  });

  test('middleware that wraps res.send sees one body, the JSON', async () => {
    const seen = [];
    const log = (req, res, next) => {
      const { send } = res;
      res.send = (body) => (seen.push(String(body)), send.call(res, body));
      next();
    };
    const client = await serve(
      express()
        .use(log, negotiation(AUTOMATIC))
        .get('/', (req, res) => res.json(ROWS)),
    );
    await client.get('/').set(CSV).expect(200, 'Earth\nMars\n');
    expect(seen).toEqual([JSON.stringify(ROWS)]);
  });

  test('each format has its own ETag, and gets its 304', async () => {
    const client = await serve(automatic().get('/', (req, res) => res.json(ROWS)));
    const { etag } = (await client.get('/').set(CSV)).headers;
    await client.get('/').set(CSV).set('If-None-Match', etag).expect(304).expect('Vary', 'Accept');
    await client.get('/').set('If-None-Match', etag).expect(200);
  });

  test("a route's automatic ends with that route", async () => {
    const client = await serve(
      express()
        .get('/', negotiation(AUTOMATIC), (req, res, next) => next('route'))
        .get('/', (req, res) => res.json(ROWS))
        .get('/on', negotiation(AUTOMATIC), (req, res, next) => next())
        .use((req, res) => res.json(ROWS)),
    );
    await client.get('/').set(CSV).expect(200, ROWS);
    await client.get('/on').set(CSV).expect(200, ROWS);
  });

  test('problems are not serialized', async () => {
    const client = await serve(
      automatic()
        .get('/', (req, res) => res.sendProblem({ status: 409 }))
        .use(problems()),
    );
    await client
      .get('/')
      .set(NDJSON)
      .expect(409)
      .expect('Content-Type', /problem\+json/);
    await client
      .get('/none')
      .set(CSV)
      .expect(404)
      .expect('Content-Type', /problem\+json/);
  });
});
