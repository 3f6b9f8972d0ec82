// Serves the playground and every example, and prints what to try. PORT moves the first port.
import { app as express } from './express.js';
import { app as fastify } from './fastify.js';
import { app as koa } from './koa.js';
import { listen, type App } from './listen.js';
import { app as playground } from './playground/app.js';
import { app as dicomweb } from './recipes/dicomweb.js';
import { app as formats } from './recipes/formats-express.js';
import { app as markdown } from './recipes/markdown.js';
import { app as staticVariants } from './recipes/static-variants.js';
import { app as translatedSite } from './recipes/translated-site.js';
import { app as translations } from './recipes/translations.js';
import { app as versionedApi } from './recipes/versioned-api.js';
import { app as siteInExpress } from './site/express.js';
import { app as siteInFastify } from './site/fastify.js';
import { app as siteInKoa } from './site/koa.js';

type Attempt = [path: string, header: string];

const BASICS: Attempt[] = [
  ['/planets', 'Accept: text/csv'],
  ['/planets', 'Accept: image/png'],
  ['/greeting', 'Accept-Language: de-AT'],
  ['/pluto', 'Accept: application/json'],
  ['/nowhere', 'Accept: text/plain'],
];

const VISITS: Attempt[] = [
  ['/about', 'Accept-Language: de-AT'],
  ['/en/planets/mars', 'Accept: text/markdown'],
  ['/ar/nowhere', 'Accept: text/html'],
];

const EXAMPLES: [title: string, app: App, ...Attempt[]][] = [
  ['Express', express, ...BASICS],
  ['Koa', koa, ...BASICS],
  ['Fastify', fastify, ...BASICS],
  ['Five formats', formats, ['/moons', 'Accept: application/yaml']],
  ['A versioned API', versionedApi, ['/mars', 'Accept: application/vnd.planets+json; version=2']],
  [
    'Any page as Markdown',
    markdown,
    ['/moons', 'Accept: text/markdown'],
    ['/moons', 'Accept: text/html'],
    ['/', 'Accept: text/markdown'],
  ],
  [
    'A translated site',
    translatedSite,
    ['/about', 'Accept-Language: de-AT'],
    ['/de/about', 'Accept-Language: en'],
    ['/pt-BR/nowhere', 'Accept: text/html'],
  ],
  ['A whole site, in Express', siteInExpress, ...VISITS],
  ['The same site in Koa', siteInKoa, ...VISITS],
  ['The same site in Fastify', siteInFastify, ...VISITS],
  ['The nearest translation', translations, ['/', 'Accept-Language: es-MX']],
  [
    'A folder of variants',
    staticVariants,
    ['/', 'Accept-Language: de'],
    ['/', 'Accept: text/markdown'],
    ['/mars.txt', 'Accept-Encoding: identity'],
  ],
  ['DICOMweb', dicomweb, ['/studies/1.2.3', 'Accept: multipart/related; transfer-syntax=*']],
];

async function serve(firstPort: number): Promise<void> {
  const { url: playgroundUrl } = await listen(playground, firstPort);
  for (const [index, [title, app, ...attempts]] of EXAMPLES.entries()) {
    const { url } = await listen(app, firstPort && firstPort + index + 1);
    console.log(title);
    for (const [path, header] of attempts) console.log(`  curl -i ${url}${path} -H '${header}'`);
  }
  console.log(`\nPlayground: ${playgroundUrl}/\nCtrl+C stops the servers.`);
}

void serve(Number(process.env.PORT ?? 3000));
