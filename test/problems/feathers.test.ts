import { readFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import supertest from 'supertest';
import { createApp } from '../../examples/src/recipes/feathers';

const errors = createRequire(require.resolve('../../examples/package.json'))('@feathersjs/errors');

const MESSAGES = [{ id: 1, text: 'Hello' }];
const THROWN = {
  missing: new errors.NotFound('No record found'),
  invalid: new errors.BadRequest('validation failed', [
    { instancePath: '/text', message: 'must be string', params: { secret: 1 } },
  ]),
  down: new errors.Unavailable('secret'),
  bug: Object.assign(new Error('secret'), { code: 404 }),
};

let logged, client;
beforeEach(() => {
  logged = jest.spyOn(console, 'error').mockImplementation(() => {});
  const app = createApp().use('messages', {
    find: async () => ({ total: 1, limit: 10, skip: 0, data: MESSAGES }),
    get: (id) => Promise.reject(THROWN[id]),
    create: async (data) => data,
  });
  client = supertest(app.callback());
});
afterEach(() => logged.mockRestore());

test('a page is JSON as it was, or the CSV of its data', async () => {
  await client.get('/messages').expect(200, { total: 1, limit: 10, skip: 0, data: MESSAGES });
  await client.get('/messages').accept('text/csv').expect(200, 'id,text\n1,Hello\n');
});

test.each([
  ['application/json', '[{"text":"Hi"}]'],
  ['text/csv', 'text\nHi\n'],
  ['application/yaml', '- text: Hi\n'],
])('a service gets a body in %s', (type, body) =>
  client
    .post('/messages')
    .type(type)
    .send(body)
    .expect(201, [{ text: 'Hi' }]),
);

test.each([
  ['messages/missing', { status: 404, title: 'Not Found', detail: 'No record found' }],
  [
    'messages/invalid',
    {
      status: 400,
      title: 'Bad Request',
      detail: 'validation failed',
      errors: [{ pointer: '/text', detail: 'must be string' }],
    },
  ],
  ['messages/down', { status: 503, title: 'Service Unavailable' }],
  ['messages/bug', { status: 500, title: 'Internal Server Error' }],
  ['nowhere', { status: 404, title: 'Not Found' }],
])('/%s is a problem, which is logged only if it is a 5xx', async (path, problem) => {
  await client
    .get(`/${path}`)
    .expect('Content-Type', 'application/problem+json')
    .expect(problem.status, { type: 'about:blank', ...problem });
  expect(logged).toHaveBeenCalledTimes(problem.status < 500 ? 0 : 1);
});

test('the manual prints the recipe as it is', () => {
  const read = (path) => readFileSync(require.resolve(`../../${path}`), 'utf8');
  const [, printed] = /^### Feathers.*?^```typescript\n(.*?)^```/ms.exec(read('docs/errors.md'));
  expect(read('examples/src/recipes/feathers.ts')).toContain(printed);
});
