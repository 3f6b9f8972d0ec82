// For Bun, Deno, workers and whatever else speaks Request and Response.
import { negotiation } from '@conneg/fetch';
import { asCsv, planets } from '../planets.js';

const conneg = negotiation({ types: ['json', 'csv'] });

/** Makes its own response. `conneg.respondWith` would do that for it, and give a promise. */
export function handle(request: Request): Response {
  const result = conneg.negotiate(request);
  if (!result.ok) return conneg.refuse(request, result);
  return new Response(result.type === 'csv' ? asCsv() : JSON.stringify(planets), {
    headers: { 'Content-Type': result.contentType, Vary: result.vary.join(', ') },
  });
}
