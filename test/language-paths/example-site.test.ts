// The site of examples/src/site, with a browser's headers. e2e/example-site.test.ts has the browser.
import supertest from 'supertest';
import { listen } from '../../examples/src/listen';
import { app as Express } from '../../examples/src/site/express';
import { app as Fastify } from '../../examples/src/site/fastify';
import { app as Koa } from '../../examples/src/site/koa';

const HTML = 'text/html,application/xhtml+xml,application/xml;q=0.9,*/*;q=0.8';

describe.each(Object.entries({ Express, Koa, Fastify }))('in %s', (_, app) => {
  let running;
  beforeAll(async () => (running = await listen(app)));
  afterAll(() => running.server.close().closeAllConnections());
  const get = (path, language = 'en') =>
    supertest(running.url).get(path).accept(HTML).set('Accept-Language', language);
  const post = (path, email) => supertest(running.url).post(path).type('form').send({ email });

  test.each(['en', 'de', 'ar'])('each link in %s leads straight to a page in it', async (tag) => {
    const { text } = await get('/', tag).redirects(1);
    const links = Array.from(text.matchAll(/<a href="([^"?]*)">/g), ([, href]) => href);
    expect(links).toHaveLength(tag === 'ar' ? 5 : 6);
    for (const href of links) await get(href).expect(200).expect('Content-Language', tag);
  });

  test('the form is shown again with what was typed, or redirects in its language', async () => {
    await post('/de/karten', '"><i>').expect(422, /keine E-Mail.*value="&#34;&#62;&#60;i&#62;"/s);
    await post('/de/karten', 'a@b.example').expect(303).expect('Location', '/de/karten/danke');
  });

  test.each([
    ['/ar/nowhere', /lang="ar" dir="rtl".*href="\/de\/nowhere\?lang=de".*غير موجودة/s],
    ['/de/planeten/pluto', /href="\/en\/planets\/pluto\?lang=en".*Seite nicht gefunden/s],
    ['/nope.pdf', /lang="de" dir="ltr".*href="\/de\/karten".*Seite nicht gefunden/s],
  ])("the 404 of %s is in the site's layout", (path, page) => get(path, 'de').expect(404, page));

  test('the news are not offered in Arabic', async () => {
    await get('/ar/news').expect(302).expect('Location', '/en/news');
    await get('/news', 'ar, de;q=0.5').expect('Location', '/de/news');
    expect((await get('/de/news')).text).not.toContain('lang="ar"');
  });

  test('the health check is not redirected', () => get('/healthz').expect(200, 'ok'));
});
