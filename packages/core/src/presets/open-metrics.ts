import type { DetailedOffer } from '../options/offer.js';

const ESCAPING_SCHEMES = Object.freeze(['allow-utf-8', 'underscores', 'dots', 'values']);

/**
 * The two text formats that Prometheus scrapes. The classic one comes first, since it is what a
 * wildcard means. The label states the `escaping` that was asked for, if it is one of the four that
 * exist. The protocol allows no 406, so mount them with the fallback.
 *
 * @example
 * createNegotiator({ types: openMetrics(), fallback: { type: 'text/plain' } });
 */
export function openMetrics(): [
  DetailedOffer<'text/plain; version=0.0.4; charset=utf-8'>,
  DetailedOffer<'application/openmetrics-text; version=1.0.0; charset=utf-8'>,
] {
  const rules = {
    parameters: { escaping: 'ignore' },
    echo: { escaping: ESCAPING_SCHEMES },
  } as const;
  return [
    { value: 'text/plain; version=0.0.4; charset=utf-8', ...rules },
    { value: 'application/openmetrics-text; version=1.0.0; charset=utf-8', ...rules },
  ];
}
