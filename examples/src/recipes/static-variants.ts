// Files that exist in several forms: modern images, and text that was compressed ahead of time.
import { createReadStream, statSync } from 'node:fs';
import { join } from 'node:path';
import type { Variant } from '@conneg/core';
import { negotiation } from '@conneg/express';
import express from 'express';

const PUBLIC = join(__dirname, '../../public');

export const app = express();
app.use(negotiation());

function serve(path: string, variants: readonly (Variant & { file: string })[]): void {
  app.get(path, (req, res) => {
    const choice = req.negotiate({ variants });
    if (!choice?.type) return;
    const file = join(PUBLIC, choice.variant.file);
    // Files from one build share their time, so the key is what keeps their ETags apart.
    res.set({
      ETag: `"${statSync(file).mtimeMs}-${choice.key}"`,
      'Cache-Control': 'max-age=3600',
    });
    if (req.fresh) res.status(304).end();
    else res.respondWith({ [choice.type]: () => createReadStream(file) });
  });
}

// Old browsers send image/* without knowing these formats, so they are for those that name them.
serve('/mars', [
  { type: { value: 'image/avif', explicit: true }, file: 'mars.avif' },
  { type: { value: 'image/webp', explicit: true }, file: 'mars.webp' },
  { type: 'image/png', file: 'mars.png' },
]);

serve('/mars.txt', [
  { type: 'text/plain', encoding: 'br', file: 'mars.txt.br' },
  { type: 'text/plain', encoding: 'gzip', file: 'mars.txt.gz' },
  { type: 'text/plain', file: 'mars.txt' },
]);
