import supertest from 'supertest';
import { useServers } from './servers';

export const ROWS = [{ name: 'Earth' }, { name: 'Mars' }];
export const CSV = { accept: 'text/csv' };
export const YAML = { accept: 'application/yaml' };
export const NDJSON = { accept: 'application/x-ndjson' };
export const JSON_TYPE = { accept: 'application/json' };

export const serializers = {
  // Like many real ones, it knows only arrays.
  csv: (rows) => rows.map((row) => `${Object.values(row)}\n`).join(''),
  // JSON is YAML, and shows just what the serializer was given.
  'application/yaml': (value) => `--- ${JSON.stringify(value)}`,
  async *'application/x-ndjson'(rows) {
    for await (const row of rows) yield `${JSON.stringify(row)}\n`;
  },
};

export const AUTOMATIC = { automatic: true, serializers };

export async function* each(items) {
  yield* items;
}

/** Gives `serve(app)`, whose servers close after each test. */
export function servers() {
  const start = useServers();
  return async (app) => supertest(await start(app));
}

/** Checks that JSON and another format both show `value`. */
export async function expectShown(client, path, value, status = 200) {
  await client
    .get(path)
    .set(JSON_TYPE)
    .expect(status, JSON.stringify(value))
    .expect('Content-Type', /^application\/json/);
  await client
    .get(path)
    .set(YAML)
    .expect(status, `--- ${JSON.stringify(value)}`)
    .expect('Vary', 'Accept');
}
