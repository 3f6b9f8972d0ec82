// The site's addresses, the same in each framework.
import { TEXTS, type Language } from './texts.js';

export const SITE = {
  languages: ['en', 'de', 'ar'],
  // A real site also gives its `origin`, since search engines want whole addresses in hreflang.
  skip: ['/healthz'],
  // The routes know only the English paths. A language that is not named here keeps them.
  paths: {
    '/about': { de: '/über-uns', ar: '/من-نحن' },
    '/planets/:name': { de: '/planeten/:name' },
    '/tickets': { de: '/karten' },
    '/tickets/thanks': { de: '/karten/danke' },
  },
  // The news have no Arabic translation. Of all other paths, this knows nothing.
  exists: (path: string, language: Language) => path === '/news' && 'news' in TEXTS[language],
} as const;
