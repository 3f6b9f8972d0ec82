// Five formats in Express. Only the download knows that there is more than JSON.
import { negotiation, problems } from '@conneg/express';
import express from 'express';
import { FORMATS, Moons, options } from './formats.js';

const moons = new Moons();

export const app = express();
app.use(negotiation(options), express.json());

app.get('/moons', (_req, res) => {
  res.json(moons.all());
});

app.get('/moons/download', (req, res) => {
  const choice = req.negotiate(FORMATS);
  if (!choice) return;
  res.attachment(`moons.${choice.type}`).sendNegotiated(moons.all());
});

app.post('/moons', (req, res) => {
  const moon = moons.add(req.body);
  res.status(201).json(moon);
});

app.delete('/moons/:id', (req, res) => {
  moons.remove(req.params.id);
  res.sendStatus(204);
});

app.use(problems());
