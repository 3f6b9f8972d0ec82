import type { BaseExchange } from '../../adapter/exchange/base-exchange.js';
import type { Outgoing } from '../../adapter/exchange/outgoing.js';
import { whenReady, type Work } from '../../adapter/exchange/work.js';
import type { Scope } from '../../adapter/mount/scope.js';
import { getsObjects, sendValue } from '../../adapter/respond/showing.js';
import { isAsyncIterable } from '../../response/body.js';
import { choose, type Chosen } from './choosing.js';
import { offerAsDownload, withoutFilename } from './download.js';
import { discardValue, isEnvelope, openEnvelope } from './envelope.js';
import { isObjectStream } from './stream-rows.js';
import { closeOnlyOnceFed } from './unfed.js';

export function sendNegotiated(exchange: BaseExchange, value: unknown, options: unknown): void {
  exchange.answer((outgoing) => send(outgoing, exchange.serializerBasis, value, options));
}

function send(outgoing: Outgoing, basis: Scope, value: unknown, options: unknown): Work {
  let chosen: Chosen | undefined;
  let filename: string | undefined;
  try {
    const [name, rest] = withoutFilename(options);
    filename = name;
    chosen = choose(outgoing, basis, rest, false);
  } finally {
    if (chosen === undefined) discardValue(value);
  }
  if (chosen === undefined) return undefined;
  const { host } = outgoing;
  const { choice, scope, serializer } = chosen;
  const delivery = outgoing.begin(choice, scope);
  if (filename !== undefined) offerAsDownload(delivery, filename);
  return whenReady(host, value, (ready) => {
    closeOnlyOnceFed(ready);
    if (getsObjects(delivery, serializer)) return sendValue(outgoing, delivery, ready, serializer);
    if (!isEnvelope(ready)) {
      const isOld = isObjectStream(ready) && !isAsyncIterable(ready);
      const rows = isOld ? outgoing.extensions.jsonPath?.rowsOfStream(ready) : undefined;
      return sendValue(outgoing, delivery, rows ?? ready, serializer);
    }
    const opening = openEnvelope(outgoing, ready);
    return whenReady(
      host,
      opening,
      (whole) => whole && sendValue(outgoing, delivery, whole, serializer),
    );
  });
}
