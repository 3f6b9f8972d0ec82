import type { Format, MediaType } from '@conneg/core';
import { negotiation } from '@conneg/express';
import * as forFetch from '@conneg/fetch';
import { csv } from '@conneg/formats/csv';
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
