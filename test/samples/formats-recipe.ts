// What the formats recipe does in any framework.
import { decode, encode } from '@msgpack/msgpack';
import { parse } from 'yaml';

const PHOBOS = { id: 1, name: 'Phobos' };

export function describeFormatsRecipe(getUrl) {
  const get = (path, accept = '*/*') => fetch(getUrl() + path, { headers: { accept } });
  const post = (body, accept, type = 'application/json') =>
    fetch(`${getUrl()}/moons`, {
      method: 'POST',
      headers: { accept, 'content-type': type },
      body: JSON.stringify(body),
    });
  const remove = (id, accept = '*/*') =>
    fetch(`${getUrl()}/moons/${id}`, { method: 'DELETE', headers: { accept } });

  test.each([
    ['json', 'application/json', JSON.parse, [PHOBOS]],
    ['csv', 'text/csv', String, 'id,name\n1,Phobos\n'],
    ['yaml', 'application/yaml', (body) => parse(String(body)), [PHOBOS]],
    ['msgpack', 'application/vnd.msgpack', decode, [PHOBOS]],
    ['ndjson', 'application/x-ndjson', String, '{"id":1,"name":"Phobos"}\n'],
  ])('serves %s by Accept, by ?format= and as a download', async (format, type, read, expected) => {
    const download = await get('/moons/download', type);
    expect(download.headers.get('content-disposition')).toMatch(
      new RegExp(`^attachment; filename="?moons\\.${format}"?$`),
    );
    for (const response of [
      download,
      await get('/moons', type),
      await get(`/moons?format=${format}`, 'text/html'),
    ]) {
      expect([response.status, response.headers.get('vary')]).toEqual([200, 'Accept']);
      expect(response.headers.get('content-type')).toContain(format);
      expect(read(Buffer.from(await response.arrayBuffer()))).toEqual(expected);
    }
  });

  test('creates with a 201, escapes a formula, and deletes with a 204', async () => {
    const created = await post({ name: '=1+1' }, 'text/csv');
    expect([created.status, await created.text()]).toEqual([201, "id,name\n2,'=1+1\n"]);
    const removed = await remove(2, 'text/csv');
    expect([removed.status, await removed.text()]).toEqual([204, '']);
  });

  test.each([
    ['text/csv', 'name\r\nIo\r\n'],
    ['application/yaml', '- name: Io'],
    ['application/vnd.msgpack', encode([{ name: 'Io' }])],
    ['application/x-ndjson', '{"name":"Io"}'],
  ])('reads %s', async (type, body) => {
    const headers = { 'content-type': type };
    const created = await fetch(`${getUrl()}/moons`, { method: 'POST', headers, body });
    const moons = await created.json();
    expect([created.status, moons]).toEqual([201, [{ id: expect.any(Number), name: 'Io' }]]);
    await remove(moons[0].id);
  });

  test('refuses what it cannot send or read, and creates nothing', async () => {
    const refused = [
      await get('/moons', 'image/png'),
      await get('/moons/download?format=pdf'),
      await post({ name: 'Deimos' }, 'image/png'),
      await post({ name: 'Deimos' }, '*/*', 'text/plain'),
    ];
    expect(refused.map(({ status }) => status)).toEqual([406, 406, 406, 415]);
    expect(await (await get('/moons')).json()).toEqual([PHOBOS]);
  });

  return { get, post, remove };
}
