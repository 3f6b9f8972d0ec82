// Serves a million rows in each way that formats.mjs times, and tells it the processor time of each.
import { Readable } from 'node:stream';
import { pipeline } from 'node:stream/promises';
import { negotiation } from '@conneg/express';
import { csv } from '@conneg/formats/csv';
import { ndjson } from '@conneg/formats/ndjson';
import { stringify } from 'csv-stringify';
import { stringify as stringifyAll } from 'csv-stringify/sync';
import express from 'express';

const ROWS = 1_000_000;
const BATCH = 500;

async function* rows() {
  for (let id = 1; id <= ROWS; id++) {
    yield { id, name: `Star ${id}`, kind: 'dwarf, red', mass: id / 8, isNear: id % 3 === 0 };
  }
}

// The library is asked for the same text as csv() writes.
const CSV = { escape_formulas: true, cast: { boolean: String } };
const lineOf = (row) => `${JSON.stringify(row)}\n`;

async function* rowByRow() {
  for await (const row of rows()) yield lineOf(row);
}

async function* batched(write) {
  let batch = [];
  let isFirst = true;
  for await (const row of rows()) {
    if (batch.push(row) < BATCH) continue;
    yield write(batch, isFirst);
    [batch, isFirst] = [[], false];
  }
}

const BY_HAND = {
  '/csv/stream': () => [Readable.from(rows()), stringify({ ...CSV, header: true })],
  '/csv/batches': () => [batched((batch, header) => stringifyAll(batch, { ...CSV, header }))],
  '/ndjson/stream': () => [rowByRow()],
  '/ndjson/batches': () => [batched((batch) => batch.map(lineOf).join(''))],
};

const app = express().use((req, res, next) => {
  const start = process.cpuUsage();
  res.on('finish', () => {
    const { user, system } = process.cpuUsage(start);
    process.send((user + system) / 1e6);
  });
  next();
});
for (const [path, steps] of Object.entries(BY_HAND)) {
  app.get(path, (req, res) => pipeline(...steps(), res));
}
app.get('/:format/conneg', negotiation({ formats: [csv(), ndjson()] }), (req, res) => {
  res.sendNegotiated(rows());
});
const server = app.listen(0, '127.0.0.1', () => process.send(server.address().port));
process.on('disconnect', () => process.exit());
