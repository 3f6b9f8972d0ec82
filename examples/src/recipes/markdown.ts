// HTML for browsers and for clients that take anything; Markdown only for those that ask.
import { negotiation } from '@conneg/koa';
import Koa from 'koa';

export const app = new Koa();

app.use(
  negotiation({
    types: ['html', { value: 'text/markdown', explicit: true }],
    // For links, which cannot set a header: /?format=md
    override: { type: { query: 'format' } },
  }),
);

app.use((ctx) =>
  ctx.respondWith({
    html: () => '<!doctype html><title>Mars</title><h1>Mars</h1><p>The <em>red</em> planet.\n',
    'text/markdown': () => '# Mars\n\nThe *red* planet.\n',
  }),
);
