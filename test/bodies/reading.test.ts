import { deflateSync, gzipSync } from 'node:zlib';
import { csv } from '@conneg/formats/csv';
import { msgpack } from '@conneg/formats/msgpack';
import { ndjson } from '@conneg/formats/ndjson';
import { xml } from '@conneg/formats/xml';
import { yaml } from '@conneg/formats/yaml';
import { inAdapters } from './servers';

const formats = [csv(), yaml(), xml(), msgpack(), ndjson()];
const app = { formats };
const ROWS = [{ name: 'Zoë' }];
const CSV = 'name\nZoë\n';
const YAML = '- name: Zoë\n';
const GZIP = { 'content-encoding': 'gzip' };

function expectProblem(response, status, detail) {
  expect([response.status, response.headers['content-type'], response.json]).toMatchObject([
    status,
    'application/problem+json',
    { status, detail: expect.stringMatching(detail) },
  ]);
}

inAdapters(/./, (serve) => {
  test('reads each format, by its type and its synonyms, and JSON as before', async () => {
    const { post } = await serve({ app });
    for (const format of formats) {
      for (const type of [format.type, ...format.synonyms, format.type.toUpperCase()]) {
        expect([type, (await post(type, format.serialize(ROWS))).json]).toEqual([
          type,
          { body: ROWS },
        ]);
      }
    }
    expect((await post('application/json', JSON.stringify(ROWS))).json).toEqual({ body: ROWS });
  });

  test('heeds the charset, a byte order mark and a coding', async () => {
    const { post } = await serve({ app });
    const bytes = Buffer.from(CSV);
    for (const response of [
      await post('text/csv; charset="ISO-8859-1"', Buffer.from(CSV, 'latin1')),
      await post('text/csv', Buffer.from(`\uFEFF${CSV}`, 'utf16le')),
      await post('text/csv', gzipSync(CSV), GZIP),
      await post('text/csv', deflateSync(CSV), { 'content-encoding': 'Deflate' }),
      await post('text/csv', [bytes.subarray(0, -2), bytes.subarray(-2)]),
    ]) {
      expect(response.json).toEqual({ body: ROWS });
    }
  });

  test('what cannot be decoded is a 415', async () => {
    const { post } = await serve({ app });
    expectProblem(await post('text/csv; charset=klingon', CSV), 415, /charset "klingon"/);
    const packed = await post('text/csv', CSV, { 'content-encoding': 'compress' });
    expectProblem(packed, 415, /coding "compress"/);
    expect(packed.headers['accept-encoding']).toBe('gzip, deflate, br');
  });

  test('a broken body is a 400 that names the line, in a form that the client reads', async () => {
    const { post } = await serve({ app });
    expectProblem(await post('application/yaml', 'a: 1\na: 2'), 400, /^Line 2: /);
    expectProblem(await post('text/csv', CSV, GZIP), 400, /not valid gzip/);
    expectProblem(await post('text/csv', gzipSync(CSV).subarray(0, -9), GZIP), 400, /gzip/);
    const page = await post('text/csv', '<b>,<b>\n1,2', { accept: 'text/html' });
    expect([page.status, page.headers.vary]).toEqual([400, 'Accept']);
    expect(page.text).toMatch(/Line 1: Two columns have the name &\S+b&/);
  });

  test('the limit is 1 MiB, counted after inflating', async () => {
    const { post } = await serve({ app });
    const sized = (size) => `"${'x'.repeat(size - 2)}"`;
    const type = 'application/x-ndjson';
    expect((await post(type, sized(2 ** 20))).status).toBe(200);
    expect((await post(type, gzipSync(sized(2 ** 20)), GZIP)).status).toBe(200);
    for (const response of [
      await post(type, sized(2 ** 20 + 1)),
      await post(type, [sized(2 ** 20), '\n']),
      await post(type, gzipSync(sized(2 ** 20 + 1)), GZIP),
    ]) {
      expectProblem(response, 413, /1048576 bytes/);
    }
  });

  test.each([{ app: { formats, bodyLimit: 10 } }, { app, route: { bodyLimit: 10 } }])(
    'bodyLimit sets it (%#)',
    async (application) => {
      const { post } = await serve(application);
      expect((await post('text/csv', CSV)).json).toEqual({ body: ROWS });
      expectProblem(await post('text/csv', `${CSV}\n`), 413, /10 bytes/);
    },
  );

  test('formats add up through mounts', async () => {
    const { post } = await serve({ app: { formats: [csv()] }, route: { formats: [yaml()] } });
    expect((await post('text/csv', CSV)).json).toEqual({ body: ROWS });
    expect((await post('text/yaml', YAML)).json).toEqual({ body: ROWS });
  });

  test('consumes still decides, and hands a suffix to its format', async () => {
    const consumes = ['yaml', 'application/vnd.moon+yaml', '+xml'];
    const { post } = await serve({ app: { formats, consumes } });
    expectProblem(await post('text/csv', '"broken'), 415, /not supported/);
    expect((await post('application/yaml', YAML)).json).toEqual({ body: ROWS });
    expect((await post('application/vnd.moon+yaml', YAML)).json).toEqual({ body: ROWS });
    expect((await post('application/atom+xml', '<a>b</a>')).json).toEqual({ body: 'b' });
  });

  test('a format with read: false, and a suffix that is not consumed, are not read', async () => {
    const { post } = await serve({ app: { formats: [yaml(), csv({ read: false })] } });
    for (const response of [await post('text/csv', CSV), await post('application/x+yaml', YAML)]) {
      expect(response.text).not.toContain('Zoë');
      expect([200, 415]).toContain(response.status);
    }
  });

  test('a body of no bytes has no value', async () => {
    const { post } = await serve({ app });
    for (const response of [await post('text/yaml', ''), await post('text/yaml', [''], GZIP)]) {
      expect([response.status, response.json.body ?? {}]).toEqual([200, {}]);
    }
  });

  test('an empty body of rows is an empty list, and that of any other format no fault', async () => {
    const { post } = await serve({ app });
    for (const type of ['text/csv', 'application/x-ndjson']) {
      for (const body of ['', ['']]) expect((await post(type, body)).json).toEqual({ body: [] });
    }
    for (const type of ['application/xml', 'application/vnd.msgpack']) {
      expect((await post(type, '')).status).toBe(200);
    }
  });

  test.each([
    { app: { formats, consumes: ['csv', 'yaml'] } },
    { app, route: { consumes: ['text/csv', 'yml'] } },
  ])("consumes takes a format's synonyms, and names it by its type (%#)", async (application) => {
    const { post } = await serve(application);
    expect((await post('application/csv', CSV)).json).toEqual({ body: ROWS });
    expect((await post('text/yaml', YAML)).json).toEqual({ body: ROWS });
    const { status, headers } = await post('text/xml', '<a/>');
    expect([status, headers.accept]).toEqual([415, 'text/csv, application/yaml']);
  });

  test('without the format, consumes does not take its synonyms', async () => {
    const { post } = await serve({ app: { formats: [xml()], consumes: ['csv', 'yaml'] } });
    const { status, headers } = await post('application/csv', CSV);
    expect([status, headers.accept]).toEqual([
      415,
      expect.stringMatching(/^text\/csv, \w+\/yaml$/),
    ]);
  });

  test('a format of your own gets the same care', async () => {
    const parse = async (body) => JSON.parse(body.text());
    const { post } = await serve({ app: { formats: [{ type: 'text/x-own', parse }] } });
    expect((await post('text/x-own', gzipSync('[1]'), GZIP)).json).toEqual({ body: [1] });
    expectProblem(await post('text/x-own', '[1'), 400, /JSON/);
    expectProblem(await post('text/x-own', '[{"__proto__":1}]'), 400, /"__proto__"/);
    expectProblem(await post('text/x-own', '['.repeat(65) + ']'.repeat(65)), 400, /64 levels/);
  });
});

