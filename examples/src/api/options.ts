// All that conneg is told. It is the same in each framework.
import type { ProblemOptions } from '@conneg/express';
import { csv } from '@conneg/formats/csv';
import { ndjson } from '@conneg/formats/ndjson';
import { yaml } from '@conneg/formats/yaml';
import { ZodError } from 'zod';
import { productSchema } from './schemas.js';

/** A German spreadsheet has 19,90 for 19.90, and so has semicolons between its cells. */
const GERMAN = { delimiter: ';', decimal: ',' } as const;

const spreadsheets = csv({
  schema: productSchema,
  listSeparator: '|',
  ...(process.env.CSV_LANGUAGE === 'de' && GERMAN),
});

const formats = [spreadsheets, ndjson(), yaml()];

export const negotiationOptions = {
  automatic: true,
  formats,
  consumes: ['json', 'csv', 'ndjson', 'yaml'],
  // For links: /products/export?format=csv
  override: { type: { query: 'format' } },
};

const MAX_ERRORS = 100;

export const problemOptions: ProblemOptions<unknown> = {
  formats,
  describe(_problem, { error }) {
    if (!(error instanceof ZodError)) return undefined;
    const errors = error.issues
      .slice(0, MAX_ERRORS)
      .map(({ path, message }) => ({ pointer: ['#', ...path].join('/'), detail: message }));
    return { status: 400, errors };
  },
};
