// A folder whose files exist in several forms: languages, Markdown, modern images, and text that
// was compressed ahead of time.
import { join } from 'node:path';
import { file, negotiation, serveFiles } from '@conneg/express';
import express from 'express';

const root = join(__dirname, '../../public');

export const app = express();
app.use(serveFiles({ root, languages: ['en', 'de'], maxAge: '1h' }));

// A route that chooses for itself still gets Content-Length, validators and ranges.
app.get('/planets/4', negotiation(), (_, res) => {
  res.respondWith({
    text: () => file(join(root, 'mars.txt')),
    png: () => file(join(root, 'mars.png')),
  });
});
