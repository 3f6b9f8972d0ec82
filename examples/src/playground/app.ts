// A form without scripts: all its state is in the URL, so a result can be shared as a link.
import { createNegotiator, type NegotiatorOptions } from '@conneg/core';
import { negotiation } from '@conneg/express';
import { registry } from '@conneg/mime';
import express, { type Request } from 'express';
import { CLIENTS, HEADERS, type ClientHeaders } from './clients.js';
import { page, type Outcome } from './page.js';

const FIRST_OPTIONS = `{
  "types": [
    "json",
    "html",
    { "value": "image/webp", "explicit": true }
  ],
  "languages": ["en-US", "en-GB", "es-ES", "es-419"],
  "encodings": ["br", "gzip"]
}`;

const textOf = (value: unknown): string | undefined =>
  typeof value === 'string' ? value : undefined;

/** A chosen client's headers, else the typed ones, else the visitor's own. */
function headersOf({ query, headers }: Request): ClientHeaders {
  const wasTyped = query.client === undefined && query.options !== undefined;
  const source: Record<string, unknown> =
    CLIENTS.get(textOf(query.client) ?? '') ?? (wasTyped ? query : headers);
  const names = HEADERS.map((name) => name.toLowerCase());
  return Object.fromEntries(names.map((name) => [name, textOf(source[name])]));
}

function outcomeOf(options: string, headers: ClientHeaders): Outcome {
  try {
    const given = JSON.parse(options) as NegotiatorOptions;
    return createNegotiator({ ...given, registry }).explain(headers, {});
  } catch (error) {
    return (error as Error).message;
  }
}

export const app = express();

app.get('/', negotiation(), (req, res) => {
  const headers = headersOf(req);
  const options = textOf(req.query.options) ?? FIRST_OPTIONS;
  // The page shows the visitor's own headers.
  res.set('Cache-Control', 'no-store').vary(HEADERS.join(', '));
  res.respondWith({ html: () => page(headers, options, outcomeOf(options, headers)) });
});
