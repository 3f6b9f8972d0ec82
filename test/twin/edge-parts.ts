// What the applications of the edge twins are made of.
import { compress } from 'hono/compress';
import { setCookie } from 'hono/cookie';
import { cors } from 'hono/cors';
import { etag } from 'hono/etag';
import { html } from 'hono/html';
import { HTTPException } from 'hono/http-exception';
import { jsx } from 'hono/jsx';
import { secureHeaders } from 'hono/secure-headers';
import { listen } from '../../examples/src/listen';

const JSON_TYPE = { 'Content-Type': 'application/json' };
const LONG = { rows: 'Phobos and Deimos. '.repeat(100) };

let upstream;

export function useUpstream() {
  beforeAll(async () => {
    upstream = await listen((request, response) => {
      response.setHeader('Set-Cookie', ['a=1', 'b=2']);
      response.setHeader('Content-Type', 'application/json').setHeader('Vary', 'Cookie');
      response.end(JSON.stringify(LONG));
    });
  });
  afterAll(() => void upstream.server.close().closeAllConnections());
}

function slowly(...pieces) {
  return new ReadableStream({
    async pull(controller) {
      await new Promise((resolve) => setTimeout(resolve));
      if (pieces.length > 0) controller.enqueue(new TextEncoder().encode(pieces.shift()));
      else controller.close();
    },
  });
}

const template = () => html`<p>${'<Mars>'} ${Promise.resolve('later')}</p>`;
const Moon = async ({ name }) => jsx('li', {}, name);
const element = () => jsx('ul', {}, jsx(Moon, { name: '<Phobos>' }));

/** These need nothing of Hono. `type` is the handler's, and `body` what it may give instead. */
export const RESPONSES = {
  'Response.json()': { make: () => Response.json(LONG), body: () => LONG },
  'a Response with a status and headers': {
    make: () =>
      new Response('{}', {
        status: 201,
        headers: { ...JSON_TYPE, Vary: 'Cookie', ETag: '"1"', 'Set-Cookie': 'a=1' },
      }),
  },
  'a stream': {
    make: () => new Response(slowly('[1', ',2', ']'), { headers: JSON_TYPE }),
    body: () => slowly('[1', ',2', ']'),
  },
  'a redirect': { make: () => Response.redirect('http://localhost/elsewhere', 307) },
  'no content': { make: () => new Response(null, { status: 204 }) },
  'fetch()': { make: () => fetch(upstream.url) },
};

export const ROUTES = {
  ...RESPONSES,
  'c.json()': { make: (c) => c.json({ moons: 2 }), body: () => ({ moons: 2 }) },
  'c.text()': { type: 'txt', make: (c) => c.text('Mars'), body: () => 'Mars' },
  'an html template': { type: 'html', make: (c) => c.html(template()), body: template },
  JSX: { type: 'html', make: (c) => c.html(element()), body: element },
  'a status and headers on the context': {
    prepare(c) {
      c.status(202);
      c.header('Cache-Control', 'max-age=60');
      c.header('ETag', '"own"');
      c.header('Vary', 'Cookie', { append: true });
      setCookie(c, 'own', '1');
    },
    make: (c) => c.json(LONG),
    body: () => LONG,
  },
  'c.notFound()': { make: (c) => c.notFound() },
  'an error': { make: () => Promise.reject(new Error('secret')) },
  'an HTTPException': { make: () => Promise.reject(new HTTPException(403, { message: 'No' })) },
};

export const NEIGHBOURS = {
  'etag()': () => [etag()],
  'compress()': () => [compress()],
  'cors()': () => [cors({ origin: ['http://localhost'] })],
  'secureHeaders(), compress() and etag()': () => [secureHeaders(), compress(), etag()],
};
