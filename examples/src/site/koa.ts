// A site in three languages, with a menu, translated slugs, a form and its own error pages.
import { languagePaths, markdownPages, problems } from '@conneg/koa';
import { bodyParser } from '@koa/bodyparser';
import Router from '@koa/router';
import Koa, { type ParameterizedContext as Context } from 'koa';
import { SITE } from './options.js';
import * as pages from './pages.js';

const site = languagePaths(SITE);

const visitOf = (ctx: Context): pages.Visit => ({
  choice: ctx.negotiate(site),
  alternates: ctx.alternates,
  localizeHref: ctx.localizeHref,
});

/** Without a page, Koa's 404 stands. */
function sendCached(ctx: Context, page: string | undefined): void {
  if (page === undefined) return;
  ctx.set('Cache-Control', pages.CACHING);
  ctx.body = page;
}

const router = new Router();

router.get('/healthz', (ctx) => {
  ctx.body = 'ok';
});

for (const [path, name] of pages.ARTICLES) {
  router.get(path, (ctx) => {
    sendCached(ctx, pages.articlePage(visitOf(ctx), name));
  });
}

router.get('/planets/:name', (ctx) => {
  sendCached(ctx, pages.planetPage(visitOf(ctx), ctx.params.name));
});

router.get('/tickets', (ctx) => {
  ctx.body = pages.ticketsPage(visitOf(ctx));
});

router.post('/tickets', bodyParser(), (ctx) => {
  const email = pages.emailIn(ctx.request.body);
  if (pages.isEmail(email)) {
    ctx.status = 303;
    ctx.redirect('/tickets/thanks'); // In German, this leads to /de/karten/danke.
  } else {
    ctx.status = 422;
    ctx.body = pages.ticketsPage(visitOf(ctx), email);
  }
});

export const app = new Koa();
app.use(
  problems({
    handlers: {
      html: ({ status }, _choice, { request }) => pages.errorPage(visitOf(request), status),
    },
  }),
);
app.use(markdownPages());
app.use(site);
app.use(router.routes());
