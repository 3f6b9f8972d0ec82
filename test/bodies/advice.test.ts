// Which types of body pass, and what a client is told of them.
import { csv } from '@conneg/formats/csv';
import * as forExpress from '@conneg/express';
import { negotiation, readBody } from '@conneg/fetch';
import express from 'express';
import { inAdapters, useServers } from './servers';

const formats = [csv()];
const EXCEL = 'application/vnd.ms-excel';
const CSV = 'name\nIo\n';

inAdapters(/./, (serve) => {
  test.each([
    { app: { formats, consumes: ['csv'] } },
    { app: { formats }, route: { consumes: ['json', 'text/csv'] } },
    { app: { formats, consumes: ['csv', EXCEL] }, route: { consumes: ['csv'] } },
  ])("CSV is read under Excel's label, and a workbook is a 400 (%#)", async (application) => {
    const { post } = await serve(application);
    expect((await post(EXCEL, CSV)).json).toEqual({ body: [{ name: 'Io' }] });
    for (const start of ['504b0304', 'd0cf11e0a1b11ae1']) {
      expect((await post(EXCEL, Buffer.from(`${start}0000`, 'hex'))).status).toBe(400);
    }
  });

  test.each([undefined, ['csv', EXCEL], ['csv', 'application/*']])(
    'with consumes: %j, that label is left to the application',
    async (consumes) => {
      const { post, get } = await serve({ app: { formats, consumes }, rows: () => [] });
      const { status, text } = await post(EXCEL, CSV);
      expect([200, 415]).toContain(status);
      expect(text).not.toContain('Io');
      expect((await get(EXCEL)).status).toBe(406);
    },
  );
});

describe('QUERY', () => {
  const start = useServers();
  const init = { method: 'QUERY', headers: { 'content-type': 'image/png' }, body: 'x' };

  test.each([{ consumes: ['json', 'csv'] }, undefined])(
    'a 415 has Accept-Query',
    async (options) => {
      const request = new Request('http://localhost', init);
      const { response } = await readBody(request, negotiation({ formats }), options);
      expect(response.headers.get('accept-query')).toMatch(/^application\/json, text\/csv/);
    },
  );

  test('so has an answer to OPTIONS that allows it', async () => {
    const app = express()
      .use(forExpress.negotiation({ consumes: ['csv'] }))
      .use((req, res) => res.set('Allow', 'GET, QUERY').sendStatus(204));
    expect((await (await start(app)).options()).headers['accept-query']).toBe('text/csv');
  });
});
