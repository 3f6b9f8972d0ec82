import { NegotiationError } from '@conneg/core';
import { Registry, registry } from '@conneg/mime';
import { echo, inEveryAdapter, inEveryFramework, varyOf } from '../support/frameworks';

const BROWSER = 'text/html,application/xhtml+xml,application/xml;q=0.9,*/*;q=0.8';

const NO_MOUNTS = { Fetch: 'it has one set of options, and no mounts' };
const NO_MIDDLEWARE = { Fetch: 'it has no middleware' };
const OWN_RESPONSE = { Fetch: 'it never sees a response that the application makes' };
const inEdgeAdapters = (reason) => ({ Fetch: reason, Hono: reason });

inEveryAdapter((serve, unless) => {
  describe('negotiate()', () => {
    test('chooses among shorthands, and sets Vary and nothing else', async () => {
      const { get } = await serve({
        handler: echo({ types: ['json', 'html'], languages: ['en', 'de'] }),
      });
      const response = await get({ accept: BROWSER, 'accept-language': 'de-AT' }).expect(200);
      expect(response.body).toMatchObject({
        type: 'html',
        language: 'de',
        contentType: 'text/html; charset=utf-8',
      });
      expect(response.headers.vary).toBe('Accept, Accept-Language');
      expect(response.headers['content-language']).toBeUndefined();
    });

    test('a route that never negotiates has no Vary', async () => {
      const { get } = await serve({ handler: (io) => io.send('plain') });
      expect((await get({ accept: 'x/y' }).expect(200)).headers.vary).toBeUndefined();
    });

    test('with no offers anywhere, it says what to pass', async () => {
      const { get, errors } = await serve({ handler: (io) => io.negotiate() });
      await get().expect(500);
      expect(errors[0].message).toMatch(/no offers. Pass types/);
    });

    test('a refusal in an async handler gives exactly one response', async () => {
      const { get, errors } = await serve({ handler: echo(['json']) });
      const response = await get({ accept: 'image/png' }).expect(406);
      expect(response.headers['content-type']).toBe('application/problem+json');
      expect(response.body).toEqual({
        type: 'about:blank',
        title: 'Not Acceptable',
        status: 406,
        detail: 'No available type is acceptable to this request.',
        header: 'Accept',
        available: ['application/json'],
      });
      expect(errors).toEqual([]);
    });

    unless(inEdgeAdapters('it has no default registry'))(
      'follows a change to the offer array, and to the registry',
      async () => {
        const offers = ['json'];
        const { get } = await serve({ handler: echo(offers) });
        expect((await get()).body.type).toBe('json');
        offers[0] = 'acme';
        for (const type of ['application/vnd.one', 'application/vnd.two']) {
          registry.register(type, 'acme');
          expect((await get({ accept: type })).body.contentType).toBe(type);
        }
        registry.reset();
      },
    );
  });

  describe('mounted offers', () => {
    test('are refused before the handler runs', async () => {
      const handler = jest.fn();
      const { get } = await serve({ route: { types: ['json'] }, handler });
      await get({ accept: 'text/csv' }).expect(406).expect('Vary', 'Accept');
      expect(handler).not.toHaveBeenCalled();
    });

    unless(NO_MOUNTS)('inherit options, and keep the outer result for other headers', async () => {
      const { get } = await serve({
        app: { languages: ['en', 'de'], fallback: { type: 'csv' }, tieBreak: 'server' },
        route: { types: ['json', 'csv'], tieBreak: 'client' },
        handler: echo(undefined),
      });
      const headers = { accept: 'text/csv, application/json', 'accept-language': 'de, en' };
      expect((await get(headers)).body).toMatchObject({ type: 'csv', language: 'en' });
      expect((await get({ accept: 'x/y' })).body.matches.type.via).toBe('fallback');
    });

    unless(NO_MOUNTS)('an outer mount binds the routes below it', async () => {
      const { get } = await serve({
        app: { types: ['json'] },
        route: { types: ['csv'] },
        handler: echo(undefined),
      });
      await get({ accept: 'text/csv' }).expect(406);
      expect((await get({ accept: '*/*' })).body.type).toBe('csv');
    });

    test('a call replaces the offers of one header and keeps the others', async () => {
      const variants = [
        { type: 'html', language: 'en' },
        { type: 'html', language: 'de' },
      ];
      const { get } = await serve({ route: { variants }, handler: echo(['json']) });
      const { body } = await get({ 'accept-language': 'de' });
      expect([body.type, body.language, body.variant]).toEqual(['json', 'de', undefined]);
    });

    test('inherit a registry, and follow its changes', async () => {
      const own = new Registry().register('application/vnd.one', 'mine');
      const { get } = await serve({
        app: { registry: own },
        route: { types: ['mine'] },
        handler: echo(undefined),
      });
      await get({ accept: 'application/vnd.one' }).expect(200);
      own.register('application/vnd.two', 'mine');
      await get({ accept: 'application/vnd.one' }).expect(406);
    });

    test.each([
      [{ app: { typos: ['json'] } }, /"typos" is unknown in options. Did you mean "types"/],
      [{ route: { types: ['jsno'] } }, /types\[0\]: "jsno" is not a known media type/],
      [{ route: { onRefusal: 'throw' } }, /onRefusal must be 'respond', 'error' or a function/],
      [{ app: { serializers: { csvv: String } } }, /"csvv" is not a known media type/],
      [
        { app: { charsets: ['utf-8', 'klingon'] } },
        /charsets\[1\]: text cannot be encoded as "klingon"/,
      ],
      [{ app: { types: ['text/plain;charset=klingon'] } }, /cannot be encoded/],
    ])('%j throws at set-up', async (application, message) => {
      await expect(serve(application)).rejects.toThrow(message);
    });
  });

  describe('a refusal', () => {
    const variants = [{ type: 'image/png', language: 'en', href: "/a.png?x=1&y='é'" }];

    test.each([
      [
        'text/html, <script>',
        'text/html; charset=utf-8',
        '<a href="/a.png?x=1&#38;y=&#39;%C3%A9&#39;">image/png, en</a>',
      ],
      ['text/plain', 'text/plain; charset=utf-8', "- image/png, en </a.png?x=1&y='%C3%A9'>"],
      [
        'application/json, text/html;q=0.5',
        'application/problem+json',
        '"variants":[{"type":"image/png"',
      ],
    ])('is itself negotiated for %s', async (accept, contentType, listing) => {
      const { get } = await serve({ route: { variants } });
      const { text } = await get({ accept }).expect(406).expect('Content-Type', contentType);
      expect(text).toContain(listing);
      expect(text).not.toContain('script');
    });

    test('of a language varies on Accept too', async () => {
      const { get } = await serve({ route: { languages: ['en'], fallback: false } });
      expect(varyOf(await get({ 'accept-language': 'de' }).expect(406))).toEqual([
        'accept',
        'accept-language',
      ]);
    });

    test('is 400 or 431 for a header that is not read', async () => {
      const { get } = await serve({
        app: { malformed: 'reject', maxHeaderLength: 20 },
        handler: echo(['json']),
      });
      expect((await get({ accept: 'a/b, nonsense' }).expect(400)).body).toMatchObject({
        header: 'Accept',
        position: 13,
      });
      expect((await get({ accept: 'a/b,'.repeat(6) }).expect(431)).body.detail).toMatch(
        /Accept header is over 20/,
      );
    });

    describe.each([
      [
        'a mount',
        (options) => ({ route: { types: ['json'], ...options }, handler: (io) => io.send('ran') }),
      ],
      ['a call', (options) => ({ app: options, handler: echo(['json']) })],
      [
        'respondWith',
        (options) => ({
          app: options,
          handler: async (io) => void io.respondWith({ json: () => 1 }),
        }),
      ],
    ])('in %s', (place, applicationWith) => {
      const heeding = unless(place === 'a call' ? { Fetch: 'negotiate() gives the refusal' } : {});

      heeding("goes to the application's error handler with onRefusal: 'error'", async () => {
        const { get, errors } = await serve({
          ...applicationWith({ onRefusal: 'error' }),
          ownErrorHandler: true,
        });
        expect(
          (await get({ accept: 'x/y' }).expect(406).expect('Vary', 'Accept')).body,
        ).toHaveProperty('caught');
        expect(errors).toEqual([expect.any(NegotiationError)]);
        expect(errors[0]).toMatchObject({
          statusCode: 406,
          headers: { Vary: 'Accept' },
          available: ['application/json'],
        });
      });

      unless(NO_MIDDLEWARE)("gets the framework's default error response", async () => {
        const { get } = await serve({
          ...applicationWith({ onRefusal: 'error' }),
          neighbours: true,
        });
        const response = await get({ accept: 'x/y' }).expect(406);
        expect(varyOf(response)).toEqual(expect.arrayContaining(['accept', 'origin']));
      });

      heeding('goes to a function, which may be async', async () => {
        const onRefusal = async ({ available }, io) => {
          await new Promise(setImmediate);
          io.send(`Try ${available}`);
        };
        const { get, errors } = await serve(applicationWith({ onRefusal }));
        await get({ accept: 'x/y' }).expect(406, 'Try application/json').expect('Vary', 'Accept');
        expect(errors).toEqual([]);
      });

      heeding('reports the failure of that function', async () => {
        const onRefusal = () => Promise.reject(new Error('broken'));
        const { get } = await serve({ ...applicationWith({ onRefusal }), ownErrorHandler: true });
        await get({ accept: 'x/y' }).expect(500, { caught: 'broken' });
      });
    });

    test('does not loop when onRefusal negotiates again', async () => {
      const onRefusal = (refusal, io) => io.respondWith({ html: () => 'Sorry' });
      const { get } = await serve({ route: { types: ['json'], onRefusal } });
      await get({ accept: 'text/html' }).expect(406, 'Sorry');
      await get({ accept: 'x/y' }).expect(406).expect('Content-Type', 'application/problem+json');
    });
  });

  describe('Vary', () => {
    const route = { types: ['json', 'html'] };

    const expectVary = async (_, handler, status, vary) => {
      const { request } = await serve({ route, handler });
      await request('get').expect(status).expect('Vary', vary);
      await request('head').expect(status).expect('Vary', vary);
    };

    unless(OWN_RESPONSE).each([
      [
        'is overwritten',
        (io) => (io.header('Vary', 'cookie, ACCEPT'), io.send('x')),
        200,
        'cookie, ACCEPT',
      ],
      [
        'is replaced by lines',
        (io) => (io.header('Vary', ['A', 'B']), io.send('x')),
        200,
        'A, B, Accept',
      ],
      ['is *', (io) => (io.header('Vary', '*'), io.send('x')), 200, '*'],
      ['goes with a redirect', (io) => io.redirect('/elsewhere'), 302, 'Accept'],
      ['goes with a 304', (io) => (io.status(304), io.send('')), 304, 'Accept'],
      ['goes with an error', () => JSON.parse('{'), 500, 'Accept'],
    ])('is right when it %s', expectVary);

    unless(inEdgeAdapters('it has no writeHead')).each(
      [{ vary: 'A' }, { Vary: 'A' }, ['Vary', 'A']].map((headers) => [
        `is given to Node's writeHead as ${JSON.stringify(headers)}`,
        (io) => void io.raw.writeHead(200, Object.freeze(headers)).end(),
        200,
        'A, Accept',
      ]),
    )('is right when it %s', expectVary);

    unless({ ...NO_MIDDLEWARE, lowestHono: 'its compress() sets no Vary' })(
      'is merged with that of cors and compression',
      async () => {
        const { get } = await serve({
          route,
          neighbours: true,
          handler: (io) => io.respondWith({ html: () => 'x'.repeat(2000) }),
        });
        const response = await get({
          origin: 'https://app.example',
          'accept-encoding': 'gzip',
        }).expect('Content-Encoding', 'gzip');
        expect(varyOf(response)).toEqual(['accept', 'accept-encoding', 'origin']);
      },
    );

    test.each([{ vary: false }, { ignore: ['accept'] }])('is left alone with %j', async (app) => {
      const { get } = await serve({ app, route, handler: echo(undefined) });
      expect((await get({ accept: 'x/y' })).headers.vary).toBeUndefined();
    });
  });

  describe('consumes', () => {
    const application = {
      route: { consumes: ['json', 'image/*', 'application/*+json'] },
      handler: (io) => io.send('taken'),
    };

    test.each([
      ['application/json; charset=utf-8', 200],
      ['IMAGE/png; name=a', 200],
      ['application/merge-patch+json', 200],
      ['text/plain', 415],
      ['image/*', 415],
    ])('answers a body of %s with %d', async (type, status) => {
      const { request } = await serve(application);
      await request('post', { 'content-type': type })
        .send(Buffer.from('{}'))
        .serialize(String)
        .expect(status);
    });

    test('says what it takes, and lets a request without a body pass', async () => {
      const { request } = await serve(application);
      const taken = 'application/json, image/*, application/*+json';
      await request('patch', { 'content-type': 'text/plain' })
        .send('x')
        .expect(415)
        .expect('Accept', taken)
        .expect('Accept-Patch', taken);
      await request('post').expect(200);
    });
  });

  describe('override', () => {
    const application = {
      app: {
        override: {
          type: { query: 'format', extension: true },
          language: { query: 'lang', cookie: 'lang' },
        },
      },
      handler: echo({ types: ['json', 'text/csv'], languages: ['en', 'de', 'fr'] }),
    };

    test.each([
      ['/r?format=csv', {}, { type: 'text/csv', matches: { type: { via: 'override' } } }],
      ['/r.csv', { accept: 'application/json' }, { type: 'text/csv' }],
      ['/r', { cookie: 'a=b; lang=DE' }, { language: 'de' }],
      ['/r?lang=fr', { cookie: 'lang=de' }, { language: 'fr' }],
      ['/r?lang=%3Cb%3E', { 'accept-language': 'de' }, { language: 'de' }],
      ['/r?format=xml', {}, { status: 406 }],
    ])('%s with %j', async (path, headers, body) => {
      const response = await (await serve(application)).get(headers, path);
      expect(response.body).toMatchObject(body);
      expect(varyOf(response)).toEqual(['accept', 'accept-language', 'cookie']);
    });

    test('a path that names the language keeps its header and cookie out of Vary', async () => {
      const override = { language: { path: true, cookie: 'lang' } };
      const { get } = await serve({
        app: { override },
        handler: echo({ languages: ['en', 'rm'] }),
      });
      const response = await get({ 'accept-language': 'en', cookie: 'lang=en' }, '/rm');
      expect(response.body.language).toBe('rm');
      expect(response.headers.vary).toBeUndefined();
    });

    unless(inEdgeAdapters('its request has no query object'))(
      "a function gets the framework's request, and may name what it varies on",
      async () => {
        const type = { read: (request) => request.headers['x-format'], vary: ['X-Format'] };
        const language = (request) => request.query.l;
        const { get } = await serve({ ...application, app: { override: { type, language } } });
        const response = await get({ 'x-format': 'csv' }, '/r?l=de');
        expect(response.body).toMatchObject({ type: 'text/csv', language: 'de' });
        expect(varyOf(response)).toContain('x-format');
        expect((await get({}, '/r?l=de&l=fr')).body.language).toBe('en');
      },
    );
  });
});

const USER = { name: 'Ada' };

const sending =
  (body, status = 200) =>
  (io) => (io.status(status), io.send(body));

inEveryFramework((serve) => {
  /** A mistake is found at set-up where the framework allows, or else at the first request. */
  async function mistakeOf(application, ask) {
    const served = await serve(application).catch((error) => error);
    if (served.message) return served.message;
    await ask(served).expect(500);
    return served.errors[0].message;
  }

  test("a route whose consumes and its outer mount's leave no body is a mistake", async () => {
    const application = {
      app: { consumes: ['json'] },
      route: { consumes: ['csv'] },
      handler: sending(USER),
    };
    const ask = ({ request }) => request('post').send(USER);
    expect(await mistakeOf(application, ask)).toMatch(/consumes/);
  });
});
