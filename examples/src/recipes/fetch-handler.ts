// The core alone, for Bun, Deno, workers and whatever else speaks Request and Response.
import { createNegotiator } from '@conneg/core';
import { refusalResponse } from '@conneg/core/adapter';
import { asCsv, planets } from '../planets.js';

const negotiator = createNegotiator({ types: ['application/json', 'text/csv'] });

export function handle(request: Request): Response {
  const result = negotiator.negotiate(request.headers);
  if (!result.ok) {
    const { body, ...init } = refusalResponse(result, request.headers.get('accept'));
    return new Response(body, init);
  }
  return new Response(result.type === 'text/csv' ? asCsv() : JSON.stringify(planets), {
    headers: { 'Content-Type': result.contentType, Vary: result.vary.join(', ') },
  });
}
