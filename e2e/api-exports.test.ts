// Exports of the example API from a real cursor, behind nginx as it comes: it speaks HTTP/1.0 to
// the application, and buffers. A row policy makes the database wait or fail at a chosen row.
import { once } from 'node:events';
import { request } from 'node:http';
import { connect } from 'node:net';
import { createInterface } from 'node:readline';
import { text } from 'node:stream/consumers';
import { setTimeout as sleep } from 'node:timers/promises';
import { parse as parseYaml } from 'yaml';
import { inEveryApi, SECRET } from './example-api';
import { withNginx } from './nginx';

const ROWS = 3000;
const POOL_SIZE = 10;
/** The rows that the cursor fetches at a time. */
const BATCH = 100;
const [JSON_TYPE, CSV, NDJSON] = ['application/json', 'text/csv', 'application/x-ndjson'];

// The first row has the least: no owner, no date and no tags.
const PRODUCTS = Array.from({ length: ROWS }, (_, at) => ({
  id: at + 1,
  name: `Product ${at + 1}`,
  price: at / 4,
  active: at % 2 === 0,
  released: at % 3 ? '2024-02-29' : null,
  owner: at % 4 ? { name: 'Ada', email: 'ada@example.com' } : null,
  tags: ['new', 'sale', 'rare'].slice(0, at % 4),
}));

const READERS = {
  [JSON_TYPE]: JSON.parse,
  'application/yaml': parseYaml,
  [NDJSON]: (body) =>
    body
      .trim()
      .split('\n')
      .map((line) => JSON.parse(line)),
};

const SET_UP = `
  CREATE FUNCTION fail() RETURNS boolean LANGUAGE plpgsql AS 'BEGIN RAISE ''Disk on fire''; END';
  CREATE FUNCTION wait() RETURNS boolean LANGUAGE plpgsql AS
    'BEGIN PERFORM pg_advisory_xact_lock_shared(1); RETURN true; END';
  CREATE POLICY trap ON products USING (true);
  ALTER TABLE products ENABLE ROW LEVEL SECURITY, FORCE ROW LEVEL SECURITY;
  SET lock_timeout = '10s'`;

const OTHERS = 'pg_stat_activity WHERE datname = current_database() AND pid <> pg_backend_pid()';

async function until(isDone, what) {
  for (let tries = 0; !(await isDone()); tries++) {
    if (tries === 500) throw new Error(`Gave up waiting for ${what}.`);
    await sleep(20);
  }
}

