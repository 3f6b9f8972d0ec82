import { csv } from '@conneg/formats/csv';
import { msgpack } from '@conneg/formats/msgpack';
import { ndjson } from '@conneg/formats/ndjson';
import { xml } from '@conneg/formats/xml';
import { yaml } from '@conneg/formats/yaml';
import { Readable } from 'node:stream';
import { inAdapters } from '../bodies/servers';

const FORMATS = { csv: csv(), yaml: yaml(), xml: xml(), msgpack: msgpack(), ndjson: ndjson() };
const app = { formats: Object.values(FORMATS), override: { type: { query: 'format' } } };

class User {
  password = 'secret';
  toJSON() {
    return { name: 'Zoë', since: new Date(0) };
  }
}
const SHOWN = [new User().toJSON()];

async function* users() {
  yield new User();
}

inAdapters(/./, (serve) => {
  test('each format goes out by its type, its synonyms and its name', async () => {
    const { get } = await serve({ app, rows: () => [new User()] });
    for (const [name, format] of Object.entries(FORMATS)) {
      const expected = Buffer.from(format.serialize(SHOWN));
      const asked = [await get(format.type), await get('*/*', `?format=${name}`)];
      for (const { headers } of asked) expect(headers['content-type']).toContain(format.type);
      for (const synonym of format.synonyms) asked.push(await get(synonym));
      for (const { bytes, headers } of asked) {
        expect([name, bytes, headers.vary]).toEqual([name, expected, 'Accept']);
      }
    }
  });

  test('each takes an async iterable, and shows what JSON would', async () => {
    const { get } = await serve({ app, rows: users });
    for (const format of app.formats) {
      const { status, text } = await get(format.type);
      expect([format.type, status]).toEqual([format.type, 200]);
      expect(text).toContain('Zoë');
      expect(text).not.toContain('secret');
    }
  });

  test('rows that fail soon are a 500, in JSON too', async () => {
    async function* rows() {
      for (let id = 0; id < 100; id++) yield { id };
      throw new Error('The cursor failed.');
    }
    const log = jest.spyOn(console, 'error').mockImplementation(() => {});
    const { get } = await serve({ app, rows });
    for (const type of ['application/json', 'text/csv']) expect((await get(type)).status).toBe(500);
    log.mockRestore();
  });

  test('JSON rows of several pieces are one array', async () => {
    const all = Array.from({ length: 10_000 }, (_, id) => ({ id }));
    const { get } = await serve({ app, rows: () => Readable.from(all) });
    expect((await get('application/json')).json).toEqual(all);
  });

  test.each([[undefined], [['json', 'csv', 'yaml']]])(
    'a format keeps its type, synonyms and rules among the types %j',
    async (types) => {
      const { get } = await serve({ app: { ...app, types }, rows: () => SHOWN });
      const labelOf = async (...asked) => (await get(...asked)).headers['content-type'];
      expect(await labelOf('application/yaml')).toMatch(/^application\/yaml/);
      expect(await labelOf('*/*', '?format=yml')).toMatch(/^application\/yaml/);
      expect(await labelOf('application/csv')).toMatch(/^text\/csv/);
      expect(await labelOf('text/csv; header=present')).toBe('text/csv; charset=utf-8');
      expect((await get('text/csv; header=absent')).status).toBe(406);
    },
  );

  test('rows opens an envelope, and excel adds the mark', async () => {
    const formats = [csv({ rows: 'results', excel: true })];
    const { get } = await serve({ app: { formats }, rows: () => ({ results: [new User()] }) });
    expect((await get('text/csv')).text).toBe('\uFEFFname,since\nZoë,1970-01-01T00:00:00.000Z\n');
  });

  test('an error status never goes out as CSV', async () => {
    const { get } = await serve({ app, status: 404, rows: () => ({ error: 'gone' }) });
    expect(await get('text/csv')).toMatchObject({ status: 404, json: { error: 'gone' } });
    expect(await get('*/*', '?format=csv')).toMatchObject({ status: 404, json: { error: 'gone' } });
    expect(await get('application/yaml')).toMatchObject({ status: 404, text: 'error: gone\n' });
  });

  test('a row goes out as it comes, and the source is closed when the client leaves', async () => {
    const source = new Readable({ objectMode: true, read() {} });
    source.push({ name: 'Io' });
    const { url } = await serve({ app, rows: () => source });
    const reader = (await fetch(`${url}/rows?format=csv`)).body.getReader();
    expect(Buffer.from((await reader.read()).value).toString()).toBe('name\nIo\n');
    const closed = new Promise((resolve) => source.on('close', resolve));
    await reader.cancel();
    await closed;
  });
});
