import type { DetailedOffer } from '../options/offer.js';

/**
 * The two text formats that Prometheus scrapes. The classic one comes first, since it is what a
 * client that names neither expects. Both take any `escaping`; the choice's
 * `matches.type.parameters.escaping` tells which was asked for.
 *
 * @example
 * createNegotiator({ types: openMetrics() });
 */
export function openMetrics(): [
  DetailedOffer<'text/plain; version=0.0.4; charset=utf-8'>,
  DetailedOffer<'application/openmetrics-text; version=1.0.0; charset=utf-8'>,
] {
  const parameters = { escaping: 'ignore' } as const;
  return [
    { value: 'text/plain; version=0.0.4; charset=utf-8', parameters },
    { value: 'application/openmetrics-text; version=1.0.0; charset=utf-8', parameters },
  ];
}
