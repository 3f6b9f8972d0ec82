import { negotiation, problems } from '@conneg/express';
import express from 'express';
import { asCsv, asHtml, greetings, planets } from './planets.js';

export const app = express();
app.use(negotiation());

// Only the chosen handler runs. Content-Type, Vary and the 406 are taken care of.
app.get('/planets', (_req, res) => {
  res.respondWith({ json: () => planets, html: asHtml, csv: asCsv });
});

// Or ask, and answer by yourself.
app.get('/greeting', (req, res) => {
  const choice = req.negotiate({ languages: ['en', 'de', 'ja'] });
  if (!choice) return; // The refusal has been sent.
  res.type('text').set('Content-Language', choice.language).send(greetings[choice.language]);
});

// Offers on the route are checked before the body is read and the handler runs.
app.post(
  '/echo',
  negotiation({ types: ['json'], consumes: ['json'] }),
  express.json(),
  (req, res) => {
    res.sendNegotiated(req.body);
  },
);

// Unknown routes and errors become JSON, HTML or text too.
app.get('/pluto', (_req, res) => {
  res.sendProblem({ status: 410, detail: 'Pluto is a dwarf planet.' });
});
app.use(problems());
