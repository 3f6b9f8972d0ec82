import { inEveryApplication, tick } from '../support/applications';

const BROWSER = 'text/html,application/xhtml+xml,application/xml;q=0.9,*/*;q=0.8';
const PROBLEM = 'application/problem+json';

const throwing = (fields) => () => {
  throw Object.assign(new Error('<b>message'), fields);
};

inEveryApplication((serve, name) => {
  describe('problems()', () => {
    const withProblems = (route, rest = {}) => serve({ errors: 'problems', route, ...rest });

    test.each([
      ['*/*', PROBLEM, '{"type":"about:blank","title":"Not Found","status":404}'],
      ['image/png', PROBLEM, '"status":404'],
      [BROWSER, 'text/html', '<h1>404 Not Found</h1>'],
      ['text/*', 'text/plain', '404 Not Found\n'],
    ])('answers an unknown route for %s', async (accept, type, text) => {
      const response = await (await withProblems()).ask('/<script>', { accept });
      expect(response).toMatchObject({ status: 404, type, headers: { vary: 'Accept' } });
      expect(response.text).toContain(text);
    });

    test.each([
      [{ status: 409 }, 409, '<b>message'],
      [{ statusCode: 422 }, 422, '<b>message'],
      [{ status: 403, expose: false }, 403, undefined],
      [{ status: 503, expose: true }, 503, '<b>message'],
      // Koa's own handler gives an error any standard status.
      [{ status: name.startsWith('Koa') ? 299 : 200, query: 'secret' }, 500, undefined],
      [{ status: 'teapot' }, 500, undefined],
    ])('answers an error with %j', async (fields, status, detail) => {
      const { ask } = await withProblems(throwing(fields));
      const response = await ask('/route');
      expect(response.status).toBe(status);
      expect(response.json).toEqual({
        type: 'about:blank',
        title: expect.any(String),
        status,
        detail,
      });
      expect((await ask('/route', { accept: BROWSER })).text).not.toContain('<b>');
    });

    test('logs a 5xx', async () => {
      const { ask, log } = await withProblems(throwing({}));
      await ask('/route');
      expect(log.map(({ err }) => err?.message)).toContain('<b>message');
    });

    test("sends an error's headers, but none that would be false", async () => {
      const headers = { 'Retry-After': 5, Vary: 'Origin', 'Content-Encoding': 'br', A: 'b\r\nc' };
      const { ask } = await withProblems(throwing({ status: 429, headers }));
      expect((await ask('/route')).headers).toMatchObject({
        'retry-after': '5',
        vary: 'Origin, Accept',
      });
    });

    test('gives a refusal the same body as it would have had', async () => {
      const route = (io) => io.respondWith({ csv: () => '' });
      const direct = await (await serve({ route })).ask('/route', { accept: 'x/y' });
      const { ask } = await withProblems(route, { mount: { onRefusal: 'error' } });
      expect(await ask('/route', { accept: 'x/y' })).toMatchObject({
        status: 406,
        text: direct.text,
      });
    });

    describe('with handlers', () => {
      const problems = {
        handlers: {
          html: async ({ status }, { language }) => `${status} ${language}`,
          'application/problem+xml': ({ title }) => `<title>${title}</title>`,
          csv: throwing({}),
        },
      };
      const rest = { problems, mount: { languages: ['en', 'de'] } };

      test.each([
        [BROWSER, 'text/html', '410 de'],
        ['application/xml', 'application/problem+xml', '<title>Gone</title>'],
        ['text/plain', 'text/plain', '410 Gone\n<b>message\n'],
        ['text/csv', PROBLEM, expect.stringContaining('"status":410')],
      ])('answers %s, thrown or sent', async (accept, type, text) => {
        const hook = (io) => io.sendProblem({ status: 410, detail: '<b>message' });
        const { ask } = await withProblems(throwing({ status: 410 }), { ...rest, hook });
        for (const path of ['/route', '/hook']) {
          const response = await ask(path, { accept, 'accept-language': 'de' });
          expect(response).toMatchObject({ status: 410, type, text });
          expect(response.headers['content-language']).toBe(
            /html|xml/.test(type) ? 'de' : undefined,
          );
        }
      });
    });

    test('leaves unknown routes alone with notFound: false', async () => {
      const { ask } = await withProblems(undefined, { problems: { notFound: false } });
      const { status, type } = await ask('/unknown');
      expect([status, type === PROBLEM]).toEqual([404, false]);
    });

    test.each([
      [{ handler: {} }, /Did you mean "handlers"/],
      [{ handlers: { html: 'page' } }, /handlers.html must be a function/],
      [{ handlers: { hmtl: String } }, /not a known media type/],
    ])('throws at set-up for %j', async (problems, message) => {
      await expect(withProblems(undefined, { problems })).rejects.toThrow(message);
    });
  });

  describe('sendProblem()', () => {
    test('sends members of your own, and keeps caching headers', async () => {
      const problem = { type: 'https://example.com/credit', title: 'No credit', balance: 30 };
      const { ask } = await serve({
        route: (io) => (
          io.status(403),
          io.header('Cache-Control', 'max-age=5'),
          io.sendProblem(problem)
        ),
      });
      const { status, json, headers } = await ask('/route');
      expect([status, json]).toEqual([403, { ...problem, status: 403 }]);
      expect(headers['cache-control']).toBe('max-age=5');
    });

    test('hides the message of a 5xx, and logs it', async () => {
      const { ask, log } = await serve({ route: (io) => io.sendProblem(new Error('secret')) });
      const { status, text } = await ask('/route');
      expect([status, text.includes('secret')]).toEqual([500, false]);
      await tick();
      expect(log.map(({ err }) => err?.message)).toContain('secret');
    });

    test('takes no status of success', async () => {
      const { ask } = await serve({
        errors: 'sync',
        route: (io) => io.sendProblem({ status: 200 }),
      });
      expect((await ask('/route')).json.caught).toMatch(/from 400 to 599/);
    });
  });
});
