// Another server's Response, as a handler passes it on. Its labels must be true of what goes out.
import { brotliCompressSync, deflateSync, gzipSync } from 'node:zlib';
import { listen } from '../../examples/src/listen';
import { inEveryAdapter } from '../support/frameworks';
import { ask } from '../support/edge-servers';

const TEXT = '{"moons":["Phobos","Deimos"]}';

/** Node 20 has no zstd. This is a frame of one raw block (RFC 8878, 3.1.1). */
const zstd = (text) =>
  Buffer.from([
    0x28,
    0xb5,
    0x2f,
    0xfd,
    0x20,
    text.length,
    (text.length << 3) | 1,
    0,
    0,
    ...Buffer.from(text),
  ]);

const ENCODERS = {
  gzip: gzipSync,
  br: brotliCompressSync,
  deflate: deflateSync,
  'gzip, br': (text) => brotliCompressSync(gzipSync(text)),
  zstd,
  unheard: (text) => Buffer.from(text).reverse(),
};
const OF_THE_BYTES = {
  etag: '"1"',
  'accept-ranges': 'bytes',
  'content-digest': 'sha-256=:AA==:',
  'repr-digest': 'sha-256=:AA==:',
};
const headersFor = (coding) => ({
  'content-type': 'application/json',
  'content-encoding': coding,
  ...OF_THE_BYTES,
});

const copyOf = (response) => new Response(response.body, response);

let upstream;
let reply;
beforeAll(async () => void (upstream = await listen((request, response) => reply(response))));
afterAll(() => void upstream.server.close().closeAllConnections());

function fetchOf(status, headers, body) {
  reply = (response) =>
    response.writeHead(status, { ...headers, 'content-length': body.length }).end(body);
  return fetch(upstream.url, { redirect: 'manual' });
}
const fetchIn = (coding) => fetchOf(200, headersFor(coding), ENCODERS[coding](TEXT));

function expectDecoded({ headers, body }) {
  expect([body, headers.etag]).toEqual([TEXT, 'W/"1"']);
  expect(
    Object.keys(headers).filter(
      (name) => /encoding|digest|ranges/.test(name) && name !== 'transfer-encoding',
    ),
  ).toEqual([]);
}

function expectEncoded({ headers, body }, coding) {
  expect(headers).toMatchObject(headersFor(coding));
  // The client has undone gzip.
  expect(body).toBe(coding === 'gzip' ? TEXT : ENCODERS[coding](TEXT).toString('latin1'));
}

inEveryAdapter((serve) => {
  const answerOf = async (json) =>
    ask((await serve({ handler: (io) => io.respondWith({ json }) })).url);

  test.each(['gzip', 'br', 'deflate', 'gzip, br'])(
    'a body that fetch has decoded from %s has no label of the encoded one, nor has its copy',
    async (coding) => {
      expectDecoded(await answerOf(() => fetchIn(coding)));
      expectDecoded(await answerOf(() => fetchIn(coding).then(copyOf)));
    },
  );

  test.each(['zstd', 'unheard'])(
    'a body in %s is labelled as fetch has left it',
    async (coding) => {
      const isKnown = (await (await fetchIn(coding)).text()) === TEXT;
      const expectTrue = isKnown ? expectDecoded : expectEncoded;
      expectTrue(await answerOf(() => fetchIn(coding)), coding);
      expectTrue(await answerOf(() => fetchIn(coding).then(copyOf)), coding);
    },
  );

  test('so is one from a fetch that knows zstd', async () => {
    const decoded = new Response(TEXT, { headers: headersFor('zstd') });
    Object.defineProperty(decoded, 'url', { value: upstream.url });
    expectDecoded(await answerOf(() => decoded));
  });

  test.each(Object.keys(ENCODERS))(
    'bytes that the handler has in %s keep their labels',
    async (coding) => {
      const json = () => new Response(ENCODERS[coding](TEXT), { headers: headersFor(coding) });
      expectEncoded(await answerOf(json), coding);
    },
  );

  test('a gzip file that came in gzip is still that file', async () => {
    const file = gzipSync(TEXT);
    const labels = { 'content-type': 'application/gzip', 'content-encoding': 'gzip' };
    const { headers, body } = await answerOf(() => fetchOf(200, labels, gzipSync(file)));
    expect([headers['content-encoding'], body]).toEqual([undefined, file.toString('latin1')]);
  });

  test('headers that Connection names stay behind', async () => {
    const fields = { Connection: 'close, X-Hop', 'X-Hop': '1', 'X-Far': '2' };
    const { headers } = await answerOf(() => fetchOf(200, fields, TEXT));
    expect([headers['x-hop'], headers['x-far']]).toEqual([undefined, '2']);
  });

  test.each([502, 404, 302])("an untyped %d does not get the handler's type", async (status) => {
    const fetched = () => fetchOf(status, {}, 'Not JSON');
    for (const json of [fetched, () => fetched().then(copyOf)]) {
      const answer = await answerOf(json);
      expect([answer.status, answer.body]).toEqual([status, 'Not JSON']);
      expect(answer.headers['content-type'] ?? '').not.toMatch(/json/);
    }
  });

  test("an untyped success does, and so does the handler's own error", async () => {
    const own = () => new Response(Buffer.from(TEXT), { status: 404 });
    for (const json of [() => fetchOf(200, {}, TEXT), own]) {
      expect((await answerOf(json)).headers['content-type']).toBe('application/json');
    }
  });
});
