// An export comes back as the same records, in every adapter, with the schema that Zod gives.
import { csv } from '@conneg/formats/csv';
import { z } from 'zod';
import { onAdapters, onEveryAdapter } from '../support/adapters';

const Moon = z.object({
  id: z.string(),
  radius: z.number().optional(),
  visited: z.boolean(),
  seen: z.iso.date().optional(),
  owner: z.object({ mail: z.email() }).nullable(),
  tags: z.array(z.string()),
});
const MOONS = [
  { id: '007', visited: false, owner: null, tags: [] },
  {
    id: '=1',
    radius: 1.5,
    visited: true,
    seen: '2020-01-02',
    owner: { mail: 'a@b.de' },
    tags: ['x'],
  },
];
const schema = z.toJSONSchema(Moon);
const CSV = { 'content-type': 'text/csv' };

onEveryAdapter((serve) => {
  test("a route's schema types an upload under the application's plain csv()", async () => {
    const mount = { formats: [csv({ schema, delimiter: ';', decimal: ',', listSeparator: '|' })] };
    const save = async (io) => io.sendNegotiated(z.array(Moon).parse(await io.body()));
    const { get, request } = await serve((app) =>
      app
        .mount('negotiation', { formats: [csv()] })
        .route('/export', (io) => io.sendNegotiated(MOONS), { mount })
        .route('/import', save, { method: 'PUT', mount }),
    );
    const { text } = await get('/export', { accept: 'text/csv' });
    expect(text).toBe(
      "id;radius;visited;seen;owner.mail;tags\n007;;false;;;\n'=1;1,5;true;2020-01-02;a@b.de;x\n",
    );
    expect((await request('PUT', '/import', CSV, text)).json).toEqual(MOONS);
  });

  test('one route reads CSV where the application only writes it', async () => {
    const echo = async (io) => io.sendNegotiated(await io.body());
    const { request } = await serve((app) =>
      app
        .mount('negotiation', { formats: [csv({ read: false })] })
        .route('/import', echo, { method: 'PUT', mount: { formats: [csv()] } }),
    );
    expect((await request('PUT', '/import', CSV, 'a\n1')).json).toEqual([{ a: '1' }]);
  });

  test('each cell that does not fit is in the 400', async () => {
    const { request } = await serve((app) =>
      app
        .mount('negotiation', { formats: [csv({ schema })] })
        .route('/import', async (io) => io.sendNegotiated(await io.body()), { method: 'PUT' }),
    );
    const { status, json } = await request('PUT', '/import', CSV, 'radius,visited\nbig,1\n2,maybe');
    expect([status, json.errors]).toMatchObject([
      400,
      [
        { line: 2, column: 'radius' },
        { line: 3, column: 'visited' },
      ],
    ]);
  });
});

onAdapters(/Fastify/, (serve) => {
  test("the route's own schemas need no option", async () => {
    const moon = z.toJSONSchema(Moon, { target: 'draft-7' });
    const list = { type: 'array', items: { $ref: 'moon#' } };
    const { get, request } = await serve((app) =>
      app.mount('negotiation', { automatic: true, formats: [csv()] }).native({
        Fastify(fastify) {
          fastify.addSchema({ ...moon, $id: 'moon' });
          fastify.get('/none', { schema: { response: { 200: list } } }, async () => []);
          fastify.get('/all', { schema: { response: { 200: list } } }, async () => MOONS);
          fastify.put('/all', { schema: { body: list } }, async ({ body }) => body);
          fastify.put('/one', { schema: { body: { $ref: 'moon#' } } }, async ({ body }) => body);
        },
      }),
    );
    const header = (await get('/none', { accept: 'text/csv' })).text;
    expect(header).toBe('id,radius,visited,seen,owner.mail,tags.0\n');
    const { text } = await get('/all', { accept: 'text/csv' });
    expect((await request('PUT', '/all', CSV, text)).json).toEqual(MOONS);
    expect((await request('PUT', '/one', CSV, `${header}007,,FALSE,,,`)).json).toEqual(MOONS[0]);
    expect((await request('PUT', '/one', CSV, text)).status).toBe(400);
  });
});
