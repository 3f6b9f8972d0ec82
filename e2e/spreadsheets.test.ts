// A table goes from the example API through LibreOffice Calc, and back.
import { csv } from '@conneg/formats/csv';
import { useCalc } from './calc';
import { inEveryApi } from './example-api';
import { startExample } from './process';

const FORMULAS = [
  '=1+1',
  'x;=1+1;',
  'x,=1+1,',
  'x\t=1+1\t',
  'x\n=1+1\n.',
  'x;"=1+1";',
  '+49 30 1234',
  '@SUM(1)',
  "'=1+1",
];

const BLANK = { price: 0, active: false, released: null, owner: null, tags: [] };
const PRODUCTS = [
  { ...BLANK, name: 'Lamp', price: 19.9, active: true },
  {
    name: 'Größe "24", wide; 😀',
    price: 1234.07,
    active: false,
    released: '2024-02-29',
    owner: { name: 'Ada', email: 'ada@example.com' },
    tags: ['new', 'a|b'],
  },
  { ...BLANK, name: 'two\nlines', price: 1.5, tags: ['one'] },
  ...FORMULAS.map((name) => ({ ...BLANK, name, tags: [name, 'x'] })),
].map((product, at) => ({ ...product, id: at + 1 }));

// A person retypes two cells. That Calc saves them its own way shows that it knew their types.
const SETTINGS = [
  { locale: 'en-US', language: 'en', delimiter: ',', typed: '19.90,true', shown: '19.9,TRUE' },
  { locale: 'de-DE', language: 'de', delimiter: ';', typed: '19,90;wahr', shown: '19,9;WAHR' },
];
const calcs = Object.fromEntries(SETTINGS.map(({ locale }) => [locale, useCalc(locale)]));

inEveryApi((api, framework) => {
  test.each(SETTINGS)(
    'an export that Calc has saved in $locale uploads as the same records',
    async ({ locale, language, delimiter, typed, shown }) => {
      await api.fill(PRODUCTS);
      const env = { DATABASE_URL: api.databaseUrl, CSV_LANGUAGE: language };
      const { url, stop } = await startExample('api/serve.mjs', [framework], env);
      try {
        const exported = await (await fetch(`${url}/products/export?format=csv`)).text();
        const saved = await calcs[locale].resave(exported.replace(/19.9.true/, typed), delimiter);
        expect(saved).toContain(shown);

        await api.fill([]);
        // The label that a browser on Windows gives the file.
        const headers = { 'content-type': 'application/vnd.ms-excel' };
        const response = await fetch(`${url}/products`, { method: 'PUT', headers, body: saved });
        expect([response.status, await response.text()]).toEqual([200, expect.any(String)]);
        expect(await (await fetch(`${url}/products`)).json()).toEqual(PRODUCTS);
      } finally {
        await stop();
      }
    },
  );
});

describe.each(SETTINGS)('in $locale', ({ locale, delimiter }) => {
  const rows = FORMULAS.map((text) => ({ first: text, second: text, third: 'x' }));
  const formulasWith = (options, splitsOn) =>
    calcs[locale].formulasIn(csv({ delimiter, ...options }).serialize(rows), splitsOn);

  test.each([',', ';', '\t', ',;\t'])(
    'no formula runs when Calc splits on %j',
    async (splitsOn) => {
      expect(await formulasWith({ escapeFormulas: false }, splitsOn)).toContain('of:=1+1');
      expect(await formulasWith({}, splitsOn)).toEqual([]);
    },
  );
});
