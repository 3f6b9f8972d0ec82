// HTML for browsers and for clients that take anything; Markdown only for those that ask.
import { markdownPages, negotiation } from '@conneg/koa';
import Router from '@koa/router';
import Koa from 'koa';

const MOONS = `<!doctype html>
<html lang="en">
<title>The moons of Mars</title>
<meta name="description" content="Phobos and Deimos">
<style>body { font: 1.1rem/1.6 system-ui; max-width: 46rem; margin: 2rem auto }</style>
<nav><a href="/">Mars</a> <a href="/moons">Moons</a></nav>
<main>
  <h1>The moons of <a href="./">Mars</a></h1>
  <table>
    <tr><th>Moon <th>Orbit
    <tr><td>Phobos <td>8 hours
    <tr><td>Deimos <td>30 hours
  </table>
</main>
`;

const router = new Router();

// This route knows nothing of Markdown. Its page is converted.
router.get('/moons', (ctx) => {
  ctx.body = MOONS;
});

// This one has Markdown of its own, which wins.
router.get(
  '/',
  negotiation({
    types: ['html', { value: 'text/markdown', explicit: true }],
    // For links, which cannot set a header: /?format=md
    override: { type: { query: 'format' } },
  }),
  (ctx) =>
    ctx.respondWith({
      html: () => '<!doctype html><title>Mars</title><h1>Mars</h1><p>The <em>red</em> planet.\n',
      'text/markdown': () => '# Mars\n\nThe *red* planet.\n',
    }),
);

export const app = new Koa();
app.use(markdownPages());
app.use(router.routes());
