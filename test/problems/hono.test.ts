// With problems(), an error has the status and headers that Hono gives it, and shows no more.
import { Hono } from 'hono';
import { basicAuth } from 'hono/basic-auth';
import { bearerAuth } from 'hono/bearer-auth';
import { setCookie } from 'hono/cookie';
import { HTTPException } from 'hono/http-exception';
import { negotiation, problems } from '@conneg/hono';
import { unlessIn } from '../support/adapters';
import { ask, onEveryServer } from '../support/edge-servers';
import { NEIGHBOURS } from '../twin/edge-parts';

const PROBLEM = 'application/problem+json';
const CLIENT = {
  accept: 'application/json',
  'accept-encoding': 'gzip',
  origin: 'http://localhost',
};
const OF_THE_BODY =
  /^(content-(type|length|encoding)|date|connection|keep-alive|transfer-encoding)$/;

const failing = (make) => () => Promise.reject(make());
const exception = (...parameters) => failing(() => new HTTPException(...parameters));

/** Each route, and the detail of its problem. */
const FAILURES = {
  'an unknown route': [(c, next) => next()],
  'c.notFound()': [(c) => c.notFound()],
  'an error': [failing(() => new Error('secret'))],
  'an error with fields that Hono ignores': [
    failing(() =>
      Object.assign(new Error('secret'), { status: 404, headers: { 'X-Secret': '1' } }),
    ),
  ],
  'an error after a status and a cookie': [
    (c) => (c.status(409), setCookie(c, 'a', '1'), Promise.reject(new Error('secret'))),
  ],
  'an HTTPException': [exception(403, { message: 'Für Gäste' }), 'Für Gäste'],
  'an HTTPException without a message': [exception(410)],
  'an HTTPException of the server': [exception(503, { message: 'Back soon' }), 'Back soon'],
  'an HTTPException whose Response hides its message': [
    failing(() => new HTTPException(402, { message: 'secret', res: new Response('Pay') })),
    'Pay',
  ],
  'basicAuth()': [basicAuth({ username: 'a', password: 'b' })],
  'bearerAuth()': [bearerAuth({ token: 'a' })],
};

const OWN_ANSWERS = {
  'a success': (c) => c.text('Fine'),
  'a 404 in text': (c) => c.text('No such moon', 404),
  'a 500 in JSON': (c) => c.json({ error: 1 }, 500),
  'an empty 403': (c) => c.body(null, 403),
  'an HTTPException with JSON': failing(() => new HTTPException(422, { res: Response.json([1]) })),
  'an HTTPException that redirects': failing(
    () => new HTTPException(302, { res: new Response(null, { headers: { Location: '/' } }) }),
  ),
};

function appOf(middleware, routes) {
  const app = new Hono().use((c, next) => next(), ...middleware);
  routes.forEach((route, at) => app.get(`/${at}`, route));
  return app;
}

const headOf = ({ status, headers: { vary = '', ...headers } }) => ({
  status,
  // Only compress() varies on Accept-Encoding, and it never sees the problem.
  vary: vary.split(', ').filter((name) => !/^(Accept|Accept-Encoding|)$/.test(name)),
  ...Object.fromEntries(Object.entries(headers).filter(([name]) => !OF_THE_BODY.test(name))),
});
const textOf = ({ body }) => Buffer.from(body, 'latin1').toString();

