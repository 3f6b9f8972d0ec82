// A site in three languages, with a menu, translated slugs, a form and its own error pages.
import { languagePaths, markdownPages, problems } from '@conneg/express';
import express, { type Request } from 'express';
import { SITE } from './options.js';
import * as pages from './pages.js';

const site = languagePaths(SITE);

const visitOf = (req: Request): pages.Visit => ({
  choice: req.negotiate(site),
  alternates: req.alternates,
  localizeHref: req.localizeHref,
});

export const app = express();
app.use(markdownPages());
app.use(site);

app.get('/healthz', (_req, res) => {
  res.type('text').send('ok');
});

for (const [path, name] of pages.ARTICLES) {
  app.get(path, (req, res, next) => {
    const page = pages.articlePage(visitOf(req), name);
    if (page) res.set('Cache-Control', pages.CACHING).send(page);
    else next();
  });
}

app.get('/planets/:name', (req, res, next) => {
  const page = pages.planetPage(visitOf(req), req.params.name);
  if (page) res.set('Cache-Control', pages.CACHING).send(page);
  else next();
});

app.get('/tickets', (req, res) => {
  res.send(pages.ticketsPage(visitOf(req)));
});

app.post('/tickets', express.urlencoded(), (req, res) => {
  const email = pages.emailIn(req.body);
  // In German, this leads to /de/karten/danke.
  if (pages.isEmail(email)) res.redirect(303, '/tickets/thanks');
  else res.status(422).send(pages.ticketsPage(visitOf(req), email));
});

app.use(
  problems({
    handlers: {
      html: ({ status }, _choice, { request }) => pages.errorPage(visitOf(request), status),
    },
  }),
);
