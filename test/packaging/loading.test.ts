import express from 'express'; // It has loaded mime-db for itself before the watch begins.
import supertest from 'supertest';

test('media type data loads only when it is needed', async () => {
  const loaded = [];
  const watch = (name, path) =>
    jest.doMock(path, () => {
      loaded.push(name);
      return jest.requireActual(path);
    });
  watch('mime-db', 'mime-db');
  watch('details', '../../packages/mime/src/details.generated');

  jest.requireActual('@conneg/koa');
  jest.requireActual('@conneg/fastify');
  const { negotiation } = jest.requireActual('@conneg/express');
  const { registry } = jest.requireActual('@conneg/mime');
  const app = express().use(negotiation({ types: ['application/json'] }), (req, res) =>
    res.sendNegotiated({}),
  );
  await supertest(app).get('/').expect(200);
  await supertest(app).get('/').accept('text/html').expect(406);
  expect(loaded).toEqual([]);

  negotiation({ types: ['json'] });
  expect(registry.contentType('a.xml')).toBe('application/xml');
  expect(loaded).toEqual(['mime-db']);

  expect(registry.get('application/javascript').obsolete).toBe(true);
  expect(loaded).toEqual(['mime-db', 'details']);
});
