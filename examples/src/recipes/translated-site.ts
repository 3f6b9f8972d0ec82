// Each language has its own addresses, a menu remembers the choice, and errors are translated too.
import { languagePaths, problems } from '@conneg/express';
import express, { type Request } from 'express';
import { createInstance } from 'i18next';

const en = { name: 'English', home: 'Welcome', about: 'About us', 404: 'No such page' };
const de = { name: 'Deutsch', home: 'Willkommen', about: 'Über uns', 404: 'Seite fehlt' };
const pt = { name: 'Português', home: 'Bem-vindo', about: 'Sobre nós', 404: 'Página inexistente' };

const texts = createInstance();
void texts.init({
  resources: { en: { translation: en }, de: { translation: de }, 'pt-BR': { translation: pt } },
});

const site = languagePaths({ languages: ['en', 'de', 'pt-BR'], skip: ['/healthz'] });

function render(req: Request, title: string): string {
  const { language, direction } = req.negotiate(site); // 'en' | 'de' | 'pt-BR'
  const t = texts.getFixedT(language);
  const menu = req.alternates.map(
    (each) => `<a href="${each.switchHref}">${texts.t('name', { lng: each.language })}</a>`,
  );
  return `<!doctype html><html lang="${language}" dir="${direction}"><title>${t(title)}</title>
    <nav>${menu.join(' ')}</nav>
    <h1>${t(title)}</h1>
    <a href="${req.localizeHref('/')}">${t('home')}</a>
    <a href="${req.localizeHref('/about')}">${t('about')}</a>`;
}

export const app = express();
app.use(site);

app.get('/healthz', (_req, res) => {
  res.send('ok');
});
app.get('/', (req, res) => {
  res.set('Cache-Control', 'max-age=60').send(render(req, 'home'));
});
app.get('/about', (req, res) => {
  res.set('Cache-Control', 'max-age=60').send(render(req, 'about'));
});

app.use(
  problems({
    describe({ status }, { language }) {
      const title = language && texts.t(String(status), { lng: language, defaultValue: '' });
      return title ? { title, language } : {};
    },
  }),
);
