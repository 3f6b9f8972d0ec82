import { csv } from '@conneg/formats/csv';
import { onAdapters } from '../support/adapters';

onAdapters(/Fastify/, (serve) => {
  test('a body schema that says nothing of the rows leaves the cells as they are', async () => {
    const Fastify = (app) =>
      app.post('/', { schema: { body: { type: 'array' } } }, async ({ body }) => body);
    const { request } = await serve((app) =>
      app.mount('negotiation', { formats: [csv()] }).native({ Fastify }),
    );
    const { json } = await request('POST', '/', { 'content-type': 'text/csv' }, 'a,b\n1,\n');
    expect(json).toEqual([{ a: '1', b: '' }]);
  });
});
