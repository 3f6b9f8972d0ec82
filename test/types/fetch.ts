import byDefault, { negotiation, type Negotiation, type Refusal } from '@conneg/fetch';
import { typeOf } from './expect.js';

declare const request: Request;

export const plain: Negotiation = byDefault();
const conneg = negotiation({
  languages: ['en', 'de'],
  override: { type: (each) => each.headers.get('x-format') },
  onRefusal: (refusal, each) => Response.json([each.url, refusal.available]),
});

const mounted = conneg.negotiate(request);
if (mounted.ok) typeOf(mounted.language).is<'en' | 'de'>();
else typeOf(conneg.refuse(request, mounted)).is<Response>();

const listed = conneg.negotiate(request, ['html', 'md']);
if (listed.ok) typeOf(listed.type).is<'html' | 'md'>();
else typeOf(listed).is<Refusal>();

const variant = conneg.negotiate(request, { variants: [{ type: 'html', file: 'a.html' }] });
if (variant.ok) typeOf(variant.variant.file).is<'a.html'>();

typeOf(
  conneg.respondWith(request, {
    html: ({ type }) => typeOf(type).is<'html'>(),
    md: (_, { signal }) => fetch(request, { signal }),
  }),
).is<Promise<Response>>();
void conneg.sendNegotiated(request, {}, { status: 201, headers: { Location: '/1' } });

// @ts-expect-error A misspelt option.
negotiation({ language: ['en'] });
// @ts-expect-error There is no framework whose values it could take.
negotiation({ automatic: true });
// @ts-expect-error It must give a Response.
negotiation({ onRefusal: () => 'Sorry' });
