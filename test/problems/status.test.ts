// What problems() makes of an error, beside what the framework's own handler makes of it.
import { createServer } from 'node:http';
import { once } from 'node:events';
import { runInThisContext } from 'node:vm';
import axios from 'axios';
import OpenAI from 'openai';
import { ofetch } from 'ofetch';
import { inEveryApplication } from '../support/applications';
import { open } from '../support/client';

const headers = { 'Set-Cookie': 'a=b', Location: '/login' };
const errorWith = (fields) => () => Object.assign(new Error('message'), { headers }, fields);

const THROWN = {
  'no status': errorWith({}),
  'a 302': errorWith({ status: 302 }),
  'a 304': errorWith({ statusCode: 304 }),
  'a 200': errorWith({ status: 200 }),
  'a 401': errorWith({ status: 401 }),
  'a 499': errorWith({ status: 499 }),
  'a status as text': errorWith({ status: '404' }),
  'two statuses': errorWith({ status: 409, statusCode: 422 }),
  'a word and a status': errorWith({ status: 'fail', statusCode: 422 }),
  'a missing file': errorWith({ code: 'ENOENT' }),
  'a plain object': () => ({ status: 403, message: 'message', headers }),
};

let upstream, address;
beforeAll(async () => {
  upstream = createServer((request, response) => {
    response.writeHead(401, 'secret', {
      'Set-Cookie': 'secret=1',
      'Content-Type': 'application/json',
    });
    response.end('{"error":{"message":"secret"}}');
  });
  await once(upstream.listen(0, '127.0.0.1'), 'listening');
  address = `http://127.0.0.1:${upstream.address().port}/secret`;
});
afterAll(() => upstream.close().closeAllConnections());

// Jest's own `require` cannot load an ES module.
const loadModule = runInThisContext('process').getBuiltinModule('module').createRequire(__filename);

const CLIENTS = {
  axios: () => axios.get(address, { proxy: false }),
  got: () => loadModule('got').default(address, { retry: { limit: 0 } }),
  ofetch: () => ofetch(address),
  openai: () => new OpenAI({ baseURL: address, apiKey: 'test', maxRetries: 0 }).models.list(),
  'an SDK that copies the headers': async () => {
    const received = Object.fromEntries((await fetch(address)).headers);
    throw Object.assign(new Error('secret'), { statusCode: 401, headers: received });
  },
};

inEveryApplication((serve) => {
  describe.each([undefined, 201, 418])('with the status %s set before', (before) => {
    test("each error has the framework's own status and headers", async () => {
      const route = (io) => {
        if (before) io.status(before);
        throw THROWN[io.query.name]();
      };
      const answersOf = async (errors) => {
        const { url } = await serve({ errors, route });
        const answers = {};
        for (const name of Object.keys(THROWN)) {
          const response = (await open(`${url}/route?name=${name}`)).resume();
          const { location, 'set-cookie': cookie } = response.headers;
          answers[name] = [response.statusCode, location, cookie];
        }
        return answers;
      };
      expect(await answersOf('problems')).toEqual(await answersOf('default'));
    });
  });

  test("another server's redirect is not passed on", async () => {
    const received = { ...headers, date: new Date(0).toUTCString() };
    const route = () => {
      throw errorWith({ statusCode: 302, headers: received })();
    };
    const { ask } = await serve({ errors: 'problems', route });
    const { location, 'set-cookie': cookie } = (await ask('/route')).headers;
    expect([location, cookie]).toEqual([undefined, undefined]);
  });

  test.each(Object.keys(CLIENTS))('an error of %s shows nothing of its server', async (name) => {
    const error = await CLIENTS[name]().catch((thrown) => thrown);
    const { ask } = await serve({
      errors: 'problems',
      route: () => {
        throw error;
      },
    });
    const response = await ask('/route');
    expect(response.json).toEqual({
      type: 'about:blank',
      title: expect.any(String),
      status: response.status,
    });
    expect(JSON.stringify(response.headers)).not.toContain('secret');
    error.expose = true;
    expect((await ask('/route')).json.detail).toBe(error.message);
  });
});
