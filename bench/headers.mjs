import { CLIENTS } from '../examples/dist/playground/clients.js';
import { cycle, fresh } from './harness.mjs';

export const CHROME = CLIENTS.get('Chrome');

/** The headers of the playground's clients in turn, each time as a new string. */
export function repeating(name) {
  const next = cycle([...CLIENTS.values()].map((headers) => headers[name]).filter(Boolean));
  return () => fresh(next());
}

let count = 0;

/** Chrome's header with one more entry, which no earlier call has had. */
export function neverSeen(name) {
  const prefix = { accept: 'x/', 'accept-language': 'xx-', 'accept-encoding': 'x' }[name];
  return () => fresh(`${CHROME[name]},${prefix}${(36 ** 5 + count++).toString(36)};q=0.1`);
}

/** Chrome's header with a new weight on each entry that had none, so the result is new as well. */
export function newWeights(name) {
  const weight = () => `;q=0.9${String(count++).slice(-6).padStart(6, '0')}`;
  const weighted = (entry) => (entry.includes(';q=') ? entry : entry + weight());
  return () => fresh(CHROME[name].split(',').map(weighted).join());
}
