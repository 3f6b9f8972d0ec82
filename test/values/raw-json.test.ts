import { csv } from '@conneg/formats/csv';
import { xml } from '@conneg/formats/xml';
import { onEveryAdapter } from '../support/adapters';

// Node 20 has no JSON.rawJSON.
const whereItExists = JSON.rawJSON ? test : test.skip;

onEveryAdapter((serve) => {
  whereItExists('a value of JSON.rawJSON shows as it does in JSON', async () => {
    const id = '12345678901234567891';
    const rows = [{ id: JSON.rawJSON(id), name: JSON.rawJSON('"Io"') }];
    const { get } = await serve((app) =>
      app
        .mount('negotiation', { formats: [csv(), xml()] })
        .route('/', (io) => io.sendNegotiated(rows)),
    );
    const textAs = async (accept) => (await get('/', { accept })).text;
    expect(await textAs('application/json')).toBe(`[{"id":${id},"name":"Io"}]`);
    expect(await textAs('text/csv')).toBe(`id,name\n${id},Io\n`);
    expect(await textAs('application/xml')).toContain(`"number">${id}</id><name>Io</name>`);
  });
});