inAdapters(/^(?!Fetch)/, (serve) => {
  test.each(['respond', 'error'])(
    'problems() makes the page, with onRefusal: %s',
    async (onRefusal) => {
      const problems = { handlers: { html: ({ detail }) => `<h1>${detail.slice(0, 6)}</h1>` } };
      const { post } = await serve({ app: { formats, onRefusal }, problems });
      const page = await post('text/yaml', '[', { accept: 'text/html' });
      expect([page.status, page.text]).toEqual([400, '<h1>Line 1</h1>']);
      expectProblem(await post('text/yaml', '['), 400, /^Line 1/);
    },
  );

  test.each([
    ['GET, POST', 'application/json, text/csv', undefined],
    ['PATCH,POST', 'application/json, text/csv', 'application/json, text/csv'],
    ['GET, PUT', undefined, undefined],
  ])('OPTIONS with Allow: %s names the body types', async (allow, post, patch) => {
    const { options } = await serve({ app: { consumes: ['json', 'csv'] }, allow: { allow } });
    const { headers } = await options();
    expect([headers['accept-post'], headers['accept-patch']]).toEqual([post, patch]);
  });

  test('OPTIONS names what passes every mount, and keeps a header that the route set', async () => {
    const { options } = await serve({
      app: { consumes: ['text/*', 'json'] },
      route: { consumes: ['csv', 'png'] },
      allow: { allow: 'POST, PATCH', 'accept-patch': 'text/x-diff' },
    });
    const { headers } = await options();
    expect([headers['accept-post'], headers['accept-patch']]).toEqual(['text/csv', 'text/x-diff']);
  });

  test('OPTIONS has neither header without consumes', async () => {
    const { options } = await serve({ app });
    expect((await options()).headers).not.toHaveProperty('accept-post');
  });
});

inAdapters(/Fetch|Hono/, (serve) => {
  test('readBody reads JSON and forms too, and refuses any other type', async () => {
    const { post, url } = await serve({ app: { formats: [csv()] } });
    expect((await post('application/ld+json', '[1]')).json).toEqual({ body: [1] });
    expectProblem(await post('application/json', '{\n"a":1,}'), 400, /^Line 2: /);
    const body = { a: ['1', '2'], b: 'é' };
    const form = 'application/x-www-form-urlencoded';
    expect((await post(form, 'a=1&b=%C3%A9&a=2')).json).toEqual({ body });
    const data = new FormData();
    data.set('b', 'é');
    const sent = await fetch(url, { method: 'POST', body: data });
    expect(await sent.json()).toEqual({ body: { b: 'é' } });
    expect(await (await fetch(url, { method: 'POST' })).json()).toEqual({});
    const refused = await post('image/png', 'x');
    expectProblem(refused, 415, /not supported/);
    expect(refused.headers.accept).toMatch(/^application\/json, text\/csv/);
  });
});
