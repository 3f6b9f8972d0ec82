// A route that compares If-None-Match with its own tag, beside the marks that formats add.
import { inEveryFramework } from '../support/frameworks';
import { CSV, ROWS, serializers } from '../support/fixtures';

const AUTOMATIC = { automatic: true, serializers };

const tagged =
  (send, before = () => {}) =>
  (io) => {
    before(io);
    io.header('etag', '"v1"');
    if (io.raw.req.headers['if-none-match'] !== '"v1"') return send(io);
    io.status(304);
    return io.send('');
  };
const asValue = (io) => io.send(ROWS);
const negotiated = (io) => io.sendNegotiated(ROWS);
const choosing = (io) => io.negotiate(['json', 'csv']);

inEveryFramework((serve) => {
  test.each([
    ['at any weight', 'text/csv;q=0.9', undefined],
    ['after a call of negotiate', 'text/csv', choosing],
  ])("CSV does not get the 304 of JSON's tag, %s", async (_, accept, before) => {
    const { get } = await serve({ app: AUTOMATIC, handler: tagged(asValue, before) });
    await get({ accept, 'if-none-match': '"v1"' }).expect(200, 'Earth\nMars\n');
  });

  test.each([
    ['automatic', AUTOMATIC, asValue, undefined],
    ['automatic, after a call of negotiate', AUTOMATIC, asValue, choosing],
    ['sendNegotiated', { serializers }, negotiated, undefined],
    ['sendNegotiated, after a call of negotiate', { serializers }, negotiated, choosing],
  ])("the route knows CSV's tag again under %s", async (_, app, send, before) => {
    const sending = jest.fn(send);
    const { get } = await serve({ app, handler: tagged(sending, before) });
    const { etag } = (await get(CSV).expect(200)).headers;
    await get({ ...CSV, 'if-none-match': etag })
      .expect(304)
      .expect('ETag', etag)
      .expect('Vary', 'Accept');
    expect(sending).toHaveBeenCalledTimes(1);
  });

  test('a body that the route labels itself keeps its 304 and its tag', async () => {
    const handler = tagged(
      (io) => io.send('a,b'),
      (io) => io.header('content-type', 'text/csv'),
    );
    const { get } = await serve({ app: AUTOMATIC, handler });
    await get(CSV).expect(200).expect('ETag', '"v1"');
    await get({ ...CSV, 'if-none-match': '"v1"' })
      .expect(304)
      .expect('ETag', '"v1"');
  });

  test('a request header that middleware has deleted stays away', async () => {
    const handler = (io) => {
      const { headers } = io.raw.req;
      delete headers['if-none-match'];
      io.raw.once('finish', () => seen(Object.keys(headers)));
      return io.send(ROWS);
    };
    let seen;
    const names = new Promise((resolve) => (seen = resolve));
    const { get } = await serve({ app: AUTOMATIC, handler });
    await get({ ...CSV, 'if-none-match': '"v1"' }).expect(200);
    expect(await names).not.toContain('if-none-match');
  });
});
