// A folder whose files exist in several forms: languages, Markdown, modern images, and text that
// was compressed ahead of time.
import { join } from 'node:path';
import { serveFiles } from '@conneg/express';
import express from 'express';

const root = join(__dirname, '../../public');

export const app = express();
app.use(serveFiles({ root, languages: ['en', 'de'], maxAge: '1h' }));
