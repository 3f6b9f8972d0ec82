// Builds a Next.js site around the middleware in docs/edge.md, and visits it.
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { root, run, write } from '../../scripts/common.mjs';
import { inProject, UMBRELLA, umbrellaTarball } from '../install/project.mjs';
import { expectAnswer } from './edge-requests.mjs';
import { HOST, QUIET, withServer } from './servers.mjs';

const page = readFileSync(join(root, 'docs/edge.md'), 'utf8');

const FILES = {
  'middleware.js': /^## Next\.js.*?^```js\n(.*?)^```/ms.exec(page)[1],
  'app/layout.js': 'export default ({ children }) => <html><body>{children}</body></html>;',
  'app/[language]/about/page.js':
    'export default async ({ params }) => <h1>{`About in ${(await params).language}`}</h1>;',
  'public/de/about.md': '# Über',
};

const CASES = [
  [
    '/',
    { 'accept-language': 'de-AT' },
    { status: 302, location: '/de/', vary: 'Accept-Language, Cookie' },
  ],
  ['/about?a=1', { 'accept-language': 'fr' }, { status: 302, location: '/en/about?a=1' }],
  ['/about', { cookie: 'lang=de' }, { status: 302, location: '/de/about' }],
  ['/DE/about', {}, { status: 301, location: '/de/about' }],
  ['/de/about?lang=en', {}, { status: 302, location: '/en/about', 'set-cookie': /^lang=en;/ }],
  [
    '/de/about',
    { accept: 'text/html' },
    {
      text: /<h1>About in de/,
      'content-language': 'de',
      link: /<\/en\/about>; rel="alternate"; hreflang="en"/,
    },
  ],
  [
    '/de/about',
    { accept: 'text/markdown, text/html' },
    { text: '# Über', 'content-type': /^text\/markdown/, vary: /\bAccept(,|$)/ },
  ],
  ['/en/about', { accept: 'text/markdown' }, { status: 404 }],
  ['/de/about', { accept: 'text/x-component' }, { status: 200 }],
];

const packages = [umbrellaTarball(), 'next@16', 'react@19', 'react-dom@19'];

await inProject({ names: UMBRELLA, packages }, async ({ folder }) => {
  for (const [name, text] of Object.entries(FILES)) write(join(folder, name), text);
  run('npx', ['next', 'build'], { cwd: folder, env: QUIET, stdio: 'pipe' });
  const start = (port) => ['next', 'start', '--hostname', HOST, '--port', String(port)];
  await withServer(folder, start, async (url) => {
    for (const [path, request, expected] of CASES) {
      await expectAnswer(url + path, request, expected);
    }
  });
  console.log('ok: the middleware of the docs in Next.js 16');
});
