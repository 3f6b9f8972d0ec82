// `respondWith`: from handlers to the body of the chosen one.
import { changedChoice, type Choice } from '../../decision/index.js';
import { expected, isFields, show } from '../../options/mistakes.js';
import type { Handler, Handlers } from '../mount/options.js';
import type { Outgoing } from '../exchange/outgoing.js';
import { decide } from '../exchange/refusing.js';
import type { Scope } from '../mount/scope.js';
import { sendResult } from './sending.js';
import { sendValue } from './showing.js';
import type { Work } from '../exchange/work.js';

function namesOf(handlers: Handlers): string[] {
  if (!isFields(handlers)) {
    throw expected('respondWith(handlers)', 'an object of functions', handlers);
  }
  const names = Object.keys(handlers);
  for (const name of names) {
    if (typeof handlers[name] === 'function') continue;
    throw expected(`the handler for ${show(name)}`, 'a function', handlers[name]);
  }
  return names;
}

export function respondWith(
  outgoing: Outgoing,
  basis: Scope,
  handlers: Handlers,
  options: unknown,
): Work {
  const mounted = (outgoing.isError ? basis.forErrors : basis).ofResponse(options);
  const { scope, producers } = mounted.handlerFormats(namesOf(handlers));
  const choice = scope && (decide(outgoing, scope) as Choice<string> | undefined);
  const key = choice && producers.get(choice.type);
  if (!key) return undefined;
  const delivery = outgoing.begin(choice, scope);
  const isRespelt = key.isExact && key.name !== choice.type;
  outgoing.host.handling?.();
  const result = (handlers[key.name] as Handler)(
    isRespelt ? changedChoice(choice, { type: key.name }) : choice,
    delivery.departure,
  );
  return sendResult(delivery, result, (_, value) => sendValue(outgoing, delivery, value));
}
