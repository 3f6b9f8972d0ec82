// A site in three languages, with a menu, translated slugs, a form and its own error pages.
import { languagePaths, markdownPages, problems } from '@conneg/fastify';
import fastify, { type FastifyReply, type FastifyRequest } from 'fastify';
import { SITE } from './options.js';
import * as pages from './pages.js';

const HTML = 'text/html; charset=utf-8';

const visitOf = (request: FastifyRequest): pages.Visit => ({
  // TypeScript cannot tell that `languagePaths` refuses nobody.
  choice: request.negotiate(SITE) as pages.Visit['choice'],
  alternates: request.alternates,
  localizeHref: request.localizeHref,
});

function sendCached(reply: FastifyReply, page: string | undefined): void {
  if (page) reply.type(HTML).header('Cache-Control', pages.CACHING).send(page);
  else reply.callNotFound();
}

export const app = fastify();

app.register(markdownPages);
app.register(languagePaths, SITE);
app.register(problems, {
  handlers: {
    html: ({ status }, _choice, { request }) => pages.errorPage(visitOf(request), status),
  },
});
app.addContentTypeParser(
  'application/x-www-form-urlencoded',
  { parseAs: 'string' },
  (_request, text, done) => {
    done(null, Object.fromEntries(new URLSearchParams(String(text))));
  },
);

// In a plugin, so that the routes are declared once `languagePaths` has loaded.
app.register((routes, _options, done) => {
  routes.get('/healthz', () => 'ok');

  for (const [path, name] of pages.ARTICLES) {
    routes.get(path, (request, reply) => {
      sendCached(reply, pages.articlePage(visitOf(request), name));
    });
  }

  routes.get<{ Params: { name: string } }>('/planets/:name', (request, reply) => {
    sendCached(reply, pages.planetPage(visitOf(request), request.params.name));
  });

  routes.get('/tickets', (request, reply) =>
    reply.type(HTML).send(pages.ticketsPage(visitOf(request))),
  );

  routes.post('/tickets', (request, reply) => {
    const email = pages.emailIn(request.body);
    // In German, this leads to /de/karten/danke.
    if (pages.isEmail(email)) return reply.redirect('/tickets/thanks', 303);
    return reply
      .code(422)
      .type(HTML)
      .send(pages.ticketsPage(visitOf(request), email));
  });
  done();
});
