// The site's HTML. Any template engine can take the place of `markup`.
import { markup, type Html } from '../playground/html.js';
import { TEXTS, type Article, type Language } from './texts.js';

/** What the pages need of a request. */
export interface Visit {
  readonly choice: { readonly language: Language; readonly direction: string };
  readonly alternates: readonly { readonly language: string; readonly switchHref: string }[];
  readonly localizeHref: (path: string) => string;
}

export const CACHING = 'public, max-age=60';

/** The pages that are text alone, by their routes. */
export const ARTICLES = [
  ['/', 'home'],
  ['/about', 'about'],
  ['/news', 'news'],
  ['/tickets/thanks', 'thanks'],
] as const;

function layout(visit: Visit, { title, text }: Article, content?: Html): string {
  const { language, direction } = visit.choice;
  const texts = TEXTS[language];
  const link = (path: string, article: Article): Html =>
    markup`<a href="${visit.localizeHref(path)}">${article.title}</a> `;
  const menu = visit.alternates.map(
    ({ language: tag, switchHref }) =>
      markup`<a href="${switchHref}" lang="${tag}" rel="nofollow">${TEXTS[tag as Language].name}</a> `,
  );
  return markup`<!doctype html>
<html lang="${language}" dir="${direction}">
<head>
  <meta charset="utf-8">
  <meta name="viewport" content="width=device-width, initial-scale=1">
  <title>${title}</title>
  <meta name="description" content="${text}">
  <link rel="icon" href="data:,">
  <style>
    body { font: 1.1rem/1.6 system-ui; max-width: 46rem; margin: 2rem auto; padding: 0 1rem }
    header { display: flex; flex-wrap: wrap; justify-content: space-between; gap: 1rem }
    nav { display: flex; flex-wrap: wrap; gap: 0 0.8rem }
  </style>
</head>
<body>
  <header>
    <nav>${[
      link('/', texts.home),
      link('/planets/mars', texts.mars),
      link('/planets/venus', texts.venus),
      texts.news && link('/news', texts.news),
      link('/tickets', texts.tickets),
      link('/about', texts.about),
    ]}</nav>
    <nav id="languages">${menu}</nav>
  </header>
  <main>
    <h1>${title}</h1>
    <p>${text}</p>
    ${content}
  </main>
</body>
</html>
`.markup;
}

/** Undefined if there is no such page in the visit's language. */
export function articlePage(visit: Visit, name: (typeof ARTICLES)[number][1]): string | undefined {
  const article = TEXTS[visit.choice.language][name];
  return article && layout(visit, article);
}

export function planetPage(visit: Visit, name: unknown): string | undefined {
  const isPlanet = name === 'mars' || name === 'venus';
  return isPlanet ? layout(visit, TEXTS[visit.choice.language][name]) : undefined;
}

/** The address that a visitor has typed into the form. */
export function emailIn(body: unknown): string {
  const email = (body as { email?: unknown } | null | undefined)?.email;
  return typeof email === 'string' ? email : '';
}

export const isEmail = (text: string): boolean => /^[^@\s]+@[^@\s]+$/.test(text);

/** `refused` is what the visitor sent, if the form is shown again. */
export function ticketsPage(visit: Visit, refused?: string): string {
  const texts = TEXTS[visit.choice.language];
  const form = markup`<form method="post" action="${visit.localizeHref('/tickets')}">
      ${refused === undefined ? undefined : markup`<p role="alert">${texts.badEmail}</p>`}
      <label>${texts.email} <input name="email" value="${refused}" dir="ltr" required></label>
      <button>${texts.reserve}</button>
    </form>`;
  return layout(visit, texts.tickets, form);
}

export function errorPage(visit: Visit, status: number): string {
  const texts = TEXTS[visit.choice.language];
  return layout(visit, status === 404 ? texts.notFound : texts.failure);
}
