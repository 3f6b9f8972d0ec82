import type { BaseExchange } from '../../adapter/exchange/base-exchange.js';
import type { Outgoing } from '../../adapter/exchange/outgoing.js';
import { whenReady, type Work } from '../../adapter/exchange/work.js';
import type { Scope } from '../../adapter/mount/scope.js';
import { sendValue } from '../../adapter/respond/showing.js';
import { discard } from '../../response/body.js';
import { choose, type Chosen } from './choosing.js';

export function sendNegotiated(exchange: BaseExchange, value: unknown, options: unknown): void {
  exchange.answer((outgoing) => send(outgoing, exchange.serializerBasis, value, options));
}

function send(outgoing: Outgoing, basis: Scope, value: unknown, options: unknown): Work {
  let chosen: Chosen | undefined;
  try {
    chosen = choose(outgoing, basis, options, false);
  } finally {
    if (chosen === undefined) discard(value);
  }
  if (chosen === undefined) return undefined;
  const { choice, scope, serializer } = chosen;
  const delivery = outgoing.begin(choice, scope);
  return whenReady(outgoing.host, value, (ready) =>
    sendValue(outgoing, delivery, ready, serializer),
  );
}
