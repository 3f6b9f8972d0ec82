import { onAdapters } from '../support/adapters';

const CLIENT = {
  accept: 'text/html;q=0.5, application/json',
  'accept-language': 'de-AT, en;q=0.5',
  'accept-encoding': 'gzip',
  'accept-charset': 'utf-8',
};

onAdapters(/Express|Koa/, (serve) => {
  /** `ask` gets Express's request or Koa's context. */
  async function visit(options, ask) {
    const { get } = await serve((app) =>
      app.mount('negotiation', options).route('/', (io) => io.json({ got: ask(io.native[0], io) })),
    );
    return get('/', CLIENT);
  }

  test.each([
    ['accepts', ['html', 'json'], 'Accept'],
    ['accepts', [['png']], 'Accept'],
    ['accepts', [], 'Accept'],
    ['acceptsLanguages', ['en', 'de'], 'Accept-Language'],
    ['acceptsEncodings', ['br', 'gzip'], 'Accept-Encoding'],
    ['acceptsCharsets', ['utf-8'], 'Accept-Charset'],
  ])('%s(%j) decides as it does alone, and adds %s', async (method, offers, vary) => {
    const ask = (own) => own[method](...offers);
    const [mended, twin] = [
      await visit({ varyOnAccepts: true }, ask),
      await visit({ varyOnAccepts: false }, ask),
    ];
    expect([mended.json, mended.headers.vary]).toEqual([twin.json, vary]);
    expect(twin.headers.vary).toBeUndefined();
  });

  test('a route that asks nothing gets no Vary', async () => {
    expect((await visit({ varyOnAccepts: true }, () => 1)).headers.vary).toBeUndefined();
  });

  test("it stays beside the mount's, and beside a Vary that the route sets later", async () => {
    const { headers } = await visit({ varyOnAccepts: true, languages: ['en', 'de'] }, (own, io) => {
      (own.request ?? own).accepts('json');
      own.accepts('html');
      io.negotiate();
      io.header('Vary', 'Cookie');
    });
    expect(headers.vary.split(', ').sort()).toEqual(['Accept', 'Accept-Language', 'Cookie']);
  });

  test("it stays on the framework's answer to an error", async () => {
    const { status, headers } = await visit({ varyOnAccepts: true }, (own) => {
      if (!own.accepts('png')) throw Object.assign(new Error('No.'), { status: 406 });
    });
    expect([status, headers.vary]).toEqual([406, 'Accept']);
  });

  test('asking after the headers have gone is no error', async () => {
    const { get, errors } = await serve((app) =>
      app.mount('negotiation', { varyOnAccepts: true }).route('/', ({ raw, native: [own] }) => {
        raw.writeHead(200).end(own.accepts('json'));
      }),
    );
    expect([(await get('/', CLIENT)).text, errors]).toEqual(['json', []]);
  });

  test('it is true or false', async () => {
    await expect(visit({ varyOnAccepts: 1 })).rejects.toThrow(
      'varyOnAccepts must be true or false',
    );
  });
});

onAdapters(/Fastify|Fetch|Hono/, (serve) => {
  test('it is a mistake that says so', async () => {
    const starting = serve((app) => app.mount('negotiation', { varyOnAccepts: true }));
    await expect(starting).rejects.toThrow(
      'varyOnAccepts is for negotiation() in Express and Koa.',
    );
  });
});
