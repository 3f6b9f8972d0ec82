import type { Format, MediaType, RequestBody } from '@conneg/core';
import { negotiation } from '@conneg/express';
import * as forFetch from '@conneg/fetch';
import { csv, type CsvOptions } from '@conneg/formats/csv';
import { msgpack } from '@conneg/formats/msgpack';
import { ndjson } from '@conneg/formats/ndjson';
import { xml } from '@conneg/formats/xml';
import { yaml } from '@conneg/formats/yaml';
import * as forKoa from '@conneg/koa';
import Koa from 'koa';
import { typeOf } from './expect.js';

const own: Format = {
  type: 'text/uri-list',
  serialize: (uris: string[]) => uris.join('\r\n'),
  parse(body) {
    typeOf(body.type).is<MediaType>();
    typeOf(body.schema).is<Readonly<Record<string, unknown>> | undefined>();
    return body.text().split('\r\n');
  },
};

const formats = [
  csv({ excel: true, rows: (page: { results: object[] }) => page.results }),
  yaml({ read: false }),
  xml({ root: 'moons', attributes: true, schema: { type: 'object' } }),
  msgpack(),
  ndjson(),
  own,
];
negotiation({ formats, bodyLimit: 1024, read: true });

new Koa().use(forKoa.negotiation({ formats })).use((ctx) => {
  typeOf(ctx.request.body).is<unknown>();
});

interface Page {
  readonly data: object[];
}
csv({ rows: (page) => page.data });
csv({ rows: (page: Page) => page.data, read: false });
csv({ schema: { type: 'object' }, columns: { 'owner.mail': 'E-Mail' }, decimal: ',' });
export const kept: CsvOptions = { rows: (page: Page) => page.data, read: Math.random() > 0 };
csv(kept);
[csv(), yaml()].push(xml(), msgpack(), ndjson());
export const rowsOf = (body: RequestBody): unknown => csv().parse(body);
// @ts-expect-error It has no parser.
export const noRows = (body: RequestBody): unknown => csv({ read: false }).parse(body);
// @ts-expect-error A decimal mark is a point or a comma.
csv({ decimal: ';' });

// @ts-expect-error A format is what the function gives.
negotiation({ formats: [csv] });
// @ts-expect-error Only CSV has a delimiter.
yaml({ delimiter: ';' });

export async function read(request: Request): Promise<void> {
  const conneg = forFetch.negotiation({ formats, languages: ['en', 'de'] });
  const body = await forFetch.readBody(request, conneg, { consumes: ['csv'] });
  if (body.ok) typeOf(body.value).is<unknown>();
  else typeOf(body.response).is<Response>();
}