inEveryApi((api, framework) => {
  const query = (sql) => api.database.query(sql);
  const count = async (condition) =>
    (await query(`SELECT FROM ${OTHERS} AND ${condition}`)).rowCount;
  const waiting = (number) =>
    until(async () => (await count("wait_event = 'advisory'")) === number, `${number} queries`);
  const atRow = (id, call) =>
    query(`ALTER POLICY trap ON products USING (CASE WHEN id = ${id} THEN ${call} ELSE true END)`);
  const holdAt = (id) => atRow(id, 'wait()').then(() => query('SELECT pg_advisory_lock(1)'));
  const letGo = () => query('SELECT pg_advisory_unlock_all()');

  const requests = [];
  function start(url, accept, method = 'GET') {
    const sent = request(`${url}/products/export`, { method, headers: { accept }, agent: false });
    requests.push(sent.on('error', () => {}).end());
    return sent;
  }
  const responseTo = async (sent) => (await once(sent, 'response'))[0];
  const open = (...given) => responseTo(start(...given));

  // It would print each of the resets that these tests cause.
  const behindNginx = (use) =>
    withNginx(
      (address) =>
        `error_log stderr crit; server { listen ${address}; location / { proxy_pass ${api.url}; } }`,
      use,
    );

  /** As many exports as the pool has connections get their first rows, all at the same time. */
  async function expectWholePool() {
    const all = await Promise.all(Array.from({ length: POOL_SIZE }, () => open(api.url, NDJSON)));
    expect(all.map(({ statusCode }) => statusCode)).toEqual(Array(POOL_SIZE).fill(200));
  }

  beforeAll(async () => {
    await api.fill(PRODUCTS);
    await query(SET_UP);
  });

  afterEach(async () => {
    for (const sent of requests.splice(0)) sent.destroy();
    await letGo();
    await until(async () => (await count("state <> 'idle'")) === 0, 'every cursor to close');
    await atRow(0, 'true');
  });

  test('each format has every row, and none has the supplier', () =>
    behindNginx(async (url) => {
      for (const [type, read] of Object.entries(READERS)) {
        const response = await open(url, type);
        expect(response.headers['content-type']).toContain(type);
        expect(read(await text(response))).toEqual(PRODUCTS);
      }
      const table = await text(await open(url, CSV));
      const lines = table.trim().split('\n');
      expect(lines).toHaveLength(1 + ROWS);
      expect([lines[0], lines[1], lines.at(-1)]).toEqual([
        'id,name,price,active,released,owner.name,owner.email,tags',
        '1,Product 1,0,true,,,,',
        '3000,Product 3000,749.75,false,2024-02-29,Ada,ada@example.com,new|sale|rare',
      ]);
      expect(table).not.toContain(SECRET);
    }));

  // It lasts as long as the pool waits for a connection, so once is enough.
  if (framework === 'express') {
    test('the check of the pool notices one missing connection', async () => {
      await holdAt(BATCH + 1);
      await open(api.url, NDJSON);
      await expect(expectWholePool()).rejects.toThrow(/500/);
    });
  }

  test('NDJSON arrives while the database is still at work', () =>
    behindNginx(async (url) => {
      await holdAt(BATCH + 1);
      let lines = 0;
      createInterface(await open(url, NDJSON))
        .on('line', () => lines++)
        .on('error', () => {});
      await until(() => lines === BATCH, 'the first batch');
      await letGo();
      await until(() => lines === ROWS, 'the rest');
    }));

  test('a failure half way is no whole response, and is logged', () =>
    behindNginx(async (url) => {
      await atRow(ROWS - 50, 'CASE WHEN wait() THEN fail() END');
      for (const type of [JSON_TYPE, CSV, NDJSON]) {
        // A failure before the first piece would be a 500, so it waits for the response to begin.
        await query('SELECT pg_advisory_lock(1)');
        const response = await open(url, type);
        const outcome = text(response).catch(({ code }) => code);
        await letGo();
        expect([type, response.statusCode, await outcome]).toEqual([type, 200, 'ECONNRESET']);
      }
      expect(api.log()).toContain('Disk on fire');
      await holdAt(BATCH + 1);
      await expectWholePool();
    }));

  test('a failure at the first row is a 500 that tells nothing', () =>
    behindNginx(async (url) => {
      await atRow(1, 'fail()');
      for (const type of [JSON_TYPE, CSV, NDJSON]) {
        const response = await open(url, type);
        const problem = { type: 'about:blank', title: 'Internal Server Error', status: 500 };
        expect([response.statusCode, JSON.parse(await text(response))]).toEqual([500, problem]);
      }
      await holdAt(BATCH + 1);
      await expectWholePool();
    }));

  test('a lost connection to the database cuts the response short', () =>
    behindNginx(async (url) => {
      await holdAt(BATCH + 1);
      const whole = text(await open(url, NDJSON)).then(
        () => 'whole',
        ({ code }) => code,
      );
      await waiting(1);
      await query(`SELECT pg_terminate_backend(pid) FROM ${OTHERS} AND wait_event = 'advisory'`);
      expect(await whole).toBe('ECONNRESET');
      await expectWholePool();
    }));

  test('a HEAD and a refusal give their connections back', () =>
    behindNginx(async (url) => {
      await holdAt(BATCH + 1);
      for (const type of [JSON_TYPE, CSV, NDJSON]) {
        const { statusCode, headers } = await open(url, type, 'HEAD');
        expect([statusCode, headers['content-type'].split(';')[0]]).toEqual([200, type]);
      }
      expect((await open(url, 'image/png')).statusCode).toBe(406);
      await expectWholePool();
    }));

  test.each([
    ['before the first row', 1],
    ['half way', BATCH + 1],
  ])('clients that leave %s give their connections back', (_, row) =>
    behindNginx(async (url) => {
      await holdAt(row);
      const leaving = [JSON_TYPE, CSV, NDJSON].map((type) => start(url, type));
      await waiting(leaving.length);
      for (const sent of leaving) sent.destroy();
      // The queries that were left wait on, so each that joins them has a connection of the pool.
      for (let each = 0; each < POOL_SIZE; each++) start(api.url, NDJSON);
      await waiting(leaving.length + POOL_SIZE);
    }),
  );

  // nginx does not pass a pipeline on. Half of these still wait for the pool when the client leaves.
  test('pipelined exports whose client leaves give their connections back', async () => {
    await holdAt(BATCH + 1);
    const { hostname, port } = new URL(api.url);
    const socket = connect(port, hostname).resume();
    const one = `GET /products/export HTTP/1.1\r\nHost: ${hostname}\r\nAccept: ${CSV}\r\n\r\n`;
    socket.write(one.repeat(2 * POOL_SIZE));
    await until(async () => (await count("state <> 'idle'")) === POOL_SIZE, 'a full pool');
    socket.destroy();
    await expectWholePool();
  });
});
