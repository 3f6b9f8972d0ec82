import { Hono } from 'hono';
import { parse } from 'yaml';
import * as forExpress from '@conneg/express';
import { csv } from '@conneg/formats/csv';
import { xml } from '@conneg/formats/xml';
import { yaml } from '@conneg/formats/yaml';
import * as forHono from '@conneg/hono';
import { onAdapters } from '../support/adapters';
import { inEveryApplication } from '../support/applications';

const JSON_PROBLEM = 'application/problem+json';
const XML_PROBLEM = 'application/problem+xml';
const BROWSER = 'text/html,application/xhtml+xml,application/xml;q=0.9,image/avif,*/*;q=0.8';
const formats = [csv(), xml({ root: 'moons', item: 'moon' }), yaml()];

const noCredit = {
  type: 'https://example.com/no-credit',
  title: 'No credit',
  status: 403,
  detail: '<b> & \0',
  accounts: ['/a', { 'first name': 'Ada', open: true }, null],
};

const inXml = (members) =>
  `<?xml version="1.0" encoding="utf-8"?>\n<problem xmlns="urn:ietf:rfc:7807">${members}</problem>\n`;

const NOT_FOUND = inXml('<type>about:blank</type><title>Not Found</title><status>404</status>');

inEveryApplication((serve) => {
  const using = (problems, mount) =>
    serve({ errors: 'problems', problems, mount, route: (io) => io.sendProblem(noCredit) });

  test.each([
    ['without', undefined],
    ['with', { automatic: true, formats }],
  ])('%s the same formats mounted, each client gets its own', async (_, mount) => {
    const { ask } = await using({ formats }, mount);
    const expected = {
      'application/xml': XML_PROBLEM,
      'text/xml': XML_PROBLEM,
      [XML_PROBLEM]: XML_PROBLEM,
      'application/yaml': 'application/yaml',
      'text/yaml, application/json;q=0.5': 'application/yaml',
      'application/vnd.shop+json, application/xml;q=0.5': JSON_PROBLEM,
      'text/csv': JSON_PROBLEM,
      'text/csv, application/xml;q=0.1': XML_PROBLEM,
      'text/*': 'text/plain',
      '*/*': JSON_PROBLEM,
      [BROWSER]: 'text/html',
    };
    for (const [accept, type] of Object.entries(expected)) {
      const { status, headers, type: sent } = await ask('/unknown', { accept });
      expect([accept, status, sent, headers.vary]).toEqual([accept, 404, type, 'Accept']);
    }
  });

  test('XML is that of RFC 9457, and YAML has the members of the JSON', async () => {
    const { ask } = await using({ formats });
    expect((await ask('/route', { accept: 'application/xml' })).text).toBe(
      inXml(
        '<type>https://example.com/no-credit</type><title>No credit</title><status>403</status>' +
          '<detail>&lt;b&gt; &amp; _x0000_</detail><accounts><i>/a</i>' +
          '<i><first_x0020_name>Ada</first_x0020_name><open>true</open></i><i></i></accounts>',
      ),
    );
    expect(parse((await ask('/route', { accept: 'application/yaml' })).text)).toEqual(noCredit);
  });

  test('a handler goes over a format, under all its names', async () => {
    const handlers = { [XML_PROBLEM]: () => '<own/>', yaml: () => 'own: true\n' };
    const { ask } = await using({ formats, handlers });
    expect((await ask('/route', { accept: 'text/xml' })).text).toBe('<own/>');
    expect((await ask('/route', { accept: 'application/yaml' })).text).toBe('own: true\n');
  });

  test('a handler for plain XML keeps its clients', async () => {
    const { ask } = await using({ formats, handlers: { 'application/xml': () => '<own/>' } });
    expect((await ask('/route', { accept: 'application/xml' })).text).toBe('<own/>');
    expect((await ask('/unknown', { accept: XML_PROBLEM })).text).toBe(NOT_FOUND);
  });

  test('a format that fails is logged, and the problem goes out as JSON', async () => {
    const serialize = () => Promise.reject(new Error('broken'));
    const { ask, log } = await using({ formats: [{ type: 'application/toml', serialize }] });
    const { status, json } = await ask('/route', { accept: 'application/toml' });
    expect([status, json]).toEqual([403, noCredit]);
    expect(JSON.stringify(log)).toContain('broken');
  });

  test('a refusal that goes to error handling has the formats too', async () => {
    const { ask } = await using({ formats }, { types: ['json'], onRefusal: 'error' });
    const { status, type, text } = await ask('/route', { accept: 'application/xml' });
    expect([status, type]).toEqual([406, XML_PROBLEM]);
    expect(text).toContain('<available><i>application/json</i></available>');
  });
});

onAdapters(/Express|Koa|Fastify|Hono/, (serve) => {
  test('a body that cannot be read is a problem in the formats', async () => {
    const { request } = await serve((app) =>
      app
        .mount('problems', { formats })
        .mount('negotiation', { formats })
        .route('/', async (io) => io.json(await io.body()), { method: 'POST' }),
    );
    const headers = { 'content-type': 'application/xml', accept: 'application/xml' };
    expect(await request('POST', '/', headers, '<a>')).toMatchObject({
      status: 400,
      type: XML_PROBLEM,
    });
  });
});

test('Hono sends a problem in a format', async () => {
  const app = new Hono().use(forHono.problems({ formats }));
  const response = await app.request('/unknown', { headers: { accept: 'application/xml' } });
  expect([response.status, await response.text()]).toEqual([404, NOT_FOUND]);
  expect(response.headers.get('content-type')).toContain(XML_PROBLEM);
});

test('a format that is not called is a mistake at set-up', () => {
  expect(() => forExpress.problems({ formats: [xml] })).toThrow(/formats\[0\] is a function/);
});
