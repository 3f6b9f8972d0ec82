// A host that has only the members which `Host` first required.
import { Exchange, Mount } from '@conneg/core/adapter';
import { registry } from '@conneg/mime';
import codec from 'iconv-lite';
import supertest from 'supertest';

const scope = new Mount({ registry, codec }).under(undefined);

const serverWith = (defaultStatus, status) => (request, response) => {
  response.statusCode = defaultStatus;
  const host = {
    request,
    rawRequest: request,
    rawResponse: response,
    headers: response,
    beforeHeaders: () => undefined,
    setStatus: (code) => (response.statusCode = code),
    send: (body) => response.end(body),
    fail: (error) => response.destroy(error),
    context: () => [],
    isResponse: () => false,
  };
  const exchange = new Exchange(host, scope);
  response.statusCode = status;
  exchange.respondWith({ txt: () => 'text' });
};

test.each([
  [200, 200, 406],
  [200, 404, 404],
  [404, 404, 406],
  [404, 500, 500],
])('with the default status %d, a refused %d goes out as %d', async (initial, status, sent) => {
  await supertest(serverWith(initial, status)).get('/').accept('x/y').expect(sent);
});
