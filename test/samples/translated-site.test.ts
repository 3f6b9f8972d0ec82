import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import supertest from 'supertest';
import { app } from '../../examples/src/recipes/translated-site';

const read = (file) => readFileSync(join(__dirname, '../..', file), 'utf8');

test('a visitor is sent to a page in their language, with a menu', async () => {
  const { text } = await supertest(app).get('/about').set('Accept-Language', 'de-AT').redirects(1);
  expect(text).toContain('<h1>Über uns</h1>');
  expect(text).toContain('<a href="/pt-BR/about?lang=pt-BR">Português</a>');
});

test('its error pages are translated', () =>
  supertest(app)
    .get('/pt-BR/nowhere')
    .accept('text/html')
    .expect('Content-Language', 'pt-BR')
    .expect(404, /lang="pt-BR".*Página inexistente/s));

test('the guide shows this very site', () => {
  const source = read('examples/src/recipes/translated-site.ts').replace(/^\/\/.*\n/, '');
  expect(read('docs/guide.md')).toContain(source.replaceAll("'@conneg/", "'conneg/"));
});
