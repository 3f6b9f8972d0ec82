import { inEveryApplication, tick } from '../support/applications';

const throwing = (fields) => () => {
  throw Object.assign(new Error('message'), fields);
};
const german = { 'accept-language': 'de' };

inEveryApplication((serve) => {
  const describing = (describe, { handlers, ...rest } = {}) =>
    serve({ errors: 'problems', problems: { describe, handlers }, ...rest });

  test.each([
    ['an error', '/route', { status: 409, detail: 'message', code: 'TAKEN' }],
    ['an unknown route', '/unknown', { status: 404 }],
    ['sendProblem(problem)', '/hook', { status: 403, balance: 30 }],
    ['sendProblem(error)', '/hook?error=1', { status: 500, code: 'SENT' }],
    ['a refusal', '/route?refuse=1', { status: 406, code: 'NegotiationError' }],
  ])('describe runs once for %s', async (_, path, members) => {
    const describe = jest.fn(async (problem, { error, request }) => {
      await tick();
      return { instance: request.url, code: error?.code ?? error?.name, was: problem.status };
    });
    const { ask } = await describing(describe, {
      mount: { onRefusal: 'error' },
      route: (io) =>
        io.query.refuse
          ? io.respondWith({ csv: String })
          : throwing({ status: 409, code: 'TAKEN' })(),
      hook: (io) =>
        io.sendProblem(
          io.query.error
            ? Object.assign(new Error(), { code: 'SENT' })
            : { status: 403, balance: 30 },
        ),
    });
    const { status, json } = await ask(path, { accept: 'application/json' });
    expect(json).toMatchObject({ ...members, was: status, status });
    expect(path).toContain(json.instance.replace(/^\//, ''));
    expect(describe).toHaveBeenCalledTimes(1);
  });

  test.each([
    ['application/json', '{"type":"about:blank","title":"Gone","status":410,"detail":"Moved on"}'],
    ['text/html', '<h1>410 Gone</h1>\n<p>Moved on</p>'],
    ['text/markdown', '# 410 Gone\n\nMoved on\n'],
    ['text/plain', '410 Gone\nMoved on\n'],
    ['text/csv', '410,Moved on'],
  ])('its status and detail show in %s, and no 500 is logged', async (accept, text) => {
    const { ask, log } = await describing(() => ({ status: 410, detail: 'Moved on' }), {
      route: throwing({}),
      handlers: { csv: ({ status, detail }) => `${status},${detail}` },
    });
    expect(await ask('/route', { accept })).toMatchObject({
      status: 410,
      text: expect.stringContaining(text),
    });
    expect(log.filter(({ res, level }) => level >= 50 && res?.statusCode === 500)).toEqual([]);
  });

  test.each([
    [undefined, 'message'],
    [{ detail: undefined, title: undefined }, 'message'],
    [{ detail: null }, undefined],
  ])('a result of %j leaves the detail %s', async (result, detail) => {
    const { ask } = await describing(() => result, { route: throwing({ status: 409 }) });
    const expected = { type: 'about:blank', title: 'Conflict', status: 409, detail };
    expect((await ask('/route')).json).toEqual(expected);
  });

  const circle = { a: {} };
  circle.a = circle;
  test.each([
    ['throws', (problem) => ((problem.title = 'Spoilt'), throwing({})()), /^message/],
    ['rejects', () => tick().then(throwing({})), /^message/],
    ['gives no object', () => 'text', /result of describe must be an object/],
    ['gives a status of success', () => ({ status: 200 }), /from 400 to 599/],
    ['gives no language tag', () => ({ language: 'de\r\nA: b' }), /must be a language tag/],
    ['gives what JSON cannot hold', () => circle, /circular|stack/i],
  ])('if it %s, that is logged and the problem goes out as it was', async (_, describe, cause) => {
    const { ask, log } = await describing(describe);
    const { status, json } = await ask('/unknown');
    expect([status, json]).toEqual([404, { type: 'about:blank', title: 'Not Found', status: 404 }]);
    await tick();
    expect(log.map(({ err }) => err?.message)).toContainEqual(expect.stringMatching(cause));
  });

  describe('a language', () => {
    const mount = { languages: ['en', 'de'] };
    const translate = (_, { language }) => (language === 'de' ? { title: 'Weg', language } : {});

    test('labels the response and the page, and is no member', async () => {
      const { ask } = await describing(translate, { mount, route: throwing({ status: 410 }) });
      const { json, headers } = await ask('/route', german);
      expect(json).toEqual({ type: 'about:blank', title: 'Weg', status: 410, detail: 'message' });
      expect(headers['content-language']).toBe('de');
      expect(headers.vary.split(', ').sort()).toEqual(['Accept', 'Accept-Language']);
      const page = await ask('/route', { ...german, accept: 'text/html' });
      expect(page.text).toContain('<html lang="de">');
    });

    test('is not claimed by a result without one, which still varies on it', async () => {
      const { ask } = await describing(translate, { mount, route: throwing({ status: 410 }) });
      const { headers } = await ask('/route');
      expect(headers['content-language']).toBeUndefined();
      expect(headers.vary).toContain('Accept-Language');
    });

    test('that the path names does not vary on Accept-Language', async () => {
      const inPath = { ...mount, override: { language: { path: true } } };
      const { ask } = await describing(translate, { mount: inPath });
      const { headers } = await ask('/de/unknown');
      expect([headers['content-language'], headers.vary]).toEqual(['de', 'Accept']);
    });

    test("goes over the negotiated one, in a handler's choice too", async () => {
      const { ask } = await describing(() => ({ language: 'fr' }), {
        mount,
        handlers: { html: (_, { language }) => language },
      });
      const { text, headers } = await ask('/unknown', { ...german, accept: 'text/html' });
      expect([text, headers['content-language']]).toEqual(['fr', 'fr']);
    });

    test.each(['default', 'problems'])(
      'is taken by sendProblem, with %s errors',
      async (errors) => {
        const route = (io) => io.sendProblem({ status: 410, title: 'Weg' }, { language: 'de' });
        const { ask } = await serve({ errors, route });
        const { text, headers } = await ask('/route', { accept: 'text/html' });
        expect(text).toContain('<html lang="de">');
        expect(headers['content-language']).toBe('de');
        expect(headers.vary.split(', ').sort()).toEqual(['Accept', 'Accept-Language']);
      },
    );
  });

  test('a describe that is no function throws at set-up', async () => {
    await expect(describing({})).rejects.toThrow(/describe must be a function/);
  });

  test.each([
    ['application/vnd.shop+json, text/plain, */*', 'application/problem+json'],
    ['application/json;odata=verbose, text/html;q=0.5', 'application/problem+json'],
    ['application/vnd.api+json, text/plain', 'application/vnd.api+json'],
    ['text/markdown, text/html', 'text/markdown'],
  ])('a client that sends %s gets %s', async (accept, type) => {
    const handlers = { 'application/vnd.api+json': (problem) => ({ errors: [problem] }) };
    const { ask } = await describing(undefined, { handlers });
    expect(await ask('/unknown', { accept })).toMatchObject({ status: 404, type });
  });
});
