import { format } from 'node:util';
import { Hono } from 'hono';
import * as forHono from '@conneg/hono';
import createDebug from 'debug';
import { onAdapters } from '../support/adapters';
import { ask } from '../support/client';

/** Has `after` called, once the response is made, with the object that can explain it. */
const afterResponse = (after) => ({
  Express: (app) => app.use((req, res, next) => (res.on('finish', () => after(req)), next())),
  Koa: (app) => app.use((ctx, next) => (ctx.res.on('finish', () => after(ctx)), next())),
  Fastify: (app) => app.addHook('onResponse', async (request) => after(request)),
  Hono: (app) => app.use((c, next) => next().then(() => after(c.var))),
});

const handlers = { json: () => [], csv: () => '' };
const responding = (_, sender) => sender.respondWith(handlers);

onAdapters(/Express|Koa|Fastify|Hono/, (serve, name) => {
  const { log } = createDebug;
  afterEach(() => Object.assign(createDebug, { log }).disable());

  /** Makes one request. Gives its response, the explanation after it, and what conneg logged. */
  async function once({
    mount = {},
    route = responding,
    path = '/',
    headers,
    method,
    isDebugging,
  }) {
    const lines = [];
    createDebug.log = (...parts) => lines.push(/(?:GET|POST) .*/s.exec(format(...parts))[0]);
    if (isDebugging) createDebug.enable('conneg');
    let after;
    const explained = new Promise(
      (resolve) => (after = (asker) => resolve(asker.explainNegotiation())),
    );
    const { url, log } = await serve(
      (app) => {
        app.native(afterResponse(after)).mount('problems').mount('negotiation', mount);
        app.route('*', (io) => route(io, io));
      },
      { logLevel: isDebugging ? 'debug' : 'info' },
    );
    const response = await ask(url + path, headers, method);
    const explanation = await explained;
    lines.push(...log.map(({ msg }) => /^conneg: (.*)/s.exec(msg)?.[1]));
    return { response, explanation, lines: lines.filter(Boolean) };
  }

  test('the latest decision is explained, under the options in force', async () => {
    const seen = [];
    const { explanation } = await once({
      mount: { unknownParameters: 'ignore' },
      headers: { accept: 'text/csv;header=present' },
      route(asker, sender) {
        seen.push(asker.explainNegotiation());
        asker.negotiate({ languages: ['de'] });
        seen.push(asker.explainNegotiation().offers.map(({ offer }) => offer));
        return sender.respondWith(handlers);
      },
    });
    expect(seen).toEqual([undefined, ['de']]);
    expect(String(explanation)).toContain('Chosen: csv, de');
  });

  test('explaining changes nothing, and shows an override as it was', async () => {
    let language = 'de';
    const read = jest.fn(() => language);
    const mount = { languages: ['en', 'de'], override: { language: { read } } };
    const answerOf = async (explains) => {
      language = 'de';
      read.mockClear();
      const { response, explanation } = await once({
        mount,
        route(asker, sender) {
          if (explains) asker.explainNegotiation();
          return sender.respondWith({ json: () => [(language = 'en')] });
        },
      });
      expect(explanation.offers.at(-1)).toMatchObject({ outcome: 'chosen', source: 'read' });
      return [{ ...response.headers, date: '' }, response.text, read.mock.calls.length];
    };
    expect(await answerOf(true)).toEqual(await answerOf(false));
  });

  test.each(['respond', 'error'])('a 406 is explained with onRefusal: %s', async (onRefusal) => {
    const headers = { accept: 'application/json;odata=verbose' };
    const { response, explanation } = await once({ mount: { onRefusal }, headers });
    expect(response.json.detail).toMatch(/^The type application\/json is available, but not with/);
    expect(response.text).not.toMatch(/odata|verbose/);
    expect(explanation).toMatchObject({
      result: { status: 406 },
      offers: [{ parameter: 'odata' }, {}],
    });
  });

  test('a problem has the language that sendProblem names', async () => {
    const { response } = await once({
      headers: { accept: 'text/html' },
      route: (_, sender) => sender.sendProblem({ status: 410, title: 'Weg' }, { language: 'de' }),
    });
    expect(response.headers['content-language']).toBe('de');
    expect(response.text).toContain('<html lang="de">');
  });

  if (name === 'Hono') return;

  test('a decision is logged only when debugging', async () => {
    const request = { path: '/a?token=secret', headers: { accept: 'text/csv, */*;q=0.1' } };
    expect((await once(request)).lines).toEqual([]);
    expect((await once({ ...request, isDebugging: true })).lines).toEqual([
      expect.stringContaining(
        'GET "/a" | Chosen: csv | Accept "text/csv, */*;q=0.1": csv (the highest weight × quality)',
      ),
    ]);
  });

  test("the client's text stays quoted, short and on one line", async () => {
    const accept = `a/b;c="%o\t\x85\x9b2J" | Chosen: x, ${'c/d, '.repeat(500)}`;
    const { lines } = await once({ path: '/%0Ax', headers: { accept }, isDebugging: true });
    expect(lines).toHaveLength(1);
    expect(lines[0]).toContain('GET "/%0Ax" | Refused with 406');
    expect(lines[0]).toContain('Accept "a/b;c=\\"%o\\t\ufffd\ufffd2J\\" | Chosen: x');
    expect(lines[0].length).toBeLessThan(500);
  });

  test("the line of automatic's early 406 gives the way out", async () => {
    const request = { headers: { accept: 'text/csv' }, method: 'POST', isDebugging: true };
    const early = await once({ ...request, mount: { automatic: true } });
    expect(early.response.status).toBe(406);
    expect(early.lines).toEqual([expect.stringMatching(/before its route ran.*GraphQL, list/)]);
    const mended = await once({ ...request, mount: { automatic: true, types: ['json', 'csv'] } });
    expect(mended.response.status).toBe(200);
    expect(mended.lines.join()).not.toContain('before its route ran');
  });
});

test("Hono's describe is given the very error, and its request", async () => {
  const thrown = new Error('secret');
  const describe = async (_, { error, request }) => ({
    status: 409,
    isSame: error === thrown,
    instance: request.path,
  });
  const app = new Hono()
    .use(forHono.problems({ describe }))
    .get('/a', () => Promise.reject(thrown));
  const printing = jest.spyOn(console, 'error').mockImplementation(() => undefined);
  const response = await app.request('/a');
  printing.mockRestore();
  expect([response.status, await response.json()]).toEqual([
    409,
    { type: 'about:blank', title: 'Conflict', status: 409, isSame: true, instance: '/a' },
  ]);
});