onEveryServer((serve) => {
  /** What each route answers with problems(), and in the twin. */
  async function answersOf(neighbours, routes, finish = (app) => app) {
    const url = await serve(finish(appOf([problems(), ...neighbours()], routes)).fetch);
    const twinUrl = await serve(finish(appOf(neighbours(), routes)).fetch);
    const answers = [];
    for (const at in routes) {
      answers.push([await ask(`${url}/${at}`, CLIENT), await ask(`${twinUrl}/${at}`, CLIENT)]);
    }
    return answers;
  }

  function expectSame(answers) {
    const whole = (each) => [headOf(each), each.headers['content-type'], each.body];
    expect(answers.map(([seen]) => whole(seen))).toEqual(answers.map(([, twin]) => whole(twin)));
  }

  describe.each([['nothing', () => []], ...Object.entries(NEIGHBOURS)])(
    'around %s',
    (title, neighbours) => {
      const lacks = title.includes('etag()') ? { lowestHono: 'its etag() tags errors too' } : {};
      const failures = Object.values(FAILURES).map(([route]) => route);

      unlessIn('Hono')(lacks)("Hono's default answers become problems", async () => {
        const answers = await answersOf(neighbours, failures);
        Object.entries(FAILURES).forEach(([name, [, detail]], at) => {
          const [seen, twin] = answers[at];
          expect({ name, ...headOf(seen) }).toEqual({ name, ...headOf(twin) });
          expect([name, seen.headers['content-type']]).toEqual([name, PROBLEM]);
          expect(seen.headers.vary.split(', ')).toContain('Accept');
          expect(JSON.parse(textOf(seen))).toEqual({
            type: 'about:blank',
            title: expect.any(String),
            status: twin.status,
            detail,
          });
        });
      });

      test("the routes' own answers stay", async () => {
        expectSame(await answersOf(neighbours, Object.values(OWN_ANSWERS)));
      });

      test('those of onError and notFound stay', async () => {
        const handling = (app) =>
          app
            .onError((error, c) => c.text('Our own', error.status ?? 500))
            .notFound((c) => c.text('Lost', 404));
        expectSame(await answersOf(neighbours, failures, handling));
      });
    },
  );

  const answerOf = async (middleware, route, client) =>
    ask(`${await serve(appOf(middleware, [route]).fetch)}/0`, client);

  test.each([
    ['an error', new Error('broken')],
    ['a value that is no error', 'broken'],
  ])('%s gives 500, and is printed once', async (_, thrown) => {
    const { status, headers } = await answerOf([problems()], () => Promise.reject(thrown));
    expect([status, headers['content-type']]).toEqual([500, PROBLEM]);
    expect(console.error).toHaveBeenCalledTimes(1);
  });

  test('it answers where it is all that the application has, HEAD too', async () => {
    const url = await serve(new Hono().use(problems()).fetch);
    for (const method of ['GET', 'HEAD']) {
      const { status, headers } = await ask(url, { method, accept: 'text/html' });
      expect([status, headers['content-type']]).toEqual([404, 'text/html; charset=utf-8']);
    }
  });

  test('notFound: false leaves unknown routes to Hono', async () => {
    const answer = await answerOf([problems({ notFound: false })], (c) => c.notFound());
    expect([answer.status, answer.body]).toEqual([404, '404 Not Found']);
  });

  describe('handlers', () => {
    const handlers = { html: ({ status }, { language }) => `${status} ${language}` };
    const browser = { accept: 'text/html', 'accept-language': 'de' };
    const site = (options) => [
      problems({ handlers }),
      negotiation({ languages: ['en', 'de'], ...options }),
    ];

    test.each([
      ['an exception', {}, exception(403), 403],
      ['an unknown route', {}, (c) => c.notFound(), 404],
      ['sendProblem', {}, (c) => c.var.sendProblem({ status: 409 }), 409],
      ['a refusal', { onRefusal: 'error' }, (c) => c.var.sendNegotiated(1), 406],
      ['a handler that fails', {}, (c) => c.var.respondWith({ html: failing(Error) }), 500],
    ])('make the page of %s, in the mounted language', async (_, options, route, status) => {
      expect(await answerOf(site(options), route, browser)).toMatchObject({
        status,
        body: `${status} de`,
        headers: { 'content-language': 'de', vary: expect.stringContaining('Accept-Language') },
      });
    });

    test('one that fails is printed, and the problem still goes out', async () => {
      const broken = new Error('template');
      const mount = problems({ handlers: { html: () => Promise.reject(broken) } });
      const { status, body } = await answerOf([mount], exception(403), browser);
      expect([status, body]).toEqual([403, expect.stringContaining('Forbidden')]);
      expect(console.error.mock.calls).toEqual([[broken]]);
    });
  });

  test('sendProblem says that it needs problems()', async () => {
    await answerOf([negotiation()], (c) => c.var.sendProblem({ status: 403 }));
    expect(console.error.mock.calls[0][0].message).toMatch(/needs app.use\(problems\(\)\)/);
  });

  test('sendProblem takes an HTTPException in onError', async () => {
    const app = appOf([problems()], [exception(403, { message: 'No' })]);
    app.onError((error, c) => c.var.sendProblem(error));
    const { status, body } = await ask(`${await serve(app.fetch)}/0`);
    expect([status, JSON.parse(body).detail]).toEqual([403, 'No']);
  });
});
