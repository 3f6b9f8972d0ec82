import byDefault, { multipart, negotiation, type NegotiationOptions } from '@conneg/express';
import express from 'express';
import { typeOf } from './expect.js';

const options: NegotiationOptions = {
  serializers: { csv: (rows: string[]) => rows.join('\n') },
  override: { type: (req) => req.get('x-format') },
  onRefusal: (refusal, _req, res) => res.status(refusal.status).json(refusal.available),
  variants: [{ type: 'html', file: 'index.html' }],
};

const app = express().use(negotiation(), byDefault(options));

app.get('/:id', negotiation({ languages: ['en'] }), (req, res) => {
  typeOf(req.params.id).is<string>();
  typeOf(req.negotiate().language).is<string | undefined>();
  typeOf(req.negotiate(['json', 'html'])?.type).is<'json' | 'html' | undefined>();
  typeOf(req.negotiate({ languages: ['en', 'de'] })?.language).is<'en' | 'de' | undefined>();
  res.respondWith({ json: (choice) => [choice.key], 'multipart/mixed': () => multipart([]) });
  res.sendNegotiated({});
  // @ts-expect-error It may have been refused.
  void req.negotiate(['json']).type;
  // @ts-expect-error A handler is a function.
  res.respondWith({ json: {} });
});

const offers = negotiation({ types: ['json', 'csv'], languages: ['en', { value: 'de' }] });
const annotated: express.RequestHandler = offers;
const files = negotiation({ automatic: true, variants: [{ type: 'html', file: 'a.html' }] });

app.get('/:id', offers, files, (req, res) => {
  typeOf(req.params.id).is<string>();
  typeOf(req.negotiate(offers).type).is<'json' | 'csv'>();
  typeOf(req.negotiate(offers).language).is<'en' | 'de'>();
  typeOf(req.negotiate(files).variant.file).is<'a.html'>();
  typeOf(req.negotiate(offers).charset).is<string | undefined>();
  typeOf(req.negotiate(negotiation(options)).key).is<string>();
  typeOf(req.negotiate(annotated).type).is<string | undefined>();
  res.respondWith(
    {
      json: ({ type }) => typeOf(type).is<'json'>(),
      'text/csv': ({ type }, { signal }) => {
        typeOf(type).is<'text/csv'>();
        typeOf(signal).is<AbortSignal>();
      },
    },
    { fallback: true },
  );
  res.sendNegotiated([], { serializers: { csv: (_rows, _choice, { signal }) => signal.aborted } });
});

// @ts-expect-error It is a boolean.
negotiation({ automatic: 'yes' });
// @ts-expect-error Only Fastify has it.
negotiation({ openapi: true });
// @ts-expect-error Not one of the three forms.
negotiation({ onRefusal: 'throw' });
