// LibreOffice Calc, headless, as a person's spreadsheet.
import { execFile } from 'node:child_process';
import { mkdirSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { promisify } from 'node:util';

/** The numbers by which the CSV filter knows them. */
const LANGUAGES = { 'en-US': 1033, 'de-DE': 1031 };
const UTF_8 = 76;
const QUOTE = 34;

const codesOf = (characters) => [...characters].map((each) => each.charCodeAt(0)).join('/');

/** The filter's language is for reading only. What is saved follows the profile's. */
const settingsFor = (locale) => `<?xml version="1.0" encoding="UTF-8"?>
<oor:items xmlns:oor="http://openoffice.org/2001/registry">
  <item oor:path="/org.openoffice.Setup/L10N">
    <prop oor:name="ooSetupSystemLocale" oor:op="fuse"><value>${locale}</value></prop>
  </item>
</oor:items>`;

/** A Calc with a profile of its own, which lasts for the tests of the block. */
export function useCalc(locale) {
  let folder;
  beforeAll(() => {
    folder = mkdtempSync(join(tmpdir(), 'conneg-calc-'));
    mkdirSync(join(folder, 'user'));
    writeFileSync(join(folder, 'user/registrymodifications.xcu'), settingsFor(locale));
  });
  afterAll(() => rmSync(folder, { recursive: true, force: true }));

  /** Opens the text as Calc's dialog does by default: it knows booleans, and runs formulas. */
  async function convert(text, splitsOn, extension, filter) {
    const file = join(folder, 'sheet.csv');
    writeFileSync(file, text);
    const reading = [codesOf(splitsOn), QUOTE, UTF_8, 1, '', LANGUAGES[locale], false, true];
    await promisify(execFile)('soffice', [
      `-env:UserInstallation=${pathToFileURL(folder)}`,
      '--headless',
      `--infilter=CSV:${[...reading, false, false, false, 0, true].join()}`,
      ...['--convert-to', extension + filter, '--outdir', join(folder, 'saved'), file],
    ]);
    return readFileSync(join(folder, 'saved', `sheet.${extension}`), 'utf8');
  }

  return {
    /** Opens a CSV text, and saves it as CSV, with each cell as it is shown. */
    resave: (text, delimiter) =>
      convert(
        text,
        delimiter,
        'csv',
        `:Text - txt - csv (StarCalc):${codesOf(delimiter)},${QUOTE},${UTF_8}`,
      ),
    /** The cells that are formulas, once the text has been split on these characters. */
    async formulasIn(text, splitsOn) {
      const sheet = await convert(text, splitsOn, 'fods', '');
      return Array.from(sheet.matchAll(/table:formula="([^"]*)"/g), ([, formula]) => formula);
    },
  };
}
