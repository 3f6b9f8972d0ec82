// A site whose pages tell what they know of their request, and a visitor who follows redirects.
export const LANGUAGES = ['en', 'de', 'pt-BR'];
export const GERMAN = { 'accept-language': 'de' };
export const BOTH = 'Accept-Language, Cookie';

function page(route) {
  return (io) => {
    const { alternates, params, query } = io;
    const { language } = io.page ?? io.negotiate();
    const href = query.link && io.localizeHref(query.link, query.in);
    io.header('content-type', 'text/html');
    if (query.own) io.header('link', query.own);
    return io.send(JSON.stringify({ route, language, alternates, params, href }));
  };
}

/** Redirects to `to`, as it is written, or to its address in the language `in`. */
function go(io) {
  const { to, in: language, status = 302 } = io.query;
  io.status(Number(status));
  io.header('location', language ? io.localizeHref(to, language) : to);
  return io.send('');
}

const PAGES = [
  '/',
  '/about',
  '/only',
  '/node.js',
  '/products/new',
  '/products/:id',
  '/docs/:a/:b',
  '/api/ping',
];

export async function serveShop(serve, options = {}, { base, problems } = {}) {
  function addSite(app) {
    app.mount('languagePaths', { languages: LANGUAGES, ...options });
    for (const path of PAGES) app.route(path, page(path));
    app.route('/go', go);
    app.route('/leave', (io) => io.redirect(io.alternates[0].href));
  }
  const { request, url, errors } = await serve((app) => {
    if (problems) app.mount('problems', problems);
    if (base) app.under(base, addSite);
    else addSite(app);
  });

  async function ask(path, headers = {}, method = 'GET') {
    const { status, text, headers: got } = await request(method, path, headers);
    return { ...got, status, text, ...(status === 200 && text && JSON.parse(text)) };
  }
  /** The last response, with its `path`, and the `cookies` that were set on the way. */
  async function visit(path, headers, cookies = [], left = 4) {
    const response = await ask(path, headers);
    cookies.push(...(response['set-cookie'] ?? []));
    if (response.location === undefined) return { ...response, path, cookies };
    if (left === 0) throw new Error(`${path} loops.`);
    return visit(response.location, headers, cookies, left - 1);
  }
  return { ask, visit, url, errors };
}

export const withQuery = (path, fields) => `${path}?${new URLSearchParams(fields)}`;

export const hreflangsOf = ({ link = '' }) =>
  Array.from(
    link.matchAll(/<(.*?)>; rel="alternate"; hreflang="(.*?)"/g),
    ([, href, tag]) => `${tag} ${href}`,
  );
