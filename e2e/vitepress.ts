// A real VitePress site: English at the root, German in de/, and one page that is not translated.
import { execFileSync } from 'node:child_process';
import { realpathSync, symlinkSync } from 'node:fs';
import { join } from 'node:path';
import { makeFolder, removeFolder } from '../test/files/sites';

/** The folder that holds VitePress and its Vue, which the pages import. */
const MODULES = join(realpathSync(join(__dirname, 'node_modules/vitepress')), '..');
const VITEPRESS = join(MODULES, 'vitepress/bin/vitepress.js');

const CONFIGURATION = {
  title: 'Planets',
  description: 'A guide to the planets',
  cleanUrls: true,
  locales: {
    root: {
      label: 'English',
      lang: 'en',
      themeConfig: { nav: [{ text: 'Guide', link: '/guide/' }] },
    },
    de: {
      label: 'Deutsch',
      lang: 'de',
      themeConfig: { nav: [{ text: 'Anleitung', link: '/de/guide/' }] },
    },
  },
};

const GUIDE = `# Guide

Start with the [planets](../planets), then read [the news](../only).

## Installing

\`\`\`js
const planets = await fetch('/planets');
\`\`\`

| Planet | Moons |
| ------ | ----: |
| Earth  |     1 |
| Mars   |     2 |
`;

const SOURCES = {
  '.vitepress/config.mjs': `export default ${JSON.stringify(CONFIGURATION)};`,
  'index.md': '# Welcome\n\nRead the [guide](./guide/).',
  'guide/index.md': GUIDE,
  'planets.md': '# Planets\n\nThere are eight.',
  'only.md': '# Only in English\n\nNobody has translated this page.',
  'de/index.md': '# Willkommen\n\nLies die [Anleitung](./guide/).',
  'de/guide/index.md': '# Anleitung\n\nZuerst die [Planeten](../planets), dann [Neues](/only).',
  'de/planets.md': '# Planeten\n\nEs gibt acht.',
};

/** Builds the site before the tests of the calling file. Gives the folder that it will be in. */
export function buildVitePressFirst() {
  const project = makeFolder(SOURCES);
  beforeAll(() => {
    symlinkSync(MODULES, join(project, '../node_modules'));
    // Jest's NODE_ENV would make it a development build.
    const env = { ...process.env, NODE_ENV: 'production' };
    execFileSync(process.execPath, [VITEPRESS, 'build'], { cwd: project, env });
  }, 300_000);
  afterAll(() => removeFolder(project));
  return join(project, '.vitepress/dist');
}
